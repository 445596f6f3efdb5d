package gtlc.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The intermediate form. Its control structure is the same in every pass. What changes is the
 * operators: {@link Operation}s of the language before lowering, when every kind is a reference,
 * and {@link Instruction}s of the JVM after it.
 */
sealed interface Node {
  Kind kind();

  /** A {@code Long}, {@code Double}, {@code Boolean} or {@code Integer}; null for unit. */
  record Constant(Kind kind, @Nullable Object value) implements Node {
    static Constant unit() {
      return new Constant(Kind.REFERENCE, null);
    }

    static Constant ofInt(int value) {
      return new Constant(Kind.INT, value);
    }

    static Constant ofLong(long value) {
      return new Constant(Kind.LONG, value);
    }

    /** A value for a place that needs one but will never use it. */
    static Constant dummy(Kind kind) {
      return switch (kind) {
        case LONG -> ofLong(0);
        case DOUBLE -> new Constant(kind, 0.0);
        case BOOLEAN -> new Constant(kind, false);
        case INT -> ofInt(0);
        case REFERENCE -> unit();
      };
    }
  }

  record Read(Local local) implements Node {
    @Override
    public Kind kind() {
      return local.kind;
    }
  }

  record Block(Kind kind, List<Step> steps, Node result) implements Node {
    static Node of(List<Step> steps, Node result) {
      return steps.isEmpty() ? result : new Block(result.kind(), steps, result);
    }
  }

  record If(Kind kind, Node test, Node then, Node otherwise) implements Node {
    If(Node test, Node then, Node otherwise) {
      this(then.kind(), test, then, otherwise);
    }
  }

  /** No key is in two arms. */
  record Switch(Kind kind, Node key, List<Arm> arms, Node otherwise) implements Node {
    Switch(Node key, List<Arm> arms, Node otherwise) {
      this(otherwise.kind(), key, arms, otherwise);
    }
  }

  record Repeat(Local index, Node from, Node below, Local accumulator, Node start, Node body)
      implements Node {
    @Override
    public Kind kind() {
      return accumulator.kind;
    }

    /** Whether each turn ends with the very value that it began with. */
    boolean keepsAccumulator() {
      return body instanceof Block block
          && block.result() instanceof Read read
          && read.local().equals(accumulator);
    }
  }

  /** A direct call of a known function. */
  record Call(Symbol function, List<Node> arguments, int line) implements Node {
    @Override
    public Kind kind() {
      return function.result;
    }
  }

  /** A tail call of a function whose body is in the same method: a {@code goto}. */
  record Jump(Symbol function, List<Node> arguments) implements Node {
    @Override
    public Kind kind() {
      return function.result;
    }
  }

  /** A known function as a value. What it captures is listed once closures are converted. */
  record Closure(Symbol function, List<Node> captured) implements Node {
    Closure(Symbol function) {
      this(function, List.of());
    }

    @Override
    public Kind kind() {
      return Kind.REFERENCE;
    }
  }

  /** Evaluates the operands from left to right, and applies the operator. Line 0 is unknown. */
  record Op(Kind kind, Operator operator, List<Node> operands, int line) implements Node {
    Op(Operator operator, List<Node> operands, int line) {
      this(operator.result(), operator, operands, line);
    }

    static Op of(Operator operator, Node... operands) {
      return new Op(operator, List.of(operands), 0);
    }
  }

  sealed interface Operator permits Operation, Instruction {
    Kind result();
  }

  record Arm(List<Long> keys, Node body) {}

  /** A step of a block. What it binds is in scope for the rest of the block. */
  sealed interface Step {}

  /** Without a variable, the value is computed for its effects. */
  record Let(@Nullable Local local, Node value) implements Step {}

  /** Functions that may refer to each other. */
  record Define(List<Definition> group) implements Step {}

  record Definition(Symbol symbol, List<Local> parameters, Node body) {
    Definition withBody(Node newBody) {
      return new Definition(symbol, parameters, newBody);
    }
  }
}
