package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Word;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is known of each variable from how it was made, and the operations that this decides. */
final class Facts implements Represented.Visitor<Expr<Represented>> {
  private final SideTable<Expr<Represented>> made = new SideTable<>();

  /** At {@code -O0} every check stays, even one whose answer is plain. */
  private final boolean foldsChecks;

  private Do<Represented> use = new Do<>(Routine.UNREACHABLE, List.of(), null);

  Facts(Level level) {
    this.foldsChecks = level == Level.OPTIMIZED;
  }

  void learn(Var variable, Expr<Represented> value) {
    made.put(variable, value);
  }

  /** Something simpler that does the same, or the operation itself. */
  Expr<Represented> fold(Do<Represented> operation) {
    use = operation;
    return operation.operator().accept(this);
  }

  private @Nullable Expr<Represented> origin(Atom atom) {
    return atom instanceof Var variable ? made.get(variable) : null;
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
    Atom field = field(get, use.operand(0));
    return field == null ? use : new Values<>(field);
  }

  @Override
  public Expr<Represented> visit(Represented.Is test) {
    int tag = Rep.of(unconverted(use.operand(0))).tag();
    return !foldsChecks || tag == TypeTags.ANY
        ? use
        : new Values<>(Scalar.constant(tag == test.tag()));
  }

  @Override
  public Expr<Represented> visit(Represented.Check check) {
    if (!foldsChecks || check.probes().isEmpty()) {
      return use;
    }
    List<Represented.Check.Probe> open = new ArrayList<>(check.probes());
    if (!open.removeIf(this::passes)) {
      return use;
    }
    return open.isEmpty()
        ? new Values<>(use.operand(0))
        : new Do<>(new Represented.Check(check.cast(), open), use.operands(), use.span());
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
    return Rep.of(value).tag() == probe.test().tag();
  }

  @Override
  public Expr<Represented> visit(Represented.Apply apply) {
    if (origin(use.operand(0)) instanceof Closure<Represented> closure) {
      List<Atom> arguments = use.operands().subList(1, use.operands().size());
      return new Call<>(closure.function(), arguments, Objects.requireNonNull(use.span()));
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
  public Expr<Represented> visit(Represented.SetBox set) {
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
