import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** A tree-walking interpreter for an untyped lambda calculus. The twin of interpreter.gtlc. */
public final class Interpreter {
  private Interpreter() {}

  private sealed interface Value {}

  private record IntValue(long value) implements Value {}

  private record FloatValue(double value) implements Value {}

  private record BoolValue(boolean value) implements Value {}

  private record Closure(Expr body, Env env) implements Value {}

  /** The empty environment is null. */
  private record Env(Value innermost, Env enclosing) {}

  private static double asFloat(Value value) {
    return value instanceof IntValue n ? n.value() : ((FloatValue) value).value();
  }

  private static Value apply(Value function, Value argument) {
    Closure closure = (Closure) function;
    return closure.body().evaluate(new Env(argument, closure.env()));
  }

  private sealed interface Expr {
    Value evaluate(Env env);
  }

  private record Literal(Value value) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return value;
    }
  }

  private record Variable(int depth) implements Expr {
    @Override
    public Value evaluate(Env env) {
      for (int i = 0; i < depth; i++) {
        env = env.enclosing();
      }
      return env.innermost();
    }
  }

  private record Function(Expr body) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return new Closure(body, env);
    }
  }

  private record Call(Expr callee, Expr argument) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return apply(callee.evaluate(env), argument.evaluate(env));
    }
  }

  private record Add(Expr left, Expr right) implements Expr {
    @Override
    public Value evaluate(Env env) {
      Value a = left.evaluate(env);
      Value b = right.evaluate(env);
      return a instanceof IntValue m && b instanceof IntValue n
          ? new IntValue(m.value() + n.value())
          : new FloatValue(asFloat(a) + asFloat(b));
    }
  }

  private record Less(Expr left, Expr right) implements Expr {
    @Override
    public Value evaluate(Env env) {
      Value a = left.evaluate(env);
      Value b = right.evaluate(env);
      return new BoolValue(
          a instanceof IntValue m && b instanceof IntValue n
              ? m.value() < n.value()
              : asFloat(a) < asFloat(b));
    }
  }

  private record Choose(Expr test, Expr yes, Expr no) implements Expr {
    @Override
    public Value evaluate(Env env) {
      return ((BoolValue) test.evaluate(env)).value() ? yes.evaluate(env) : no.evaluate(env);
    }
  }

  private static Expr number(long n) {
    return new Literal(new IntValue(n));
  }

  /** Returns {@code self(self)(n + change)}. */
  private static Expr recur(long change) {
    Expr self = new Variable(1);
    return new Call(new Call(self, self), new Add(new Variable(0), number(change)));
  }

  private static Expr fibonacci() {
    Expr n = new Variable(0);
    Expr half = new Literal(new FloatValue(0.5));
    Expr base = new Choose(new Less(n, half), number(1), half);
    Expr body = new Choose(new Less(n, number(2)), base, new Add(recur(-1), recur(-2)));
    Expr step = new Function(new Function(body));
    return new Call(step, step);
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int rounds = Integer.parseInt(input.readLine().strip());
    Value function = fibonacci().evaluate(null);
    long sum = 0;
    for (int round = 0; round < rounds; round++) {
      double result = asFloat(apply(function, new IntValue(round % 20)));
      sum = (sum * 31 + (long) (2 * result)) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
