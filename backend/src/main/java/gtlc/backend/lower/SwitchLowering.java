package gtlc.backend.lower;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a switch with many keys into trees of small ones, which can be split over methods. */
record SwitchLowering(Coder<Represented> code) {
  private static final int MAX_KEYS = 64;

  private record Arm(long key, Block<Represented> body) {}

  Expr<Represented> lower(Switch<Represented> choice) {
    int keys = 0;
    for (List<Long> listed : choice.cases()) {
      keys += listed.size();
    }
    if (keys <= MAX_KEYS) {
      return choice;
    }
    // First find the number of the block and then the block, so that none is needed twice.
    List<Arm> numbers = new ArrayList<>();
    List<Arm> bodies = new ArrayList<>();
    for (int number = 0; number < choice.cases().size(); number++) {
      for (long listed : choice.cases().get(number)) {
        numbers.add(new Arm(listed, giving(number)));
      }
      bodies.add(new Arm(number, choice.blocks().get(number)));
    }
    numbers.sort(Comparator.comparingLong(Arm::key));
    int otherwise = bodies.size();
    bodies.add(new Arm(otherwise, choice.blocks().get(otherwise)));
    Atom number = code.let("arm", Scalar.LONG, tree(choice.key(), numbers, giving(otherwise)));
    return tree(number, bodies, null);
  }

  private static Block<Represented> giving(long number) {
    return Block.of(new Values<>(Scalar.constant(number)));
  }

  /** A binary search among arms in order. With no other block to take, the key must be listed. */
  private Expr<Represented> tree(Atom key, List<Arm> arms, @Nullable Block<Represented> otherwise) {
    if (arms.size() <= MAX_KEYS) {
      List<Block<Represented>> blocks = Lists.map(arms, Arm::body);
      blocks = otherwise == null ? blocks : Lists.concat(blocks, List.of(otherwise));
      return new Switch<>(
          key, Lists.map(arms.subList(0, blocks.size() - 1), arm -> List.of(arm.key())), blocks);
    }
    int half = arms.size() / 2;
    return code.branch(
        code.compute(Primitive.LESS, key, Scalar.constant(arms.get(half).key())),
        () -> tree(key, arms.subList(0, half), otherwise),
        () -> tree(key, arms.subList(half, arms.size()), otherwise));
  }
}
