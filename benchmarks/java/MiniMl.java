import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** An interpreter for a small functional language. The twin of mini-ml.gtlc. */
public final class MiniMl {
  private MiniMl() {}

  private sealed interface Value {}

  private record IntValue(long value) implements Value {}

  private record BoolValue(boolean value) implements Value {}

  private enum Nil implements Value {
    NIL
  }

  private record Pair(Value first, Value rest) implements Value {}

  private sealed interface Callable extends Value {
    Value apply(Value argument);
  }

  private record Closure(int parameter, Expr body, Env env) implements Callable {
    @Override
    public Value apply(Value argument) {
      return body.evaluate(new Env(parameter, argument, env));
    }
  }

  private record RecursiveClosure(int self, int parameter, Expr body, Env env) implements Callable {
    @Override
    public Value apply(Value argument) {
      return body.evaluate(new Env(parameter, argument, new Env(self, this, env)));
    }
  }

  /** The empty environment is null. */
  private record Env(int name, Value value, Env rest) {}

  private enum UnaryOperator {
    HEAD,
    TAIL,
    IS_NIL
  }

  private enum BinaryOperator {
    PLUS,
    MINUS,
    TIMES,
    MODULO,
    LESS,
    PAIR
  }

  private sealed interface Expr {
    Value evaluate(Env env);
  }

  private record Constant(Value value) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return value;
    }
  }

  private record Variable(int name) implements Expr {
    @Override
    public Value evaluate(Env env) {
      while (env.name() != name) {
        env = env.rest();
      }
      return env.value();
    }
  }

  private record Function(int parameter, Expr body) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return new Closure(parameter, body, env);
    }
  }

  private record Call(Expr callee, Expr argument) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return ((Callable) callee.evaluate(env)).apply(argument.evaluate(env));
    }
  }

  private record Branch(Expr test, Expr yes, Expr no) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return ((BoolValue) test.evaluate(env)).value() ? yes.evaluate(env) : no.evaluate(env);
    }
  }

  private record Bind(int name, Expr value, Expr body) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return body.evaluate(new Env(name, value.evaluate(env), env));
    }
  }

  private record Recursive(int self, int parameter, Expr body) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return new RecursiveClosure(self, parameter, body, env);
    }
  }

  private record Unary(UnaryOperator operator, Expr operand) implements Expr {
    @Override
    public Value evaluate(Env env) {
      Value value = operand.evaluate(env);
      return switch (operator) {
        case HEAD -> ((Pair) value).first();
        case TAIL -> ((Pair) value).rest();
        case IS_NIL -> new BoolValue(value == Nil.NIL);
      };
    }
  }

  private record Binary(BinaryOperator operator, Expr left, Expr right) implements Expr {
    @Override
    public Value evaluate(Env env) {
      Value a = left.evaluate(env);
      Value b = right.evaluate(env);
      return switch (operator) {
        case PLUS -> new IntValue(asInt(a) + asInt(b));
        case MINUS -> new IntValue(asInt(a) - asInt(b));
        case TIMES -> new IntValue(asInt(a) * asInt(b));
        case MODULO -> new IntValue(asInt(a) % asInt(b));
        case LESS -> new BoolValue(asInt(a) < asInt(b));
        case PAIR -> new Pair(a, b);
      };
    }
  }

  private static long asInt(Value value) {
    return ((IntValue) value).value();
  }

  private static Expr number(long n) {
    return new Constant(new IntValue(n));
  }

  private static Expr plus(Expr a, Expr b) {
    return new Binary(BinaryOperator.PLUS, a, b);
  }

  private static Expr minus(Expr a, Expr b) {
    return new Binary(BinaryOperator.MINUS, a, b);
  }

  private static Expr less(Expr a, Expr b) {
    return new Binary(BinaryOperator.LESS, a, b);
  }

  private static Expr pair(Expr a, Expr b) {
    return new Binary(BinaryOperator.PAIR, a, b);
  }

  private static final int SELF = 0;
  private static final int N = 1;
  private static final int F = 2;
  private static final int XS = 3;
  private static final int RANGE = 4;
  private static final int MAP = 5;
  private static final int SUM = 6;
  private static final int FIB = 7;

  /** Maps n to the sum of x * n + fib(x mod 8) over x from 1 to n. */
  private static Expr program() {
    Expr self = new Variable(SELF);
    Expr n = new Variable(N);
    Expr xs = new Variable(XS);
    Expr nil = new Constant(Nil.NIL);
    Expr isNil = new Unary(UnaryOperator.IS_NIL, xs);
    Expr head = new Unary(UnaryOperator.HEAD, xs);
    Expr onTail = new Call(self, new Unary(UnaryOperator.TAIL, xs));
    Expr onPrevious = new Call(self, minus(n, number(1)));
    Expr range = new Branch(less(n, number(1)), nil, pair(n, onPrevious));
    Expr map = new Branch(isNil, nil, pair(new Call(new Variable(F), head), onTail));
    Expr sum = new Branch(isNil, number(0), plus(head, onTail));
    Expr fib =
        new Branch(less(n, number(2)), n, plus(onPrevious, new Call(self, minus(n, number(2)))));
    Expr term =
        plus(
            new Binary(BinaryOperator.TIMES, xs, n),
            new Call(new Variable(FIB), new Binary(BinaryOperator.MODULO, xs, number(8))));
    Expr terms =
        new Call(
            new Call(new Variable(MAP), new Function(XS, term)), new Call(new Variable(RANGE), n));
    Expr program = new Function(N, new Call(new Variable(SUM), terms));
    program = new Bind(FIB, new Recursive(SELF, N, fib), program);
    program = new Bind(SUM, new Recursive(SELF, XS, sum), program);
    program = new Bind(MAP, new Function(F, new Recursive(SELF, XS, map)), program);
    return new Bind(RANGE, new Recursive(SELF, N, range), program);
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int rounds = Integer.parseInt(input.readLine().strip());
    Callable main = (Callable) program().evaluate(null);
    long sum = 0;
    for (int round = 0; round < rounds; round++) {
      sum = (sum * 31 + asInt(main.apply(new IntValue(round % 100)))) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
