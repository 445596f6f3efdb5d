package gtlc.lab.generate.draw;

import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The variables that an expression may use, the latest last.
 *
 * @param once whether the expression runs at most once, and so can afford a long loop
 */
public record Scope(List<Name> names, boolean once) {
  public static final Scope EMPTY = new Scope(List.of(), true);

  /** A variable, or a field of one, and its intended type: see Note [Intended types]. */
  public record Name(String text, Type type) {
    public boolean isVariable() {
      return !text.startsWith("(");
    }
  }

  public Scope with(Name name) {
    return with(List.of(name));
  }

  public Scope with(List<Name> more) {
    List<Name> all = new ArrayList<>(names);
    for (Name name : more) {
      all.removeIf(shadowed -> shadowed.text().equals(name.text()));
      all.add(name);
    }
    return new Scope(all, once);
  }

  /** The scope inside a function or a loop that binds these names. */
  public Scope inside(List<Name> bound) {
    return new Scope(with(bound).names(), false);
  }

  public Scope without(String variable) {
    return new Scope(names.stream().filter(name -> !name.text().equals(variable)).toList(), once);
  }
}
