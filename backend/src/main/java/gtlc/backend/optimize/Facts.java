package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Word;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known of each variable from how it was made, and the operations that this decides. */
final class Facts implements Represented.Visitor<Expr<Represented>> {
  private final SideTable<Expr<Represented>> made = new SideTable<>();

  /** At {@code -O0} every check stays, even one whose answer is plain. */
  private final boolean foldsChecks;

  private Do<Represented> use = new Do<>(Routine.UNREACHABLE, List.of(), null);

  private final Coder<Represented> code;
  private final SideTable<Integer> readIn = new SideTable<>();
  private int stretch;
  private int stretches;

  Facts(Coder<Represented> code, Level level) {
    this.code = code;
    this.foldsChecks = level == Level.OPTIMIZED;
  }

  void learn(Var variable, Expr<Represented> value) {
    made.put(variable, value);
    if (value instanceof Do<Represented> read && read.operator() instanceof Represented.Select) {
      readIn.put(variable, stretch);
    }
  }

  /** Starts a stretch of code that the heap may have grown before. */
  void startStretch() {
    stretch = ++stretches;
  }

  int stretches() {
    return stretches;
  }

  /** What happens in the block does not come before whatever follows. */
  Block<Represented> aside(Supplier<Block<Represented>> block) {
    int before = stretch;
    Block<Represented> made = block.get();
    stretch = before;
    return made;
  }

  /** Something simpler that does the same, or the operation itself. */
  Expr<Represented> fold(Do<Represented> operation) {
    use = operation;
    return operation.operator().accept(this);
  }

  /** The maximum or minimum, if the branches only give the two integers that the test compares. */
  @Nullable Expr<Represented> extreme(Atom test, List<Block<Represented>> branches) {
    if (!(origin(test) instanceof Do<Represented> comparison
        && comparison.operator() instanceof Represented.Compute compute)) {
      return null;
    }
    List<Atom> given = new ArrayList<>();
    for (Block<Represented> branch : branches) {
      if (!branch.steps().isEmpty() || !(branch.result() instanceof Values<Represented>)) {
        return null;
      }
      given.addAll(branch.result().operands());
    }
    Primitive order = compute.primitive();
    boolean isGreater = order == Primitive.GREATER || order == Primitive.GREATER_OR_EQUAL;
    boolean isLess = order == Primitive.LESS || order == Primitive.LESS_OR_EQUAL;
    List<Atom> compared = comparison.operands();
    if (!(isGreater || isLess)
        || !(given.equals(compared) || given.equals(List.of(compared.get(1), compared.get(0))))) {
      return null;
    }
    return code.op(isGreater == given.equals(compared) ? Routine.MAX : Routine.MIN, given, null);
  }

  private @Nullable Expr<Represented> origin(Atom atom) {
    return atom instanceof Var variable ? made.get(variable) : null;
  }

  /**
   * What the atom is, if it is a field of a tuple of several variants. To look at the tuple again
   * keeps it alive, so that is done only within one stretch.
   */
  private @Nullable Selection selection(Atom atom) {
    return origin(atom) instanceof Do<Represented> read
            && read.operator() instanceof Represented.Select select
            && readIn.require((Var) atom) == stretch
        ? new Selection(code, select, read.operand(0))
        : null;
  }

  @Nullable Selection discriminant(Atom atom) {
    Selection selection = selection(atom);
    return selection != null && selection.isDiscriminant() ? selection : null;
  }

  /** The value as it was before any conversion. */
  private Atom unconverted(Atom atom) {
    return origin(atom) instanceof Do<Represented> made
            && made.operator() instanceof Represented.Convert
        ? made.operand(0)
        : atom;
  }

  private @Nullable Atom field(Represented.Get get, Atom tuple) {
    return origin(tuple) instanceof Do<Represented> made
            && made.operator() instanceof Represented.Make make
            && make.variant().equals(get.variant())
            && make.variant().isTuple()
        ? made.operand(get.index())
        : null;
  }

  @Override
  public Expr<Represented> visit(Represented.Compute compute) {
    List<Atom> operands = use.operands();
    for (int i = 0; compute.primitive() == Primitive.EQUAL && i < 2; i++) {
      Selection first = discriminant(operands.get(i));
      if (first != null && operands.get(1 - i) instanceof Constant key && key.value() != null) {
        return first.isAmong(List.of(key.value()));
      }
    }
    if (operands.isEmpty()
        || !(operands.get(0) instanceof Constant first)
        || !(operands.get(operands.size() - 1) instanceof Constant last)) {
      return use;
    }
    Constant result = null;
    if (first.value() instanceof Long left && last.value() instanceof Long right) {
      result = compute(compute.primitive(), left, right);
    } else if (compute.primitive() == Primitive.NOT && first.value() instanceof Boolean truth) {
      result = Scalar.constant(!truth);
    }
    return result == null ? use : new Values<>(result);
  }

  /** Only what decides tests. The JIT folds the rest as well as we could. */
  private static @Nullable Constant compute(Primitive primitive, long left, long right) {
    return switch (primitive) {
      case ADD -> Scalar.constant(left + right);
      case SUBTRACT -> Scalar.constant(left - right);
      case MULTIPLY -> Scalar.constant(left * right);
      case LESS -> Scalar.constant(left < right);
      case LESS_OR_EQUAL -> Scalar.constant(left <= right);
      case EQUAL -> Scalar.constant(left == right);
      case GREATER -> Scalar.constant(left > right);
      case GREATER_OR_EQUAL -> Scalar.constant(left >= right);
      default -> null;
    };
  }

  @Override
  public Expr<Represented> visit(Represented.Convert convert) {
    Selection selection = convert.from() == Scalar.ANY ? selection(use.operand(0)) : null;
    Atom field = selection == null ? null : selection.as(convert.to());
    if (field != null) {
      return code.takeBack(List.of(field));
    }
    Atom source = unconverted(use.operand(0));
    Rep from = Rep.of(source);
    if (from.equals(convert.to())) {
      return new Values<>(source);
    }
    return from.equals(convert.from())
        ? use
        : new Do<>(new Represented.Convert(from, convert.to()), List.of(source), use.span());
  }

  @Override
  public Expr<Represented> visit(Represented.Get get) {
    Atom constant = get.variant().constant(get.index());
    Atom field = constant != null ? constant : field(get, use.operand(0));
    return field == null || isNewBox(field) ? use : new Values<>(field);
  }

  /** One that is reached only through its tuple can become a field of it. */
  private boolean isNewBox(Atom atom) {
    return origin(atom) instanceof Do<Represented> made
        && made.operator() instanceof Represented.Make make
        && !make.variant().isTuple();
  }

  @Override
  public Expr<Represented> visit(Represented.Select select) {
    Atom tuple = unconverted(use.operand(0));
    if (tuple.sort() instanceof Variant variant && select.variants().contains(variant)) {
      Represented.Get get = new Represented.Get(variant, select.index());
      return code.convert(fold(code.op(get, tuple)), get.result(), select.result());
    }
    Selection selection = new Selection(code, select, use.operand(0));
    return select.result() == Scalar.BOOLEAN && selection.isDiscriminant()
        ? selection.isAmong(List.of(true))
        : use;
  }

  @Override
  public Expr<Represented> visit(Represented.RequireField require) {
    return foldsChecks
            && unconverted(use.operand(0)).sort() instanceof Variant variant
            && require.variants().contains(variant)
        ? new Values<>(Scalar.UNIT.dummy())
        : use;
  }

  @Override
  public Expr<Represented> visit(Represented.Is test) {
    Rep rep = Rep.of(unconverted(use.operand(0)));
    return !foldsChecks || rep == Scalar.ANY
        ? use
        : new Values<>(Scalar.constant(passes(rep, test)));
  }

  private static boolean passes(Rep rep, Represented.Is test) {
    return test.known() instanceof Variant variant ? variant.equals(rep) : rep.tag() == test.tag();
  }

  @Override
  public Expr<Represented> visit(Represented.Check check) {
    Selection selection = selection(use.operand(0));
    if (foldsChecks && selection != null && selection.guard(use, field -> isEnough(field, check))) {
      return new Values<>(use.operand(0));
    }
    List<List<Represented.Check.Probe>> open = new ArrayList<>();
    boolean isSimpler = false;
    for (int i = 0; foldsChecks && i < check.ways().size(); i++) {
      List<Represented.Check.Probe> way = new ArrayList<>(check.ways().get(i));
      isSimpler |= way.removeIf(this::passes);
      if (way.isEmpty()) {
        return new Values<>(use.operand(0));
      }
      open.add(way);
    }
    return isSimpler
        ? new Do<>(
            new Represented.Check(check.cast(), open, check.merges()), use.operands(), use.span())
        : use;
  }

  /** Whether every value that is held in this way passes the check. */
  static boolean isEnough(Rep rep, Represented.Check check) {
    return check.ways().stream()
        .anyMatch(
            way ->
                way.size() == 1 && way.get(0).path().isEmpty() && passes(rep, way.get(0).test()));
  }

  private boolean passes(Represented.Check.Probe probe) {
    Atom value = unconverted(use.operand(0));
    for (Represented.Get get : probe.path()) {
      Atom field = field(get, value);
      if (field == null) {
        return false;
      }
      value = unconverted(field);
    }
    return passes(Rep.of(value), probe.test());
  }

  @Override
  public Expr<Represented> visit(Represented.Apply apply) {
    if (!apply.isInert() && origin(use.operand(0)) instanceof Closure<Represented> closure) {
      Symbol code = closure.function();
      for (Closure.Entry entry : closure.messages()) {
        code = entry.sort().equals(apply.protocol()) ? entry.function() : code;
      }
      List<Atom> arguments = use.operands().subList(1, use.operands().size());
      return new Call<>(code, arguments, Objects.requireNonNull(use.span()));
    }
    return use;
  }

  @Override
  public Expr<Represented> visit(Word word) {
    return use;
  }

  @Override
  public Expr<Represented> visit(Represented.Make make) {
    return use;
  }

  @Override
  public Expr<Represented> visit(Represented.SetField set) {
    return use;
  }

  @Override
  public Expr<Represented> visit(Represented.OnVector access) {
    return use;
  }

  @Override
  public Expr<Represented> visit(Routine routine) {
    return use;
  }

  @Override
  public Expr<Represented> visit(Represented.ReadGlobal read) {
    return use;
  }

  @Override
  public Expr<Represented> visit(Represented.WriteGlobal write) {
    return use;
  }
}
