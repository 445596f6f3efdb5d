package gtlc.backend.compact;

import gtlc.frontend.graph.Components;
import java.util.ArrayList;
import java.util.List;

/** How far from zero the integers in one place are likely to get, given those that lead there. */
final class Magnitude {
  /** A counter is taken to move this often. More would take seconds of nothing but counting. */
  static final double TURNS = 1 << 29;

  /** How a magnitude follows from its inputs. */
  enum Rule {
    LARGEST,
    SMALLEST,
    /** The smallest, for the code of a character. A cycle through it maps letters to letters. */
    CODE,
    SUM,
    PRODUCT
  }

  private final Rule rule;
  private final List<Magnitude> inputs;
  private double estimate;
  private boolean isSettled;

  private Magnitude(Rule rule, List<Magnitude> inputs) {
    this.rule = rule;
    this.inputs = inputs;
  }

  /** A variable, a field or the like, which has the largest of what it is given. */
  static Magnitude place() {
    return new Magnitude(Rule.LARGEST, new ArrayList<>(1));
  }

  static Magnitude of(Rule rule, Magnitude left, Magnitude right) {
    return new Magnitude(rule, List.of(left, right));
  }

  static Magnitude of(double known) {
    Magnitude magnitude = new Magnitude(Rule.LARGEST, List.of());
    magnitude.estimate = known;
    magnitude.isSettled = true;
    return magnitude;
  }

  void receive(Magnitude input) {
    inputs.add(input);
  }

  /** Every place must have received all its inputs. */
  double estimate() {
    new Components<>(Magnitude::openInputs, Magnitude::settle).explore(this);
    return estimate;
  }

  private List<Magnitude> openInputs() {
    return isSettled ? List.of() : inputs;
  }

  /** All on one cycle get one estimate: the most that enters it, and what the turns can add. */
  private static void settle(List<Magnitude> cycle) {
    if (cycle.get(0).isSettled) {
      return;
    }
    double start = 0;
    double step = 0;
    double turns = TURNS;
    for (Magnitude member : cycle) {
      start = Math.max(start, member.fromInputs());
      step = Math.max(step, member.step());
      turns = member.rule == Rule.CODE ? 1 : turns;
    }
    for (Magnitude member : cycle) {
      member.estimate = start + step * turns;
      member.isSettled = true;
    }
  }

  /** An input that is on the same cycle still has 0. */
  private double fromInputs() {
    double result = inputs.isEmpty() ? 0 : inputs.get(0).estimate;
    for (int i = 1; i < inputs.size(); i++) {
      double next = inputs.get(i).estimate;
      result =
          switch (rule) {
            case LARGEST -> Math.max(result, next);
            case SMALLEST, CODE -> Math.min(result, next);
            case SUM -> result + next;
            case PRODUCT -> result == 0 || next == 0 ? 0 : result * next;
          };
    }
    return result;
  }

  /** What one turn of its cycle adds here. That has no bound if the value is multiplied. */
  private double step() {
    if (rule != Rule.SUM && rule != Rule.PRODUCT) {
      return 0;
    }
    Magnitude left = inputs.get(0);
    Magnitude right = inputs.get(1);
    if (left.isSettled == right.isSettled) {
      return left.isSettled ? 0 : Double.POSITIVE_INFINITY;
    }
    double other = left.isSettled ? left.estimate : right.estimate;
    return rule == Rule.SUM ? other : other <= 1 ? 0 : Double.POSITIVE_INFINITY;
  }
}
