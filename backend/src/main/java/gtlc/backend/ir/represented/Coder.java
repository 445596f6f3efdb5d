package gtlc.backend.ir.represented;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.tree.Builder;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds operations on represented values, in this form or in the next. */
public final class Coder<O extends Operator> extends Builder<O> {
  private final Function<Represented, O> lift;

  public Coder(Supply supply, Function<Represented, O> lift) {
    super(supply);
    this.lift = lift;
  }

  public static Coder<Represented> of(Supply supply) {
    return new Coder<>(supply, operator -> operator);
  }

  public Do<O> op(Represented operator, Atom... operands) {
    return op(operator, List.of(operands), null);
  }

  public Do<O> op(Represented operator, List<Atom> operands, @Nullable Span span) {
    return new Do<>(lift.apply(operator), operands, span);
  }

  /** Adds an operation, and gives its result. */
  public Atom let(Represented operator, Atom... operands) {
    return let("t", operator.result(), op(operator, operands));
  }

  public Atom compute(Primitive primitive, Atom... operands) {
    return let(new Represented.Compute(primitive), operands);
  }

  public Atom convert(Atom value, Rep wanted) {
    Rep own = Rep.of(value);
    return own.equals(wanted) ? value : let(new Represented.Convert(own, wanted), value);
  }

  /** An expression of one representation, in another. */
  public Expr<O> convert(Expr<O> value, Rep own, Rep wanted) {
    return own.equals(wanted)
        ? value
        : op(new Represented.Convert(own, wanted), let("t", own, value));
  }

  public List<Atom> convert(List<? extends Atom> values, List<Rep> wanted) {
    Iterator<Rep> next = wanted.iterator();
    return Lists.map(values, value -> convert(value, next.next()));
  }

  public Atom boxed(Atom value) {
    return convert(value, Scalar.ANY);
  }

  /** A field of a tuple that is of one of these variants. */
  public Atom select(List<Variant> variants, int index, Atom tuple) {
    Rep join = Rep.join(Lists.map(variants, variant -> variant.fields().get(index)));
    return select(variants, index, tuple, join);
  }

  public Atom select(List<Variant> variants, int index, Atom tuple, Rep wanted) {
    Variant first = variants.get(0);
    return variants.size() == 1
        ? convert(let(new Represented.Get(first, index), convert(tuple, first)), wanted)
        : let(new Represented.Select(variants, index, wanted), boxed(tuple));
  }

  public Atom arrayOf(List<? extends Atom> values) {
    Atom array = let(Routine.NEW_ARRAY, Scalar.word(values.size()));
    for (int i = 0; i < values.size(); i++) {
      store(array, i, values.get(i));
    }
    return array;
  }

  public void store(Atom array, int index, Atom value) {
    let(Routine.ARRAY_SET, array, Scalar.word(index), boxed(value));
  }

  /** Binds a variable to an element of an array. */
  public void load(Var variable, Atom array, int index) {
    Expr<O> element = op(Routine.ARRAY_GET, array, Scalar.word(index));
    add(new Let<>(variable, convert(element, Scalar.ANY, Rep.of(variable))));
  }

  public If<O> branch(Atom test, Supplier<Expr<O>> then, Supplier<Expr<O>> otherwise) {
    return new If<>(test, block(then), block(otherwise));
  }
}
