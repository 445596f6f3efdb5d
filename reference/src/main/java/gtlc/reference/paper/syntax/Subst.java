package gtlc.reference.paper.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A parallel substitution σ: a function from de Bruijn indices to terms. */
public final class Subst {
  static final Subst ID = of(Abt::variable);

  /** How often {@link #ext} has been applied. A term with no index this high is left as it is. */
  private final int binders;

  private final IntFunction<Abt> stream;

  private Subst(int binders, IntFunction<Abt> stream) {
    this.binders = binders;
    this.stream = stream;
  }

  static Subst of(IntFunction<Abt> stream) {
    return new Subst(0, stream);
  }

  /** The renaming that adds to every index. */
  static Subst shift(int amount) {
    return of(x -> Abt.variable(x + amount));
  }

  /** N [ W ], for each of the variables that were bound last. */
  public static Abt instantiate(Abt body, List<Abt> values) {
    return ID.cons(values).apply(body);
  }

  /** σ x. */
  Abt at(int x) {
    if (x < binders) {
      return Abt.variable(x);
    }
    Abt term = stream.apply(x - binders);
    return binders == 0 ? term : shift(binders).apply(term);
  }

  /** Wₙ • … • W₁ • σ. */
  Subst cons(List<Abt> terms) {
    int count = terms.size();
    return of(x -> x < count ? terms.get(count - 1 - x) : at(x - count));
  }

  /** Transports σ under this many binders. */
  Subst ext(int count) {
    return count == 0 ? this : new Subst(binders + count, stream);
  }

  /** ⟪ σ ⟫ M. */
  Abt apply(Abt term) {
    if (term.scope() <= binders) {
      return term;
    } else if (term.op() instanceof Op.Var x) {
      return at(x.index());
    }
    List<Abt> parts = new ArrayList<>(term.parts().size());
    for (Abt part : term.parts()) {
      parts.add(ext(term.op().binds(parts.size())).apply(part));
    }
    return new Abt(term.op(), parts);
  }
}
