package gtlc.backend.lower;

import gtlc.backend.abi.JvmLimits;
import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.SiteTable;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.Origin;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Tables;
import gtlc.backend.ir.represented.Variant;
import gtlc.frontend.tree.Primitive;
import gtlc.runtime.value.Tags;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers one operation at a time. Each case adds its steps, and gives its value as it comes. */
final class OperationLowering implements Core.Visitor<Atom> {
  private final Coercions coercions;
  private final Flow flow;
  private final Representations reps;
  private final Coder<Represented> code;
  private final SiteTable sites = new SiteTable();
  private final CastLowering casts;
  private final StoreLowering stores;

  /** Of the operation at hand: its lowered operands, and the pool that it gives its value to. */
  private List<Atom> operands = List.of();

  private Pool wanted;

  OperationLowering(
      Coercions coercions, Representations reps, Coder<Represented> code, boolean counting) {
    this.coercions = coercions;
    this.flow = coercions.flow();
    this.reps = reps;
    this.code = code;
    this.casts = new CastLowering(coercions, reps, code, sites, counting);
    this.stores =
        new StoreLowering(
            coercions, reps, code, sites, new CellLowering(coercions, casts, code, sites));
    this.wanted = flow.result(coercions.program().main().symbol());
  }

  Atom lower(Do<Core> operation, List<Atom> lowered, Pool pool) {
    operands = lowered;
    wanted = pool;
    return code.convert(operation.operator().accept(this, operation), reps.of(pool));
  }

  Tables tables() {
    return new Tables(
        sites.sites(),
        sites.data(),
        casts.data(),
        casts.isCounting(),
        reps.wrapped(),
        coercions.program().strategy().mergesCasts(),
        coercions.tightens());
  }

  /** The values in these representations or, if they are too many, in one array. */
  List<Atom> pack(List<Atom> values, List<Rep> parameters) {
    return JvmLimits.isWide(values.size())
        ? List.of(code.arrayOf(values))
        : code.convert(values, parameters);
  }

  private Atom emit(Represented operator, List<Atom> values, Do<Core> use) {
    return code.let("t", operator.result(), code.op(operator, values, use.span()));
  }

  /** The family of the first operand, unless no value gets there. */
  private @Nullable Family subject(Do<Core> use) {
    return flow.of(use.operand(0)).family(StaticType.of(use.operand(0)).tag());
  }

  private Family made(int tag) {
    return Objects.requireNonNull(wanted.family(tag));
  }

  @Override
  public Atom visit(Core.Compute compute, Do<Core> use) {
    Primitive primitive = compute.primitive();
    int site = canFail(primitive) ? sites.error(use) : Represented.Compute.CANNOT_FAIL;
    return emit(new Represented.Compute(primitive, site), operands, use);
  }

  private boolean canFail(Primitive primitive) {
    boolean divides =
        primitive == Primitive.DIVIDE
            || primitive == Primitive.QUOTIENT
            || primitive == Primitive.REMAINDER;
    if (divides && operands.get(1) instanceof Constant divisor) {
      return Objects.equals(divisor.value(), 0L);
    }
    return primitive.canFail();
  }

  /** A test with one possible answer is that answer, but not at {@code -O0}. */
  @Override
  public Atom visit(Core.Test test, Do<Core> use) {
    Pool pool = flow.of(use.operand(0));
    int kind = test.kind();
    Set<Integer> tags = new HashSet<>(pool.isCrowded() ? List.of() : pool.tags());
    boolean mayFail = tags.removeIf(tag -> Tags.kind(tag) != kind);
    if (flow.level() == Level.OPTIMIZED && !pool.isCrowded() && (tags.isEmpty() || !mayFail)) {
      return Scalar.constant(!tags.isEmpty());
    }
    Atom value = code.boxed(operands.get(0));
    if ((kind == Tags.BOX && pool.holds(Tags.MBOX))
        || (kind == Tags.VECTOR && pool.holds(Tags.MVECTOR))) {
      return code.let(Routine.HAS_KIND, value, Scalar.word(kind));
    } else if (kind != Tags.FUNCTION && kind != Tags.TUPLE) {
      return code.let(reps.test(List.of(pool), kind), value);
    }
    // To test for one final class is cheapest, and tells the JIT the most.
    Represented.Is only =
        tags.size() == 1 ? reps.test(List.of(pool), tags.iterator().next()) : null;
    Routine any = kind == Tags.TUPLE ? Routine.IS_TUPLE : Routine.IS_FUNCTION;
    return code.let(only != null && only.known() != null ? only : any, value);
  }

  @Override
  public Atom visit(Core.Cast cast, Do<Core> use) {
    Represented check = casts.check(cast, flow.of(use.operand(0)), wanted);
    return check == null ? operands.get(0) : emit(check, List.of(code.boxed(operands.get(0))), use);
  }

  @Override
  public Atom visit(Core.Apply apply, Do<Core> use) {
    Family family = subject(use);
    if (family == null) {
      return code.let(Routine.UNREACHABLE);
    }
    Protocol protocol = reps.protocol(family);
    List<Atom> arguments = pack(operands.subList(1, operands.size()), protocol.parameters());
    return emit(
        new Represented.Apply(protocol), Lists.concat(operands.subList(0, 1), arguments), use);
  }

  @Override
  public Atom visit(Core.MakeTuple tuple, Do<Core> use) {
    if (JvmLimits.isWide(operands.size())) {
      return code.let(Routine.WIDE_TUPLE, code.arrayOf(operands));
    }
    Variant variant = reps.variant(flow.made(use));
    return emit(new Represented.Make(variant), code.convert(operands, variant.fields()), use);
  }

  @Override
  public Atom visit(Core.Refine refine, Do<Core> use) {
    return operands.get(0);
  }

  @Override
  public Atom visit(Core.Field field, Do<Core> use) {
    List<Rep> held = reps.of(flow.of(use.operand(0)).families());
    return held.isEmpty()
        ? code.let(Routine.UNREACHABLE)
        : new TupleLowering(code, operands.get(0), field.index()).field(held);
  }

  @Override
  public Atom visit(Core.ProjectField field, Do<Core> use) {
    return casts.projectField(field, operands.get(0), flow.of(use.operand(0)));
  }

  @Override
  public Atom visit(Core.Store store, Do<Core> use) {
    Family family = store.operation().allocates() ? made(store.tag()) : subject(use);
    return family == null
        ? code.let(Routine.UNREACHABLE)
        : stores.lower(store, use, family, operands);
  }

  @Override
  public Atom visit(Core.EmptyBox box, Do<Core> use) {
    Variant variant = reps.variant(made(Tags.BOX));
    return code.let(new Represented.Make(variant), variant.fields().get(0).dummy());
  }

  @Override
  public Atom visit(Core.ReadTooEarly read, Do<Core> use) {
    List<Atom> details =
        List.of(Scalar.string(read.variable().name()), Scalar.word(sites.error(use)));
    return emit(Routine.READ_TOO_EARLY, details, use);
  }

  @Override
  public Atom visit(Core.Blame blame, Do<Core> use) {
    Origin origin = blame.origin();
    return code.let(Routine.BLAME, Scalar.word(sites.label(origin, origin.label().negated())));
  }

  @Override
  public Atom visit(Core.Print print, Do<Core> use) {
    int tag = StaticType.of(use.operand(0)).tag();
    if (Tags.isStore(tag) || Tags.isFunction(tag)) {
      String name =
          switch (tag) {
            case Tags.BOX -> "GReference";
            case Tags.VECTOR -> "GVector";
            case Tags.MBOX -> "MReference";
            case Tags.MVECTOR -> "MVector";
            default -> "Function";
          };
      return code.let(Routine.PRINT_TEXT, Scalar.string(name + " : ?\n"));
    }
    String name = tag == TypeTags.ANY ? "Dynamic" : Tags.isTuple(tag) ? "Tuple" : Tags.name(tag);
    return code.let(Routine.PRINT_RESULT, code.boxed(operands.get(0)), Scalar.string(name + " : "));
  }
}
