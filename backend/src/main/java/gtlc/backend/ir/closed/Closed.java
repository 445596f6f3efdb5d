package gtlc.backend.ir.closed;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import java.util.List;

/** The operators of the Closed form. */
public sealed interface Closed extends Operator {
  List<Rep> parameters();

  Rep result();

  Effect effect();

  <R> R accept(Visitor<R> visitor);

  static Coder<Closed> coder(Supply supply) {
    return new Coder<>(supply, Plain::new);
  }

  default boolean isCast() {
    return false;
  }

  /** A case for each operator. */
  interface Visitor<R> {
    R visit(Plain plain);

    R visit(Captured captured);

    R visit(IsClosure test);

    R visit(AsClosure known);

    R visit(CountedApply apply);

    R visit(Poll poll);

    R visit(Release release);
  }

  /** An operator that the Represented form has too. */
  record Plain(Represented operator) implements Closed {
    @Override
    public boolean isCast() {
      return operator.isCast();
    }

    @Override
    public List<Rep> parameters() {
      return operator.parameters();
    }

    @Override
    public Rep result() {
      return operator.result();
    }

    @Override
    public Effect effect() {
      return operator.effect();
    }

    @Override
    public String text() {
      return operator.text();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A value that a closure holds. */
  record Captured(Lambda lambda, int index) implements Closed {
    @Override
    public List<Rep> parameters() {
      return List.of(lambda.protocol());
    }

    @Override
    public Rep result() {
      return lambda.captured().get(index);
    }

    @Override
    public Effect effect() {
      return Effect.NONE;
    }

    @Override
    public String text() {
      return "captured[" + index + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Whether a closure is of this kind. */
  record IsClosure(Lambda lambda) implements Closed {
    @Override
    public List<Rep> parameters() {
      return List.of(lambda.protocol());
    }

    @Override
    public Rep result() {
      return Scalar.BOOLEAN;
    }

    @Override
    public Effect effect() {
      return Effect.NONE;
    }

    @Override
    public String text() {
      return "is-closure";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The same closure, where it is known to be of this kind. */
  record AsClosure(Lambda lambda) implements Closed {
    @Override
    public List<Rep> parameters() {
      return List.of(lambda.protocol());
    }

    @Override
    public Rep result() {
      return lambda.protocol();
    }

    @Override
    public Effect effect() {
      return Effect.NONE;
    }

    @Override
    public String text() {
      return "as-closure";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Operands: a closure, its arguments, and the depth of Note [Tail calls]. */
  record CountedApply(Protocol protocol) implements Closed {
    @Override
    public List<Rep> parameters() {
      return Lists.concat(new Represented.Apply(protocol).parameters(), List.of(Scalar.INT));
    }

    @Override
    public Rep result() {
      return protocol.result();
    }

    @Override
    public Effect effect() {
      return Effect.UNBOUNDED;
    }

    @Override
    public String text() {
      return "counted-apply";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Looks at the flag of Note [Endless recursion]. */
  record Poll() implements Closed {
    @Override
    public List<Rep> parameters() {
      return List.of();
    }

    @Override
    public Rep result() {
      return Scalar.UNIT;
    }

    @Override
    public Effect effect() {
      return Effect.ACTION;
    }

    @Override
    public String text() {
      return "poll";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Lets go of its operands, as soon as the expression after it has taken its own. */
  record Release(List<Rep> parameters) implements Closed {
    @Override
    public Rep result() {
      return Scalar.UNIT;
    }

    @Override
    public Effect effect() {
      return Effect.ACTION;
    }

    @Override
    public String text() {
      return "release";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
