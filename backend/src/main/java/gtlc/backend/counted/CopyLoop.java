package gtlc.backend.counted;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Vector;
import gtlc.backend.optimize.Straight;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A loop that only copies a stretch of one vector to another, as one that grows a buffer does. The
 * language has no primitive for that, and the JVM's is several times as fast as the loop.
 */
final class CopyLoop {
  private final CountingLoop loop;

  /** The variables that are one higher on each turn. */
  private final Set<Atom> advancing = new HashSet<>();

  /** The steps besides the read and the write. None has an effect. */
  private final List<Let<Represented>> arithmetic = new ArrayList<>();

  private final List<Let<Represented>> accesses = new ArrayList<>();

  private CopyLoop(CountingLoop loop) {
    this.loop = loop;
    advancing.add(loop.body().parameters().get(loop.counter()));
  }

  /**
   * Adds code that makes the whole copy if it can, and gives whether it did, or null for another
   * kind of loop. It is still the loop that reports a bad index, after the turns before that.
   */
  static @Nullable Atom attempt(
      Coder<Represented> code, CountingLoop loop, List<Atom> start, Atom below) {
    CopyLoop copy = new CopyLoop(loop);
    if (start.size() > 1 || !copy.matches()) {
      return null;
    }
    Atom first = start.get(0);
    return code.let(
        "t",
        Scalar.BOOLEAN,
        code.branch(
            code.compute(Primitive.LESS, first, below),
            () -> new Values<>(copy.copyAll(code, first, below)),
            () -> new Values<>(Scalar.constant(false))));
  }

  private boolean matches() {
    if (!(loop.turn().result() instanceof Jump<Represented>)
        || !loop.turn().steps().stream().allMatch(this::admit)
        || accesses.size() != 2) {
      return false;
    }
    // Only a write has a third operand.
    List<Atom> read = accesses.get(0).value().operands();
    List<Atom> write = accesses.get(1).value().operands();
    return read.size() == 2
        && write.size() == 3
        && write.get(2).equals(accesses.get(0).variable())
        && isPacked(read.get(0)) == isPacked(write.get(0));
  }

  private static boolean isPacked(Atom vector) {
    return ((Vector) vector.sort()).isPacked();
  }

  private boolean admit(Step<Represented> step) {
    if (!(step instanceof Let<Represented> let && let.value() instanceof Do<Represented> done)) {
      return false;
    }
    List<Atom> operands = done.operands();
    if (CountingLoop.isIndexed(done)) {
      accesses.add(let);
      return isFixed(operands.get(0)) && advancing.contains(operands.get(1));
    }
    arithmetic.add(let);
    if (operands.stream().allMatch(this::isFixed)) {
      return done.operator().effect() == Effect.NONE;
    }
    Primitive operation = Straight.primitive(done);
    boolean advances =
        ((operation == Primitive.ADD || operation == Primitive.SUBTRACT)
                && advancing.contains(operands.get(0))
                && isFixed(operands.get(1)))
            || (operation == Primitive.ADD
                && isFixed(operands.get(0))
                && advancing.contains(operands.get(1)));
    advancing.add(let.variable());
    return advances;
  }

  private boolean isFixed(Atom atom) {
    return !advancing.contains(atom)
        && !atom.equals(loop.test().variable())
        && accesses.stream().noneMatch(access -> access.variable().equals(atom));
  }

  /** Works out the vectors and the indexes of the first turn. */
  private Atom copyAll(Coder<Represented> code, Atom first, Atom below) {
    Map<Atom, Atom> values = new HashMap<>(Map.of(loop.body().parameters().get(0), first));
    UnaryOperator<Atom> atFirst = atom -> values.getOrDefault(atom, atom);
    for (Let<Represented> let : arithmetic) {
      Expr<Represented> value =
          let.value().withOperands(Lists.map(let.value().operands(), atFirst));
      values.put(let.variable(), code.let(let.variable().name(), Rep.of(let.variable()), value));
    }
    List<Atom> read = Lists.map(accesses.get(0).value().operands(), atFirst);
    List<Atom> write = Lists.map(accesses.get(1).value().operands(), atFirst);
    Atom count = code.compute(Primitive.SUBTRACT, below, first);
    return code.let(
        Routine.COPY_ELEMENTS,
        code.boxed(read.get(0)),
        read.get(1),
        code.boxed(write.get(0)),
        write.get(1),
        count);
  }
}
