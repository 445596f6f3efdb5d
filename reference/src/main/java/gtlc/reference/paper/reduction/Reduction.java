package gtlc.reference.paper.reduction;

import gtlc.frontend.type.Types;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.syntax.Subst;
import gtlc.runtime.outcome.Outcome;
import java.util.List;
import java.util.function.Function;

/** The paper's reduction rules, but for ξ, which is {@link State#replaceRedex}. */
final class Reduction {
  private Reduction() {}

  /** Contracts the redex of a {@link State}. One that is not in the core goes to the additions. */
  static Step contract(Abt redex, Function<Abt, Step> additions) {
    List<Abt> parts = redex.parts();

    // ξ-blame    F ⟦ blame ⟧ ⟶ blame
    int hole = State.hole(redex);
    if (hole >= 0 && parts.get(hole).op() instanceof Op.Blame blame) {
      return new Step("ξ-blame", Abt.of(new Op.Blame(null, blame.label(), blame.mismatch())));
    }

    // β          (ƛ N) · W ⟶ N [ W ]
    if (redex.op() instanceof Op.App && parts.get(0).op() instanceof Op.Lam) {
      return new Step("β", Subst.instantiate(parts.get(0).part(0), parts.subList(1, parts.size())));
    }

    if (redex.op() instanceof Op.Project h && parts.get(0).op() instanceof Op.Inject g) {
      Abt value = parts.get(0).part(0);
      // collapse   V ⟨ G !⟩ ⟨ G ?⟩ ⟶ V
      if (g.ground().equals(h.ground())) {
        return new Step("collapse", value);
      }
      // collide    V ⟨ G !⟩ ⟨ H ?⟩ ⟶ blame, where G ≢ H
      Outcome.Mismatch mismatch =
          new Outcome.Mismatch(
              Types.show(h.ground().type()),
              Types.show(g.ground().type()),
              Results.brief(value),
              h.sides().fromText(),
              h.sides().toText());
      return new Step("collide", Abt.of(new Op.Blame(null, h.label(), mismatch)));
    }

    return additions.apply(redex);
  }
}
