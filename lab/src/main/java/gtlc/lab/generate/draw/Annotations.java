package gtlc.lab.generate.draw;

import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes types, each time with other parts replaced by Dyn. */
public final class Annotations {
  private final Dice dice;

  /** The chance, in percent, that a part of an annotation is Dyn. */
  private final int looseness;

  private final Map<Type, String> defined = new LinkedHashMap<>();

  public Annotations(Dice dice) {
    this.dice = dice;
    this.looseness = dice.number(0, 10, 10, 25, 25, 25, 40, 40, 70, 100);
  }

  public String written(Type type) {
    return written(type, looseness);
  }

  public String written(Type type, int looseness) {
    return write(type, looseness, List.of());
  }

  /** The {@code : T} of a binding or a result, or nothing. */
  public String optional(Type type) {
    return dice.oneIn(4) ? "" : ": " + written(type);
  }

  public String formal(Name name) {
    String type = written(name.type());
    return type.equals("Dyn") && !dice.oneIn(4) ? name.text() : clause(name.text(), ":", type);
  }

  /** A {@code define-type}, whose name later annotations may use. */
  public String define(Type type, String name) {
    String definition = form("define-type", name, written(type, looseness / 2));
    defined.put(type, name);
    return definition;
  }

  /** Starts a module, in which these are the only names of types. */
  public void enter(Map<Type, String> imported) {
    defined.clear();
    defined.putAll(imported);
  }

  public Map<Type, String> typeNames() {
    return new LinkedHashMap<>(defined);
  }

  private String write(Type type, int looseness, List<Type> open) {
    String name = defined.get(type);
    if (type == Type.Dyn.DYN || dice.percent(looseness)) {
      return "Dyn";
    } else if (type instanceof Type.Base base) {
      return base.spelling();
    } else if (open.contains(type)) {
      return "X" + open.indexOf(type);
    } else if (name != null && dice.percent(60)) {
      return name;
    } else if (type instanceof Type.Rec && !dice.oneIn(5)) {
      List<Type> inner = new ArrayList<>(open);
      inner.add(type);
      return form("Rec", "X" + open.size(), constructor(type.unfold(), looseness, inner));
    }
    return constructor(type.unfold(), looseness, open);
  }

  private String constructor(Type head, int looseness, List<Type> open) {
    List<String> parts = each(Types.parts(head), part -> write(part, looseness, open));
    return head.accept(
        new StructureVisitor<String>() {
          @Override
          public String visit(Type.Function function) {
            parts.add(parts.size() - 1, "->");
            return form(parts);
          }

          @Override
          public String visit(Type.Tuple tuple) {
            return form("Tuple", parts);
          }

          @Override
          public String visit(Type.Ref ref) {
            return form(ref.kind().spelling(), parts);
          }

          @Override
          public String visit(Type.Vect vect) {
            return form(vect.kind().spelling(), parts);
          }
        });
  }
}
