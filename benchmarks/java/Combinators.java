import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Parser combinators, and a calculator built from them. The twin of combinators.gtlc. */
public final class Combinators {
  private Combinators() {}

  private record Result<T>(T value, int next) {}

  private interface Parser<T> {
    /** Returns null on failure. */
    Result<T> parse(char[] text, int at);
  }

  private record Operation(char operator, long right) {}

  private static Parser<Character> satisfy(IntPredicate accepts) {
    return (text, at) ->
        at < text.length && accepts.test(text[at]) ? new Result<>(text[at], at + 1) : null;
  }

  private static Parser<Character> literal(char wanted) {
    return satisfy(c -> c == wanted);
  }

  private static <A, B> Parser<B> map(Parser<A> p, Function<A, B> f) {
    return (text, at) -> {
      Result<A> r = p.parse(text, at);
      return r == null ? null : new Result<>(f.apply(r.value()), r.next());
    };
  }

  private static <T> Parser<T> either(Parser<T> p, Parser<T> q) {
    return (text, at) -> {
      Result<T> r = p.parse(text, at);
      return r != null ? r : q.parse(text, at);
    };
  }

  private static <A, B, C> Parser<C> both(Parser<A> p, Parser<B> q, BiFunction<A, B, C> combine) {
    return (text, at) -> {
      Result<A> a = p.parse(text, at);
      if (a == null) {
        return null;
      }
      Result<B> b = q.parse(text, a.next());
      return b == null ? null : new Result<>(combine.apply(a.value(), b.value()), b.next());
    };
  }

  /** One first, then any number of more, whose values are folded into the first's. */
  private static <A, B> Parser<A> foldMany(
      Parser<A> first, Parser<B> more, BiFunction<A, B, A> step) {
    return (text, at) -> {
      Result<A> start = first.parse(text, at);
      if (start == null) {
        return null;
      }
      A value = start.value();
      int next = start.next();
      for (Result<B> r = more.parse(text, next); r != null; r = more.parse(text, next)) {
        value = step.apply(value, r.value());
        next = r.next();
      }
      return new Result<>(value, next);
    };
  }

  private static <T> Parser<T> between(
      Parser<Character> open, Parser<T> p, Parser<Character> close) {
    return both(both(open, p, (a, b) -> b), close, (a, b) -> a);
  }

  private static long calculate(long left, Operation operation) {
    return switch (operation.operator()) {
      case '+' -> (left + operation.right()) % 1_000_003;
      case '-' -> (left - operation.right()) % 1_000_003;
      default -> left * operation.right() % 1_000_003;
    };
  }

  private static Parser<Long> chain(Parser<Long> operand, Parser<Character> operator) {
    return foldMany(operand, both(operator, operand, Operation::new), Combinators::calculate);
  }

  private static final Parser<Long> CALCULATOR = calculator();

  private static Parser<Long> calculator() {
    Parser<Long> digit = map(satisfy(c -> c >= '0' && c <= '9'), c -> (long) (c - '0'));
    Parser<Long> number = foldMany(digit, digit, (n, d) -> n * 10 + d);
    Parser<Long> group =
        between(literal('('), (text, at) -> CALCULATOR.parse(text, at), literal(')'));
    return chain(chain(either(number, group), literal('*')), either(literal('+'), literal('-')));
  }

  private static long seed = 1;

  private static int random(int bound) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % bound);
  }

  private static int writeOperand(char[] text, int at, int depth) {
    if (depth > 0 && random(2) == 0) {
      text[at] = '(';
      at = writeExpression(text, at + 1, depth - 1);
      text[at] = ')';
      return at + 1;
    }
    for (int digits = 1 + random(4); digits > 0; digits--) {
      text[at++] = (char) ('0' + random(10));
    }
    return at;
  }

  private static int writeExpression(char[] text, int at, int depth) {
    at = writeOperand(text, at, depth);
    for (int i = 0; i < 2; i++) {
      text[at] = "+-*".charAt(random(3));
      at = writeOperand(text, at + 1, depth);
    }
    return at;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    int passes = Integer.parseInt(input.readLine().strip());
    char[][] texts = new char[count][1500];
    for (char[] text : texts) {
      Arrays.fill(text, ' ');
      writeExpression(text, 0, 4);
    }
    long sum = 0;
    for (int pass = 0; pass < passes; pass++) {
      for (char[] text : texts) {
        Result<Long> r = CALCULATOR.parse(text, 0);
        sum = (sum * 31 + r.value() + r.next()) % 1_000_000_007;
      }
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
