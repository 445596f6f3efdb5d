package gtlc.reference.paper.relation;

import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.reduction.Frame;
import gtlc.reference.paper.reduction.State;
import gtlc.reference.paper.syntax.Abt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A closed core term and what becomes of it: M ⟶ N, M ⇓, M ↠ blame and M ⇑. */
public final class Run {
  /** Comparing two terms walks their trees, so larger redexes are not watched for repeats. */
  private static final int LARGEST_WATCHED = 10_000;

  private enum Fate {
    VALUE,
    BLAME,
    DIVERGENCE,
    UNKNOWN
  }

  private record End(Fate fate, long steps, State state) {}

  private final State start;
  private final Fuel fuel;
  private @Nullable End end;

  public Run(Abt term, Fuel fuel) {
    this(State.of(term), fuel);
  }

  private Run(State start, Fuel fuel) {
    this.start = start;
    this.fuel = fuel;
  }

  Abt term() {
    return start.term();
  }

  /** Value M. */
  boolean isValue() {
    return start.isValue();
  }

  /** Blame M. */
  boolean isBlame() {
    return start.isBlame();
  }

  /** Each N such that M ⟶ N. By determinism there is at most one. */
  List<Run> reducts() {
    fuel.spend(1);
    return start.isReducible() ? List.of(new Run(start.step(), fuel)) : List.of();
  }

  /** Each value V such that M ↠ V is known. */
  List<Abt> values() {
    return converges() == Truth.TRUE ? List.of(end().state().focus()) : List.of();
  }

  /** M ⇓. */
  public Truth converges() {
    return endsIn(Fate.VALUE);
  }

  /** M ↠ blame. */
  public Truth blames() {
    return endsIn(Fate.BLAME);
  }

  /** M ⇑. */
  public Truth diverges() {
    return endsIn(Fate.DIVERGENCE);
  }

  /** Whether M ↠ N in exactly this many steps, for some N. */
  public Truth takes(long steps) {
    return Truth.of(end().steps() >= steps).or(diverges());
  }

  private Truth endsIn(Fate fate) {
    return end().fate() == Fate.UNKNOWN ? Truth.UNKNOWN : Truth.of(end().fate() == fate);
  }

  /** What the term does, as the rest of a sentence. */
  public String behaviour() {
    long count = end().steps();
    String steps = count + (count == 1 ? " step" : " steps");
    return switch (end().fate()) {
      case VALUE -> count == 0 ? "is a value" : "reduces to " + values().get(0) + " in " + steps;
      case BLAME -> count == 0 ? "is blame" : "reduces to blame in " + steps;
      case DIVERGENCE -> "diverges: after " + steps + " it is back at a redex that it has not left";
      case UNKNOWN -> "is still reducing after " + steps;
    };
  }

  private End end() {
    if (end == null) {
      end = reduce();
      fuel.spend(end.steps());
    }
    return end;
  }

  private End reduce() {
    Map<Abt, State> lastSeen = new HashMap<>();
    State state = start;
    long steps = 0;
    for (; state.isReducible(); state = state.step(), steps++) {
      Abt redex = state.focus();
      State earlier = redex.size() <= LARGEST_WATCHED ? lastSeen.put(redex, state) : null;
      if (earlier != null && isStillInside(earlier, state)) {
        return new End(Fate.DIVERGENCE, steps, state);
      } else if (steps >= fuel.stepsPerRun()) {
        return new End(Fate.UNKNOWN, steps, state);
      }
    }
    return new End(state.isValue() ? Fate.VALUE : Fate.BLAME, steps, state);
  }

  /**
   * Whether the very frames around the earlier redex are still there, so that it has not returned.
   * If it has led to itself, then by determinism it will do so for ever.
   */
  private static boolean isStillInside(State earlier, State now) {
    Frame frame = now.frames();
    while (frame != null && Frame.depth(frame) > Frame.depth(earlier.frames())) {
      frame = frame.outer();
    }
    return frame == earlier.frames();
  }
}
