import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Symbolic differentiation, with constructors that simplify. The twin of derivative.gtlc. */
public final class Derivative {
  private Derivative() {}

  private static final long MODULUS = 1_000_003;

  private sealed interface Expr {
    Expr derive(int x);

    long evaluate(long[] point);

    long size();
  }

  private record Constant(long value) implements Expr {
    @Override
    public Expr derive(int x) {
      return new Constant(0);
    }

    @Override
    public long evaluate(long[] point) {
      return value;
    }

    @Override
    public long size() {
      return 1;
    }
  }

  private record Variable(int index) implements Expr {
    @Override
    public Expr derive(int x) {
      return new Constant(index == x ? 1 : 0);
    }

    @Override
    public long evaluate(long[] point) {
      return point[index];
    }

    @Override
    public long size() {
      return 1;
    }
  }

  private record Sum(Expr a, Expr b) implements Expr {
    @Override
    public Expr derive(int x) {
      return sum(a.derive(x), b.derive(x));
    }

    @Override
    public long evaluate(long[] point) {
      return (a.evaluate(point) + b.evaluate(point)) % MODULUS;
    }

    @Override
    public long size() {
      return 1 + a.size() + b.size();
    }
  }

  private record Product(Expr a, Expr b) implements Expr {
    @Override
    public Expr derive(int x) {
      return multiplyAdd(a.derive(x), b, product(a, b.derive(x)));
    }

    @Override
    public long evaluate(long[] point) {
      return a.evaluate(point) * b.evaluate(point) % MODULUS;
    }

    @Override
    public long size() {
      return 1 + a.size() + b.size();
    }
  }

  private record Negation(Expr a) implements Expr {
    @Override
    public Expr derive(int x) {
      return negation(a.derive(x));
    }

    @Override
    public long evaluate(long[] point) {
      return -a.evaluate(point);
    }

    @Override
    public long size() {
      return 1 + a.size();
    }
  }

  private record Power(Expr base, int n) implements Expr {
    @Override
    public Expr derive(int x) {
      return product(product(new Constant(n), power(base, n - 1)), base.derive(x));
    }

    @Override
    public long evaluate(long[] point) {
      long value = base.evaluate(point);
      long result = 1;
      for (int i = 0; i < n; i++) {
        result = result * value % MODULUS;
      }
      return result;
    }

    @Override
    public long size() {
      return 1 + base.size();
    }
  }

  private record MultiplyAdd(Expr a, Expr b, Expr c) implements Expr {
    @Override
    public Expr derive(int x) {
      return multiplyAdd(a.derive(x), b, multiplyAdd(a, b.derive(x), c.derive(x)));
    }

    @Override
    public long evaluate(long[] point) {
      return (a.evaluate(point) * b.evaluate(point) + c.evaluate(point)) % MODULUS;
    }

    @Override
    public long size() {
      return 1 + a.size() + b.size() + c.size();
    }
  }

  private static boolean is(Expr e, long n) {
    return e instanceof Constant c && c.value() == n;
  }

  private static Expr sum(Expr a, Expr b) {
    if (is(a, 0)) {
      return b;
    }
    if (is(b, 0)) {
      return a;
    }
    if (a instanceof Constant m && b instanceof Constant n) {
      return new Constant((m.value() + n.value()) % MODULUS);
    }
    return new Sum(a, b);
  }

  private static Expr product(Expr a, Expr b) {
    if (is(a, 0) || is(b, 1)) {
      return a;
    }
    if (is(b, 0) || is(a, 1)) {
      return b;
    }
    if (a instanceof Constant m && b instanceof Constant n) {
      return new Constant(m.value() * n.value() % MODULUS);
    }
    return new Product(a, b);
  }

  private static Expr negation(Expr a) {
    if (a instanceof Constant c) {
      return new Constant(-c.value());
    }
    return a instanceof Negation negated ? negated.a() : new Negation(a);
  }

  private static Expr power(Expr base, int n) {
    return n == 1 ? base : new Power(base, n);
  }

  private static Expr multiplyAdd(Expr a, Expr b, Expr c) {
    return a instanceof Constant || b instanceof Constant || is(c, 0)
        ? sum(product(a, b), c)
        : new MultiplyAdd(a, b, c);
  }

  private static long seed = 1;

  private static int random(int bound) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % bound);
  }

  private static Expr randomExpression(int depth) {
    if (depth == 0) {
      return random(4) == 0 ? new Constant(2 + random(7)) : new Variable(random(3));
    }
    Expr a = randomExpression(depth - 1);
    return switch (random(6)) {
      case 0, 1 -> sum(a, randomExpression(depth - 1));
      case 2, 3 -> product(a, randomExpression(depth - 1));
      case 4 -> negation(a);
      default -> power(a, 2 + random(3));
    };
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    long[] point = new long[3];
    long total = 0;
    for (int i = 0; i < count; i++) {
      point[i % 3] = 2 + i % 100;
      Expr e = randomExpression(6);
      for (int x = 0; x < 3; x++) {
        e = e.derive(x);
      }
      total = (total * 31 + e.size() + e.evaluate(point)) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(total);
  }
}
