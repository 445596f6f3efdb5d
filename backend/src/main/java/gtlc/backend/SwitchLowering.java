package gtlc.backend;

import gtlc.backend.Node.Arm;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Step;
import gtlc.backend.Node.Switch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a switch with many keys into trees of small ones, which can be split over methods. */
final class SwitchLowering {
  private static final int MAX_KEYS = 64;

  private SwitchLowering() {}

  static Node lower(Node key, List<Arm> arms, Node otherwise) {
    int keys = 0;
    for (Arm arm : arms) {
      keys += arm.keys().size();
    }
    if (keys <= MAX_KEYS) {
      return new Switch(key, arms, otherwise);
    }
    // First find the number of the arm and then the arm, so that no body is needed twice.
    List<Arm> numbers = new ArrayList<>();
    List<Arm> bodies = new ArrayList<>();
    for (Arm arm : arms) {
      long number = bodies.size();
      for (long listed : arm.keys()) {
        numbers.add(new Arm(List.of(listed), Constant.ofLong(number)));
      }
      bodies.add(new Arm(List.of(number), arm.body()));
    }
    numbers.sort(Comparator.comparing(arm -> arm.keys().get(0)));
    bodies.add(new Arm(List.of((long) arms.size()), otherwise));
    List<Step> steps = new ArrayList<>();
    Node search = tree(Nodes.bind(key, steps), numbers, Constant.ofLong(arms.size()));
    Node number = Nodes.bind(search, steps);
    return Block.of(steps, tree(number, bodies, Constant.dummy(otherwise.kind())));
  }

  /** A binary search among arms that have one key each, in order. */
  private static Node tree(Node key, List<Arm> arms, Constant otherwise) {
    if (arms.size() <= MAX_KEYS) {
      return new Switch(key, arms, otherwise);
    }
    int half = arms.size() / 2;
    Node pivot = Constant.ofLong(arms.get(half).keys().get(0));
    return new If(
        Integers.less(key, pivot),
        tree(key, arms.subList(0, half), otherwise),
        tree(key, arms.subList(half, arms.size()), otherwise));
  }
}
