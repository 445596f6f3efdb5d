package gtlc.reference.paper.relation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.reference.paper.logic.Formula;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.precision.PrecisionPropertiesTest;
import gtlc.reference.paper.relation.LogicalRelation.Claim;
import gtlc.reference.paper.relation.LogicalRelation.Dir;
import gtlc.reference.paper.typing.Terms;
import gtlc.reference.paper.typing.Terms.Sample;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RelationPropertiesTest {
  private final Fuel fuel = new Fuel(2000);

  @Provide
  Arbitrary<Sample> related() {
    return Terms.related();
  }

  @Provide
  Arbitrary<Sample> unrelated() {
    return Terms.unrelated();
  }

  private Arguments arguments() {
    return new Arguments(List.of(), new Fuel(0), 50);
  }

  private Truth holds(Function<Claim, Formula> relation, Dir dir, Sample pair, int k) {
    Claim claim =
        new LogicalRelation.Terms(dir, Terms.run(pair.less()), Terms.run(pair.more()), pair.c());
    return relation.apply(claim).at(k).truth();
  }

  private Truth holds(Dir dir, Sample pair, int k) {
    return holds(LogicalRelation.of(arguments(), fuel), dir, pair, k);
  }

  @Property(seed = Terms.SEED, tries = 1000)
  void fundamental(@ForAll("related") Sample pair) {
    PrecisionPropertiesTest.derive(pair.less(), pair.more());
    Terms.coverFates("less", pair.less());
    Terms.coverFates("more", pair.more());
    Arguments arguments = arguments();
    for (Dir dir : Dir.values()) {
      assertEquals(Truth.TRUE, holds(LogicalRelation.of(arguments, fuel), dir, pair, 40));
    }
    Terms.cover("tried arguments", arguments.tried() > 0, true, false);
  }

  @Property(seed = Terms.SEED, tries = 1500)
  void relationGivesSemanticApproximation(
      @ForAll("unrelated") Sample pair, @ForAll Dir dir, @ForAll @IntRange(max = 10) int k) {
    Terms.coverFates("less", pair.less());
    Truth related = holds(dir, pair, k + 1);
    Truth approximates =
        Gradual.approximates(dir, Terms.run(pair.less()), Terms.run(pair.more()), k);
    Terms.cover("both", related + " " + approximates, "TRUE TRUE", "FALSE TRUE", "FALSE FALSE");
    assertTrue(related.compareTo(approximates) <= 0);
  }

  @Property(seed = Terms.SEED, tries = 500)
  void relationIsAFixpointAndDownwardClosed(@ForAll("unrelated") Sample pair, @ForAll Dir dir) {
    Truth before = Truth.TRUE;
    for (int k = 0; k < 7; k++) {
      Arguments arguments = arguments();
      Function<Claim, Formula> unrolled =
          LogicalRelation.pre(arguments, fuel, LogicalRelation.of(arguments, fuel));
      Truth now = holds(dir, pair, k);
      assertEquals(now, holds(unrolled, dir, pair, k));
      assertTrue(k == 0 ? now == Truth.TRUE : now.compareTo(before) <= 0);
      before = now;
    }
    Terms.cover("in the end", before, Truth.TRUE, Truth.FALSE);
  }
}
