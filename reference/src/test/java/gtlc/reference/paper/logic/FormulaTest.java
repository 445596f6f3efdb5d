package gtlc.reference.paper.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.reference.paper.typing.Terms;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FormulaTest {
  private static final int INDICES = 6;

  @Provide
  Arbitrary<SplittableRandom> randoms() {
    return Terms.randoms();
  }

  /** A formula about a number. It may use a recursive predicate on numbers, but only later. */
  private static Formula formula(long seed, int depth, int a, Function<Integer, Formula> self) {
    SplittableRandom random = new SplittableRandom(seed);
    long first = random.nextLong();
    long second = random.nextLong();
    Function<Integer, Formula> p = b -> formula(first, depth - 1, b, self);
    Function<Integer, Formula> q = b -> formula(second, depth - 1, b, self);
    return switch (depth == 0 ? random.nextInt(4) : random.nextInt(3, 11)) {
      case 0, 1 -> Formula.fact((first + a) % 3 == 0);
      case 2 ->
          Formula.fact(
              () -> new Verdict(List.of(Truth.values()).get(Math.floorMod(first, 3)), null));
      case 3 -> Formula.later(self.apply(a + 1));
      case 4 -> Formula.later(p.apply(a));
      case 5 -> p.apply(a).and(q.apply(a));
      case 6 -> p.apply(a).or(q.apply(a));
      case 7 -> p.apply(a).implies(q.apply(a));
      case 8 -> Formula.forAll(() -> List.of(a, a + 1), p);
      case 9 -> Formula.exists(() -> List.of(a, a + 1), p);
      default -> Formula.<Integer>mu(inner -> b -> formula(first, depth - 1, b, inner)).apply(a);
    };
  }

  private static Formula closed(SplittableRandom random) {
    return formula(random.nextLong(), 3, 0, a -> Formula.BOTTOM);
  }

  @Property(seed = Terms.SEED)
  void everyFormulaIsTrueAtZeroAndDownwardClosed(@ForAll("randoms") SplittableRandom random) {
    Formula p = closed(random);
    assertEquals(Truth.TRUE, p.at(0).truth());
    for (int k = 1; k < INDICES; k++) {
      assertTrue(p.at(k).truth().compareTo(p.at(k - 1).truth()) <= 0);
    }
    Terms.cover("changes after 1", p.at(1).truth() != p.at(INDICES).truth(), true);
    Terms.cover("in the end", p.at(INDICES).truth(), (Object[]) Truth.values());
  }

  @Property(seed = Terms.SEED)
  void implicationRangesOverEverySmallerIndex(@ForAll("randoms") SplittableRandom random) {
    Formula p = closed(random);
    Formula q = closed(random);
    Truth all = Truth.TRUE;
    for (int k = 0; k < INDICES; k++) {
      all = all.and(p.at(k).truth().implies(q.at(k).truth()));
      assertEquals(all, p.implies(q).at(k).truth());
    }
    Terms.cover("implication", all, (Object[]) Truth.values());
  }

  @Property(seed = Terms.SEED)
  void fixpoint(@ForAll("randoms") SplittableRandom random) {
    long seed = random.nextLong();
    UnaryOperator<Function<Integer, Formula>> body = self -> a -> formula(seed, 2, a, self);
    Function<Integer, Formula> mu = Formula.mu(body);
    for (int k = 0; k < INDICES; k++) {
      assertEquals(body.apply(mu).apply(0).at(k).truth(), mu.apply(0).at(k).truth());
    }
    Truth unrolledOnce = body.apply(a -> Formula.TOP).apply(0).at(INDICES).truth();
    Terms.cover("recursion matters", unrolledOnce != mu.apply(0).at(INDICES).truth(), true);
  }

  @Example
  void aCountdownHoldsForAsManyStepsAsItCounts() {
    Function<Integer, Formula> positive =
        Formula.mu(self -> n -> Formula.fact(n > 0).and(Formula.later(self.apply(n - 1))));
    assertEquals(Truth.TRUE, positive.apply(5).at(5).truth());
    assertEquals(Truth.FALSE, positive.apply(5).at(6).truth());
  }
}
