package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.frontend.tree.Primitive;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A field of a tuple that may be of several variants. A test of that field is often decided by the
 * variant alone, and then becomes a test of the tuple's class.
 */
record Selection(Coder<Represented> code, Represented.Select select, Atom tuple) {
  /** Whether tests of its value can be answered by classes. */
  boolean isDiscriminant() {
    return select.index() == 0
        && where(variant -> field(variant).equals(select.result())).equals(select.variants())
        && select.result() != Scalar.ANY
        && select.variants().stream().anyMatch(variant -> !variant.discriminants().isEmpty());
  }

  /** A chain of tests, one for each block but the last. The function gives what a block becomes. */
  Expr<Represented> choose(
      Switch<Represented> choice, int index, UnaryOperator<Block<Represented>> arm) {
    if (index == choice.cases().size()) {
      Block<Represented> last = arm.apply(choice.blocks().get(index));
      last.steps().forEach(code::add);
      return last.result();
    }
    Atom test = code.let("t", Scalar.BOOLEAN, isAmong(choice.cases().get(index)));
    return new If<>(
        test,
        arm.apply(choice.blocks().get(index)),
        code.block(() -> choose(choice, index + 1, arm)));
  }

  Expr<Represented> isAmong(List<?> keys) {
    return isAny(
        where(variant -> variant.mayStartWith(keys)),
        variant ->
            !variant.discriminants().isEmpty() && keys.containsAll(variant.discriminants())
                ? null
                : () -> storedIsAmong(variant, keys));
  }

  /** Does a check of the field only if the tuple is of no variant that is sure to pass it. */
  boolean guard(Do<Represented> check, Predicate<Rep> passes) {
    List<Variant> passing = where(variant -> passes.test(field(variant)));
    if (passing.isEmpty()) {
      return false;
    }
    // The test that the field is there at all can wait too, if nothing has come since.
    List<Step<Represented>> read = code.takeBackIf(2, this::isRequiredAndSelected);
    Supplier<Expr<Represented>> slow =
        () -> {
          read.stream().limit(1).forEach(code::add);
          return check.withOperands(
              List.of(code.let(Routine.ANY_FIELD, tuple, Scalar.word(select.index()))));
        };
    Atom isSure = code.let("t", Scalar.BOOLEAN, isAny(passing, variant -> null));
    code.let("t", Scalar.ANY, code.branch(isSure, () -> new Values<>(Scalar.ANY.dummy()), slow));
    read.stream().skip(1).forEach(code::add);
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isRequiredAndSelected(List<Step<Represented>> steps) {
    return steps.get(0) instanceof Let<Represented> first
        && first.value() instanceof Do<Represented> test
        && test.operator() instanceof Represented.RequireField require
        && require.index() == select.index()
        && test.operand(0).equals(tuple)
        && steps.get(1) instanceof Let<Represented> second
        && second.value() instanceof Do<Represented> read
        && read.operator() == select
        && read.operand(0).equals(tuple);
  }

  /** The field, where it is known that it can be held in this way. That rules out some variants. */
  @Nullable Atom as(Rep wanted) {
    List<Variant> fitting =
        where(variant -> field(variant).equals(wanted) || field(variant) == Scalar.ANY);
    return fitting.isEmpty() ? null : code.select(fitting, select.index(), tuple, wanted);
  }

  private Rep field(Variant variant) {
    return variant.fields().get(select.index());
  }

  private List<Variant> where(Predicate<Variant> holds) {
    return select.variants().stream().filter(holds).toList();
  }

  /** What else must hold of a tuple of some variant, if anything. */
  private interface Condition {
    @Nullable Supplier<Expr<Represented>> of(Variant variant);
  }

  private Expr<Represented> isAny(List<Variant> possible, Condition condition) {
    if (possible.isEmpty()) {
      return new Values<>(Scalar.constant(false));
    }
    Variant variant = possible.get(0);
    Expr<Represented> isIt = code.op(new Represented.Is(variant.tag(), variant), tuple);
    Supplier<Expr<Represented>> more = condition.of(variant);
    if (more == null && possible.size() == 1) {
      return isIt;
    }
    return code.branch(
        code.let("t", Scalar.BOOLEAN, isIt),
        more == null ? () -> new Values<>(Scalar.constant(true)) : more,
        () -> isAny(possible.subList(1, possible.size()), condition));
  }

  private Expr<Represented> storedIsAmong(Variant variant, List<?> keys) {
    Atom first = code.select(List.of(variant), 0, tuple);
    if (first.sort() == Scalar.BOOLEAN) {
      return new Values<>(first);
    }
    List<Long> numbers = Lists.map(keys, Long.class::cast);
    if (numbers.size() == 1) {
      return code.op(
          new Represented.Compute(Primitive.EQUAL), first, Scalar.constant(numbers.get(0)));
    }
    return new Switch<>(
        first,
        List.of(numbers),
        Lists.map(List.of(true, false), truth -> Block.of(new Values<>(Scalar.constant(truth)))));
  }
}
