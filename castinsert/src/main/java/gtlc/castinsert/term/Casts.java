package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.SharedTypes;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the casts of one program. Making one takes constant time once its two types have been
 * compared, however large they are.
 */
public final class Casts {
  private final KnownRelations relations = new KnownRelations();
  private final GroundTypes groundTypes = new GroundTypes();

  /** Marks on types that are built alike get the same nodes, by which later passes know them. */
  private final SharedTypes shared = new SharedTypes();

  private final Strategy strategy;

  public Casts(Strategy strategy) {
    this.strategy = strategy;
  }

  /** The term {@code M : A ⇒p B}. The two types must be consistent. */
  public Term cast(Term operand, Type from, Type to, Label label) {
    if (isLeftOut(from, to)) {
      return operand;
    }
    if (isLeftOut(beside(from, to), beside(to, from))) {
      return from.unfold() == Type.Dyn.DYN
          ? new Term.Project(operand, Ground.of(to), label)
          : new Term.Inject(label.span(), operand, Ground.of(from));
    }
    return new Term.Apply(label.span(), mark(from, to, label), List.of(operand));
  }

  /** The marked function that casts its argument. The two types must be consistent. */
  public Term.CastLambda mark(Type from, Type to, Label label) {
    Expansion expansion = new Expansion(from, to, () -> expansion(from, to, label));
    return new Term.CastLambda(shared.of(from), shared.of(to), label, expansion);
  }

  /** Whether a cast to this type tightens a cell. */
  boolean tightens(Type type) {
    return type.unfold() instanceof Type.Store store && strategy.tightens(store.kind());
  }

  /**
   * Whether {@link #cast} makes no term. One that vanishes but is not seen to, since a type is a
   * deferred meet, expands to the identity.
   */
  public boolean isLeftOut(Type from, Type to) {
    return relations.plainlySame(from, to);
  }

  /** Whether the two types are the same, so that the cast does nothing. */
  public boolean vanishes(Type from, Type to) {
    return relations.same(from, to);
  }

  /**
   * The closed function that casts its argument. The two types must be consistent. Any thread that
   * reads a finished program may be the first to ask.
   */
  public synchronized Term expansion(Type from, Type to, Label label) {
    return new Expander(label).expand(CastPlan.of(this, from, to, label.negated()));
  }

  /** One side of a cast, with ★ replaced by the ground type of the other. */
  Type beside(Type side, Type other) {
    if (side.unfold() != Type.Dyn.DYN) {
      return side;
    }
    return other instanceof Type.Base ? other : groundTypes.of(Ground.of(other));
  }

  /** Fresh variables of these types: x alone, or x1 … xn. */
  public static List<Variable> parameters(List<Type> types, Span span) {
    List<Variable> parameters = new ArrayList<>();
    for (Type type : types) {
      parameters.add(
          new Variable(types.size() == 1 ? "x" : "x" + (parameters.size() + 1), type, span));
    }
    return List.copyOf(parameters);
  }
}
