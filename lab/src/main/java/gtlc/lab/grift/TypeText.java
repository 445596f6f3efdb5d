package gtlc.lab.grift;

import static gtlc.lab.grift.Forms.form;

import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.sexp.Sexp;
import gtlc.lab.sexp.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes types out in full, since Grift cannot name one. A type that occurs in itself gets a Rec.
 */
final class TypeText {
  /** For a whole program. Written out, a named type can be exponentially large. */
  private static final int MOST_PARTS = 1_000_000;

  /** The nodes whose brackets are open, and the names of those that were found in themselves. */
  private final Set<Type> open = new HashSet<>();

  private final Map<Type, String> binders = new HashMap<>();
  private int parts;

  Sexp of(Type type, Span place) {
    if (++parts > MOST_PARTS) {
      throw Untranslatable.at(
          place, "Grift cannot name a type, and this program's are too large to write out");
    }
    Type head = type.unfold();
    if (!open.add(head)) {
      return Sexp.atom(binder(head, type instanceof Type.Rec rec ? rec.name() : "X"));
    }
    Sexp text = construct(head, Syntax.each(Types.parts(head), part -> of(part, place)));
    open.remove(head);
    String binder = binders.remove(head);
    return binder == null ? text : form("Rec", binder, text);
  }

  private String binder(Type node, String preferred) {
    String name = binders.get(node);
    if (name == null) {
      name = Names.portable(preferred);
      while (binders.containsValue(name)) {
        name += "*";
      }
      binders.put(node, name);
    }
    return name;
  }

  private static Sexp construct(Type head, List<Sexp> parts) {
    return head.accept(
        new Type.Visitor<Sexp>() {
          @Override
          public Sexp visit(Type.Dyn dyn) {
            return Sexp.atom("Dyn");
          }

          @Override
          public Sexp visit(Type.Base base) {
            return Sexp.atom(base.spelling());
          }

          @Override
          public Sexp visit(Type.Function function) {
            int arity = function.parameters().size();
            return form(parts.subList(0, arity), "->", parts.get(arity));
          }

          @Override
          public Sexp visit(Type.Tuple tuple) {
            return form("Tuple", parts);
          }

          @Override
          public Sexp visit(Type.Ref ref) {
            return form(ref.kind().spelling(), parts);
          }

          @Override
          public Sexp visit(Type.Vect vect) {
            return form(vect.kind().spelling(), parts);
          }

          @Override
          public Sexp visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }
}
