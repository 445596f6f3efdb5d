package gtlc.reference.paper.relation;

import static gtlc.reference.paper.logic.Formula.BOTTOM;
import static gtlc.reference.paper.logic.Formula.exists;
import static gtlc.reference.paper.logic.Formula.fact;
import static gtlc.reference.paper.logic.Formula.later;

import gtlc.reference.paper.logic.Formula;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.logic.Verdict;
import gtlc.reference.paper.precision.Prec;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.CoreTypes;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.syntax.Subst;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The paper's logical relation for precision, LRₜ and LRᵥ, clause by clause. */
public final class LogicalRelation {
  public enum Dir {
    /** The more precise term simulates the less precise one. */
    LEQ("≼"),
    /** The less precise term simulates the more precise one. */
    GEQ("≽");

    public final String symbol;

    Dir(String symbol) {
      this.symbol = symbol;
    }
  }

  /** LR-type: the two relations are one recursive predicate on a sum. */
  public sealed interface Claim {
    Formula within(LogicalRelation relation);
  }

  /** dir ∣ M ⊑ᴸᴿₜ M′ ⦂ c. */
  public record Terms(Dir dir, Run less, Run more, Prec c) implements Claim {
    @Override
    public Formula within(LogicalRelation relation) {
      return relation.lrT(this);
    }
  }

  /** dir ∣ V ⊑ᴸᴿᵥ V′ ⦂ c. */
  record Values(Dir dir, Abt less, Abt more, Prec c) implements Claim {
    @Override
    public Formula within(LogicalRelation relation) {
      return relation.lrV(this);
    }
  }

  private final Arguments arguments;
  private final Fuel fuel;
  private final Function<Claim, Formula> self;

  private LogicalRelation(Arguments arguments, Fuel fuel, Function<Claim, Formula> self) {
    this.arguments = arguments;
    this.fuel = fuel;
    this.self = self;
  }

  /** LRₜ⊎LRᵥ = μᵒ pre-LRₜ⊎LRᵥ. */
  public static Function<Claim, Formula> of(Arguments arguments, Fuel fuel) {
    return Formula.mu(self -> pre(arguments, fuel, self));
  }

  /** pre-LRₜ⊎LRᵥ. */
  static Function<Claim, Formula> pre(
      Arguments arguments, Fuel fuel, Function<Claim, Formula> self) {
    LogicalRelation relation = new LogicalRelation(arguments, fuel, self);
    return claim -> claim.within(relation);
  }

  private Formula lrT(Terms claim) {
    Dir dir = claim.dir();
    Run m = claim.less();
    Run m2 = claim.more();
    Prec c = claim.c();
    Formula clauses =
        switch (dir) {
          //   (∃[ N ] (M ⟶ N) × ▷ (≼ ∣ N ⊑ᴸᴿₜ M′ ⦂ c))
          // ⊎ (M′ ↠ blame)
          // ⊎ (Value M × ∃[ V′ ] (M′ ↠ V′) × Value V′ × LRᵥ c ≼ M V′)
          case LEQ ->
              exists(m::reducts, n -> later(self.apply(new Terms(dir, n, m2, c))))
                  .or(eventually(m2, m2::blames))
                  .or(fact(m.isValue()).and(reducesTo(m2, v2 -> results(dir, m.term(), v2, c))));
          //   (∃[ N′ ] (M′ ⟶ N′) × ▷ (≽ ∣ M ⊑ᴸᴿₜ N′ ⦂ c))
          // ⊎ (Blame M′)
          // ⊎ (Value M′ × ∃[ V ] (M ↠ V) × Value V × LRᵥ c ≽ V M′)
          case GEQ ->
              exists(m2::reducts, n2 -> later(self.apply(new Terms(dir, m, n2, c))))
                  .or(fact(m2.isBlame()))
                  .or(fact(m2.isValue()).and(reducesTo(m, v -> results(dir, v, m2.term(), c))));
        };
    return clauses.otherwise(() -> noClause(claim));
  }

  private Formula lrV(Values claim) {
    Dir dir = claim.dir();
    Abt v = claim.less();
    Abt v2 = claim.more();
    Prec c = claim.c();
    return switch (c.rule()) {
      // LRᵥ base⊑ dir ($ c) ($ c′) = c ≡ c′
      case BASE ->
          fact(v.op() instanceof Op.Lit && v.equals(v2))
              .otherwise(() -> fails("base⊑", claim, "are not the same constant"));

      // LRᵥ (fun⊑ c d) dir (ƛ N) (ƛ N′) =
      //   ∀[ W ] ∀[ W′ ] ▷ (dir ∣ W ⊑ᴸᴿᵥ W′ ⦂ c) → ▷ (dir ∣ N [ W ] ⊑ᴸᴿₜ N′ [ W′ ] ⦂ d)
      case FUN ->
          v.op() instanceof Op.Lam && v2.op() instanceof Op.Lam
              ? arguments.forAll(c.domain(), (w, w2) -> whenApplied(claim, w, w2))
              : BOTTOM.otherwise(() -> fails("fun⊑", claim, "are not both lambdas"));

      // LRᵥ unk⊑unk dir (V ⟨ G !⟩) (V′ ⟨ G !⟩) =
      //   Value V × Value V′ × ▷ (dir ∣ V ⊑ᴸᴿᵥ V′ ⦂ Refl⊑ {⌈ G ⌉})
      case UNK_UNK -> {
        if (!(v.op() instanceof Op.Inject g && g.equals(v2.op()))) {
          yield BOTTOM.otherwise(
              () -> fails("unk⊑unk", claim, "are not injections from the same ground type"));
        }
        Prec refl = Prec.refl(CoreTypes.typeOf(g.ground()));
        yield fact(v.isValue() && v2.isValue())
            .and(later(self.apply(new Values(dir, v.part(0), v2.part(0), refl))))
            .noting(() -> "LRᵥ at unk⊑unk looks under both injections");
      }

      // LRᵥ (unk⊑ {G} d) ≼ (V ⟨ G !⟩) V′ = Value V × Value V′ × ▷ (≼ ∣ V ⊑ᴸᴿᵥ V′ ⦂ d)
      // LRᵥ (unk⊑ {G} d) ≽ (V ⟨ G !⟩) V′ = Value V × Value V′ × LRᵥ d ≽ V V′
      case UNK -> {
        if (!(v.op() instanceof Op.Inject g && g.ground().equals(c.ground()))) {
          yield BOTTOM.otherwise(() -> fails("unk⊑", claim, "have different ground types"));
        }
        Values inside = new Values(dir, v.part(0), v2, c.underInjection());
        yield fact(v.isValue() && v2.isValue())
            .and(dir == Dir.LEQ ? later(self.apply(inside)) : lrV(inside))
            .noting(() -> "LRᵥ at unk⊑ looks under the injection on the left");
      }
    };
  }

  private Formula whenApplied(Values functions, Abt w, Abt w2) {
    Dir dir = functions.dir();
    Run n = new Run(Subst.instantiate(functions.less().part(0), List.of(w)), fuel);
    Run n2 = new Run(Subst.instantiate(functions.more().part(0), List.of(w2)), fuel);
    return later(self.apply(new Values(dir, w, w2, functions.c().domain())))
        .implies(later(self.apply(new Terms(dir, n, n2, functions.c().codomain()))))
        .noting(() -> "LRᵥ at fun⊑ applies them to related arguments" + sides("W", w, w2));
  }

  /** LRᵥ, as the third clause of LRₜ uses it. */
  private Formula results(Dir dir, Abt v, Abt v2, Prec c) {
    return lrV(new Values(dir, v, v2, c))
        .noting(() -> "LRₜ reduces the terms to values, at " + c + sides("V", v, v2));
  }

  /** ∃[ V ] (M ↠ V) × Value V × P V. */
  private static Formula reducesTo(Run m, Function<Abt, Formula> p) {
    return eventually(m, m::converges).and(Formula.forAll(m::values, p));
  }

  /** A fact about the end of a run, which is unknown if its fuel runs out first. */
  private static Formula eventually(Run m, Supplier<Truth> fact) {
    return fact(
        () -> {
          Verdict verdict = new Verdict(fact.get(), null);
          return verdict.truth() == Truth.UNKNOWN
              ? verdict.because(
                  () -> "LRₜ needs the end of " + m.term() + ", which " + m.behaviour())
              : verdict;
        });
  }

  private static String noClause(Terms claim) {
    String why =
        claim.dir() == Dir.GEQ
            ? "the right term is a value, so the left must reduce to one"
            : claim.less().isBlame()
                ? "the left term is blame, so the right must reduce to blame"
                : "the left term is a value, so the right must reduce to a value or to blame";
    Run other = claim.dir() == Dir.GEQ ? claim.less() : claim.more();
    return ("LRₜ fails in all three clauses: " + why + ", but it " + other.behaviour())
        + sides("N", claim.less().term(), claim.more().term());
  }

  private static String fails(String clause, Values claim, String why) {
    return "LRᵥ at " + clause + " fails: " + claim.less() + " and " + claim.more() + " " + why;
  }

  private static String sides(String letter, Abt less, Abt more) {
    return "\n  " + letter + "  = " + less + "\n  " + letter + "′ = " + more;
  }
}
