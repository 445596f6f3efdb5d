package gtlc.backend.counted;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Word;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.backend.optimize.Straight;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The turns of a loop, counting and indexing in {@code int}, and the test that makes that exact.
 *
 * <p>An index such as {@code (+ (* i n) j)} is linear in the counter. If its slope and its values
 * on the first and last turns fit 32 bits, so do all its values, and 32-bit arithmetic gives them.
 */
final class NarrowLoop extends Rewriter<Represented> {
  private static final int MAX_INDEXES = 8;
  private static final int MAX_INDEX_SIZE = 12;

  /** Numbers from minus this up to it are taken to fit. */
  private static final int FITTING_BITS = 30;

  /**
   * A variable that is a sum, a difference or a product of the counter and of what the loop does
   * not change. For those, the low bits of the result need only the low bits of the operands.
   */
  private record Linear(
      Primitive operation, Word word, Atom left, Atom right, int degree, int size) {}

  private final Coder<Represented> code;
  private final CountingLoop shape;
  private final List<Atom> start;
  private final Atom below;
  private final Var wideCounter;
  private final Var counter;
  private final Set<Atom> boundInside = new HashSet<>();
  private final Map<Atom, Linear> linear = new HashMap<>();
  private final Set<Atom> indexes = new LinkedHashSet<>();
  private final Definition<Represented> turns;

  /** The turns are a copy of those of the shape, and give the loop's parameters at the end. */
  NarrowLoop(
      Coder<Represented> code,
      Definition<Represented> turns,
      CountingLoop shape,
      List<Atom> start,
      Atom below) {
    super(code);
    this.code = code;
    this.shape = shape;
    this.start = start;
    this.below = below;
    this.wideCounter = turns.parameters().get(shape.counter());
    this.counter = code.supply().variable(wideCounter.name(), Scalar.INT);
    boundInside.addAll(turns.parameters());
    List<Var> parameters = new ArrayList<>(turns.parameters());
    parameters.set(shape.counter(), counter);
    Atom end = code.let(Word.NARROW, below);
    Block<Represented> body = code.block(() -> turn(turns.body(), end));
    this.turns = new Definition<>(turns.symbol(), parameters, body);
  }

  /** The test is decided on each side of the branch, so each binds its variable to a constant. */
  private Expr<Represented> turn(Block<Represented> wide, Atom end) {
    code.add(new Let<>(wideCounter, code.op(Word.WIDEN, counter)));
    Atom test = wide.result().operands().get(0);
    boundInside.add(test);
    List<Block<Represented>> arms = wide.result().blocks();
    return code.branch(
        code.let(Word.LESS, counter, end),
        () -> {
          code.add(new Let<>((Var) test, new Values<>(Scalar.constant(shape.turnsIf()))));
          return splice(arms.get(shape.turnsIf() ? 0 : 1));
        },
        () -> splice(arms.get(shape.turnsIf() ? 1 : 0)));
  }

  Expr<Represented> loop() {
    List<Atom> operands = new ArrayList<>(start);
    operands.set(shape.counter(), code.let(Word.NARROW, start.get(shape.counter())));
    return new Loop<>(turns, operands);
  }

  /** Whether the counter is the only index, and starts at 0. Then any length is a safe bound. */
  boolean onlyCountsFromZero() {
    return indexes.isEmpty() && start.get(shape.counter()).equals(Scalar.constant(0));
  }

  Atom isExact() {
    Atom first = start.get(shape.counter());
    Atom last = code.compute(Primitive.SUBTRACT, below, Scalar.constant(1));
    List<Atom> values = new ArrayList<>(List.of(first, below));
    for (Atom index : indexes) {
      values.add(at(index, first));
      values.add(at(index, last));
      Atom second = at(index, Scalar.constant(1));
      values.add(code.compute(Primitive.SUBTRACT, second, at(index, Scalar.constant(0))));
    }
    // A loop that stops only on the bound itself must not start past it.
    Atom bits =
        shape.end() == CountingLoop.End.AT_BOUND
            ? code.compute(Primitive.SUBTRACT, below, first)
            : Scalar.constant(0);
    for (Atom value : values) {
      if (!(value instanceof Constant known && known.value() instanceof Long n && fits(n))) {
        Atom raised = code.compute(Primitive.ADD, value, Scalar.constant(1L << FITTING_BITS));
        bits = bits instanceof Constant ? raised : code.compute(Primitive.BINARY_OR, bits, raised);
      }
    }
    Atom high = code.compute(Primitive.SHIFT_RIGHT, bits, Scalar.constant(FITTING_BITS + 1));
    return code.compute(Primitive.EQUAL, high, Scalar.constant(0));
  }

  private static boolean fits(long number) {
    return (number + (1L << FITTING_BITS)) >> (FITTING_BITS + 1) == 0;
  }

  /** The value of an index on the turn where the counter has this value. */
  private Atom at(Atom index, Atom turn) {
    Linear form = linear.get(index);
    if (form == null) {
      return wideCounter.equals(index) ? turn : index;
    }
    return code.compute(form.operation(), at(form.left(), turn), at(form.right(), turn));
  }

  private Atom inInts(Atom index) {
    Linear form = linear.get(index);
    if (form == null) {
      return wideCounter.equals(index) ? counter : code.let(Word.NARROW, index);
    }
    return code.let(form.word(), inInts(form.left()), inInts(form.right()));
  }

  @Override
  public void visit(Let<Represented> let) {
    super.visit(let);
    boundInside.addAll(let.variables());
    Primitive operation = Straight.primitive(let.value());
    Word word = operation == null ? null : inWords(operation);
    if (operation == null || word == null) {
      return;
    }
    Atom left = let.value().operands().get(0);
    Atom right = let.value().operands().get(1);
    int degree =
        word == Word.MULTIPLY
            ? degree(left) + degree(right)
            : Math.max(degree(left), degree(right));
    int size = 1 + size(left) + size(right);
    if (degree <= 1 && size <= MAX_INDEX_SIZE) {
      linear.put(let.variable(), new Linear(operation, word, left, right, degree, size));
    }
  }

  private static @Nullable Word inWords(Primitive primitive) {
    return switch (primitive) {
      case ADD -> Word.ADD;
      case SUBTRACT -> Word.SUBTRACT;
      case MULTIPLY -> Word.MULTIPLY;
      default -> null;
    };
  }

  /** In the counter: 0, 1, or 2 for anything else. */
  private int degree(Atom atom) {
    Linear form = linear.get(atom);
    if (form != null) {
      return form.degree();
    }
    return wideCounter.equals(atom) ? 1 : boundInside.contains(atom) ? 2 : 0;
  }

  private int size(Atom atom) {
    Linear form = linear.get(atom);
    return form == null ? 0 : form.size();
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    List<Atom> operands = new ArrayList<>(expr.operands());
    if (expr instanceof Jump<Represented>) {
      operands.set(shape.counter(), code.let(Word.ADD, counter, Scalar.word(1)));
    } else if (CountingLoop.isIndexed(expr) && admit(operands.get(1))) {
      operands.set(1, code.let(Word.WIDEN, inInts(operands.get(1))));
    } else {
      return withNewBlocks(expr);
    }
    return expr.withOperands(operands);
  }

  private boolean admit(Atom index) {
    return wideCounter.equals(index)
        || indexes.contains(index)
        || (degree(index) == 1 && indexes.size() < MAX_INDEXES && indexes.add(index));
  }
}
