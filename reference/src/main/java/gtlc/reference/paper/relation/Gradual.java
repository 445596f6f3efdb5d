package gtlc.reference.paper.relation;

import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.relation.LogicalRelation.Dir;
import java.util.List;

/** What the logical relation is for: the paper's statements about how two terms behave. */
public final class Gradual {
  public record Clause(String statement, Truth truth) {}

  private Gradual() {}

  /** dir ⊨ M ⊑ M′ for k = (M ⇓ × M′ ⇓) ⊎ (M′ ↠ blame) ⊎ the simulated term takes k steps. */
  public static Truth approximates(Dir dir, Run m, Run m2, long k) {
    Run simulated = dir == Dir.LEQ ? m : m2;
    return m.converges().and(m2.converges()).or(m2.blames()).or(simulated.takes(k));
  }

  /** gradual M M′. */
  public static List<Clause> clauses(Run m, Run m2) {
    return List.of(
        new Clause("M′ ⇓ → M ⇓", m2.converges().implies(m.converges())),
        new Clause("M′ ⇑ → M ⇑", m2.diverges().implies(m.diverges())),
        new Clause(
            "M ⇓ → M′ ⇓ ⊎ M′ ↠ blame", m.converges().implies(m2.converges().or(m2.blames()))),
        new Clause("M ⇑ → M′ ⇑⊎blame", m.diverges().implies(m2.diverges().or(m2.blames()))),
        new Clause("M ↠ blame → M′ ↠ blame", m.blames().implies(m2.blames())));
  }
}
