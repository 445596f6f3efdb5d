package gtlc.reference.paper.relation;

import gtlc.castinsert.term.Ground;
import gtlc.reference.paper.logic.Formula;
import gtlc.reference.paper.logic.Verdict;
import gtlc.reference.paper.precision.Prec;
import gtlc.reference.paper.precision.RelatedTerms;
import gtlc.reference.paper.precision.RelatedTerms.Pair;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The ∀ over arguments in LRᵥ, cut down to a sample of related ones.
 *
 * <p>A function may return a function, so the quantifiers nest. They share one quota of trials:
 * each takes up to the square root of its share, and divides the share among its arguments. A
 * sample depends only on the arguments around it, so every run tries the same ones.
 */
public final class Arguments {
  private static final int LARGEST_BODY = 6;
  private static final int DRAWS_PER_ARGUMENT = 3;

  /** Generating a node of an argument costs about as much as this many steps. */
  private static final int WORK_PER_NODE = 20;

  /** After this much work in one outermost quantifier, each inner one gets a single argument. */
  private static final long PLENTY_OF_WORK = 2_000_000;

  private record Share(int trials, long seed) {}

  private record Trial(Pair arguments, Share share) {}

  private final List<Ground> grounds;
  private final Fuel fuel;
  private final Set<Pair> tried = new HashSet<>();
  private final Share whole;
  private Share share;
  private long spentBefore;
  private boolean wereWanted;

  /** An argument of type ★ has one of the paper's ground types, or one that the terms name. */
  public Arguments(List<Abt> terms, Fuel fuel, int trials) {
    Set<Ground> all = new LinkedHashSet<>(RelatedTerms.GROUNDS);
    terms.forEach(term -> collectGrounds(term, all));
    this.grounds = List.copyOf(all);
    this.fuel = fuel;
    this.whole = new Share(trials, 0);
    this.share = whole;
  }

  private static void collectGrounds(Abt term, Set<Ground> found) {
    if (term.op() instanceof Op.Project projection) {
      found.add(projection.ground());
    }
    term.parts().forEach(part -> collectGrounds(part, found));
  }

  /** How many different pairs of arguments have been tried. */
  public int tried() {
    return tried.size();
  }

  /** Whether the relation has come to a pair of functions. */
  public boolean wereWanted() {
    return wereWanted;
  }

  /** ∀[ W ] ∀[ W′ ] P W W′, where P looks at its arguments only later. */
  Formula forAll(Prec c, BiFunction<Abt, Abt, Formula> p) {
    return Formula.forAll(
        () -> sample(c),
        trial -> during(trial, p.apply(trial.arguments().less(), trial.arguments().more())));
  }

  private Formula during(Trial trial, Formula formula) {
    return new Formula(
        k -> {
          if (k > 1) {
            tried.add(trial.arguments());
          }
          Share outer = share;
          share = trial.share();
          Verdict verdict = formula.at(k);
          share = outer;
          return verdict;
        });
  }

  /** Smallest first, so that a refutation has a simple argument if one will do. */
  private List<Trial> sample(Prec c) {
    wereWanted = true;
    spentBefore = share.equals(whole) ? fuel.spent() : spentBefore;
    int trials = fuel.spent() - spentBefore < PLENTY_OF_WORK ? share.trials() : 1;
    int wanted = (int) Math.ceil(Math.sqrt(trials));
    SplittableRandom random = new SplittableRandom(share.seed());
    RelatedTerms generator = new RelatedTerms(random, grounds);
    Set<Pair> distinct = new LinkedHashSet<>();
    for (int draw = 0; draw < wanted * DRAWS_PER_ARGUMENT && distinct.size() < wanted; draw++) {
      Pair pair = generator.value(c, random.nextInt(LARGEST_BODY + 1));
      fuel.spend((long) WORK_PER_NODE * pair.less().size());
      distinct.add(pair);
    }
    List<Pair> pairs = new ArrayList<>(distinct);
    pairs.sort(Comparator.comparingInt(pair -> pair.less().size() + pair.more().size()));
    int each = Math.max(1, trials / pairs.size());
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> new Trial(pairs.get(i), new Share(each, random.nextLong())))
        .toList();
  }
}
