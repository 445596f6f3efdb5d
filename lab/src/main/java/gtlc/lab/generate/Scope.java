package gtlc.lab.generate;

import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The variables that an expression may use, the latest last.
 *
 * @param once whether the expression runs at most once, and so can afford a long loop
 */
record Scope(List<Name> names, boolean once) {
  static final Scope EMPTY = new Scope(List.of(), true);

  /** A variable, or a field of one, and its intended type: see Note [Intended types]. */
  record Name(String text, Type type) {
    boolean isVariable() {
      return !text.startsWith("(");
    }
  }

  Scope with(Name name) {
    return with(List.of(name));
  }

  Scope with(List<Name> more) {
    List<Name> all = new ArrayList<>(names);
    for (Name name : more) {
      all.removeIf(shadowed -> shadowed.text().equals(name.text()));
      all.add(name);
    }
    return new Scope(all, once);
  }

  /** The scope inside a function or a loop that binds these names. */
  Scope inside(List<Name> bound) {
    return new Scope(with(bound).names(), false);
  }
}
