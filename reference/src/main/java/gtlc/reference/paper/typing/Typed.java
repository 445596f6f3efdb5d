package gtlc.reference.paper.typing;

import gtlc.frontend.type.Type;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.CoreTypes;
import gtlc.reference.paper.syntax.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One occurrence of a subterm in a well-typed core term, with its {@code Γ ⊢ M ⦂ A}. */
public final class Typed {
  private record Context(Op.Binder innermost, @Nullable Context outer) {}

  private final Abt term;
  private final @Nullable Context context;
  private final int depth;
  private final List<Typed> parts = new ArrayList<>();
  private final Type type;
  private final Typed uncast;

  private Typed(Abt term, @Nullable Context context, List<Type> variables, int depth) {
    this.term = term;
    this.context = context;
    this.depth = depth;
    Op.Core op = op();
    if (op instanceof Op.Lam lambda) {
      Op.Binder x = lambda.parameters().get(0);
      variables.add(x.type());
      parts.add(new Typed(term.part(0), new Context(x, context), variables, depth + 1));
      variables.remove(variables.size() - 1);
    } else {
      for (Abt part : term.parts()) {
        parts.add(new Typed(part, context, variables, depth + 1));
      }
    }
    this.type = typeOf(op, parts, variables).unfold();
    this.uncast = op instanceof Op.Inject || op instanceof Op.Project ? parts.get(0).uncast : this;
  }

  /** The term is closed, and has passed the lint: its types are read off, not checked. */
  public static Typed of(Abt term) {
    return new Typed(term, null, new ArrayList<>(), 0);
  }

  private static Type typeOf(Op.Core op, List<Typed> parts, List<Type> variables) {
    return op.acceptCore(
        new Op.Core.Visitor<>() {

          @Override
          public Type visit(Op.Var x) {
            return variables.get(variables.size() - 1 - x.index());
          }

          @Override
          public Type visit(Op.Lit c) {
            return c.value().type();
          }

          @Override
          public Type visit(Op.Lam lambda) {
            return CoreTypes.arrow(lambda.parameters().get(0).type(), parts.get(0).type);
          }

          @Override
          public Type visit(Op.App application) {
            return ((Type.Function) parts.get(0).type).result();
          }

          @Override
          public Type visit(Op.Inject g) {
            return Type.Dyn.DYN;
          }

          @Override
          public Type visit(Op.Project h) {
            return CoreTypes.typeOf(h.ground());
          }

          @Override
          public Type visit(Op.Blame blame) {
            return Objects.requireNonNull(blame.type());
          }
        });
  }

  public Abt term() {
    return term;
  }

  public Op.Core op() {
    return (Op.Core) term.op();
  }

  public Type type() {
    return type;
  }

  public Typed part(int position) {
    return parts.get(position);
  }

  /** How far inside the whole term it is. */
  public int depth() {
    return depth;
  }

  /** What is under the injections and projections at its root. */
  public Typed uncast() {
    return uncast;
  }

  /** At most this many of the innermost bindings of Γ, with the innermost last. */
  public List<Op.Binder> binders(int count) {
    List<Op.Binder> binders = new ArrayList<>();
    for (Context at = context; at != null && binders.size() < count; at = at.outer()) {
      binders.add(0, at.innermost());
    }
    return binders;
  }
}
