package gtlc.reference.paper.typing;

import gtlc.frontend.source.Source;
import gtlc.reference.Texts;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.precision.Prec;
import gtlc.reference.paper.precision.RelatedTerms;
import gtlc.reference.paper.precision.RelatedTerms.Pair;
import gtlc.reference.paper.relation.Fuel;
import gtlc.reference.paper.relation.Run;
import gtlc.reference.paper.syntax.Abt;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.api.lifecycle.Store;
import net.jqwik.api.statistics.Statistics;

/** Terms for the tests: written ones, and generated pairs M ⊑ M′. */
public final class Terms {
  public static final String SEED = "2023";
  public static final String OMEGA = "((λ x : ★ . x⟨★⇒★?⟩ · x) · (λ x : ★ . x⟨★⇒★?⟩ · x)⟨★⇒★!⟩)";

  /** Diverges, and its argument grows, so that no redex comes twice. */
  public static final String GROWING =
      """
      ((λ w : ★ . w⟨★⇒★?⟩ · w)
        · (λ w : ★ . (λ a : ★ . (w⟨★⇒★?⟩ · w)⟨★⇒★?⟩ · (λ y : ★ . a)⟨★⇒★!⟩)⟨★⇒★!⟩)⟨★⇒★!⟩)
        ⟨★⇒★?⟩ · 0⟨Int!⟩""";

  public record Sample(Abt less, Abt more, Prec c) {}

  private Terms() {}

  public static CoreTerm core(String text) {
    Source source = Source.of("t.cast", text);
    return CoreTerm.of(source, Texts.program(source)).orElseThrow();
  }

  public static Run run(Abt term) {
    return new Run(term, new Fuel(2000));
  }

  public static Arbitrary<SplittableRandom> randoms() {
    return Arbitraries.randomValue(random -> new SplittableRandom(random.nextLong()));
  }

  public static Sample related(SplittableRandom random, int largest) {
    Prec c = RelatedTerms.SMALL_TYPES.get(random.nextInt(RelatedTerms.SMALL_TYPES.size()));
    Pair pair = new RelatedTerms(random, RelatedTerms.GROUNDS).term(c, random.nextInt(2, largest));
    return new Sample(pair.less(), pair.more(), c);
  }

  public static Arbitrary<Sample> related() {
    return randoms().map(random -> related(random, 12));
  }

  /** Two terms of related types, which may or may not behave alike. */
  public static Arbitrary<Sample> unrelated() {
    return randoms()
        .map(
            random -> {
              Sample first = related(random, 8);
              Pair second = new RelatedTerms(random, RelatedTerms.GROUNDS).term(first.c(), 5);
              return new Sample(first.less(), second.more(), first.c());
            });
  }

  /** Fails the property unless each of the kinds is seen at least ten times. */
  public static void cover(String label, Object seen, Object... kinds) {
    Statistics.label(label).collect(seen);
    Store<Boolean> asked = Store.getOrCreate(label, Lifespan.PROPERTY, () -> false);
    if (asked.get()) {
      return;
    }
    asked.update(before -> true);
    Statistics.label(label)
        .coverage(
            coverage -> {
              for (Object kind : kinds) {
                coverage.check(kind).count(count -> count >= 10);
              }
            });
  }

  /** Fails the property unless its terms converge, blame and diverge. */
  public static void coverFates(String label, Abt term) {
    Run run = run(term);
    String other = run.diverges() == Truth.TRUE ? "diverges" : "other";
    String fate =
        run.converges() == Truth.TRUE ? "value" : run.blames() == Truth.TRUE ? "blame" : other;
    cover(label, fate, "value", "blame", "diverges");
  }
}
