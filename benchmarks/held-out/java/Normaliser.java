import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Normalisation by evaluation, on Church numerals. The twin of normaliser.gtlc. */
public final class Normaliser {
  private Normaliser() {}

  private sealed interface Term {}

  private record Var(int index) implements Term {}

  private record Lam(Term body) implements Term {}

  private record App(Term f, Term a) implements Term {}

  private sealed interface Value {}

  private record Closure(Term body, Env env) implements Value {}

  private record Free(int level) implements Value {}

  private record Stuck(Value f, Value a) implements Value {}

  private record Env(Value value, Env rest) {}

  private static Value eval(Term term, Env env) {
    if (term instanceof Var variable) {
      for (int i = variable.index(); i > 0; i--) {
        env = env.rest();
      }
      return env.value();
    }
    if (term instanceof Lam lam) {
      return new Closure(lam.body(), env);
    }
    App app = (App) term;
    return apply(eval(app.f(), env), eval(app.a(), env));
  }

  private static Value apply(Value f, Value argument) {
    return f instanceof Closure closure
        ? eval(closure.body(), new Env(argument, closure.env()))
        : new Stuck(f, argument);
  }

  private static Term readBack(Value value, int depth) {
    if (value instanceof Closure) {
      return new Lam(readBack(apply(value, new Free(depth)), depth + 1));
    }
    if (value instanceof Free free) {
      return new Var(depth - 1 - free.level());
    }
    Stuck stuck = (Stuck) value;
    return new App(readBack(stuck.f(), depth), readBack(stuck.a(), depth));
  }

  private static long mix(long sum, long n) {
    return (sum * 31 + n) % 1_000_000_007;
  }

  private static long hash(Term term, long sum) {
    while (true) {
      if (term instanceof Var variable) {
        return mix(sum, 3 + variable.index());
      } else if (term instanceof Lam lam) {
        sum = mix(sum, 1);
        term = lam.body();
      } else {
        App app = (App) term;
        sum = hash(app.f(), mix(sum, 2));
        term = app.a();
      }
    }
  }

  private static Term at(int index) {
    return new Var(index);
  }

  private static Term lams(int count, Term body) {
    return count == 0 ? body : new Lam(lams(count - 1, body));
  }

  private static Term app(Term f, Term a, Term b) {
    return new App(new App(f, a), b);
  }

  private static Term numeral(int n) {
    Term body = at(0);
    for (int i = 0; i < n; i++) {
      body = new App(at(1), body);
    }
    return new Lam(new Lam(body));
  }

  private static final Term PLUS = lams(4, app(at(3), at(1), app(at(2), at(1), at(0))));
  private static final Term TIMES = lams(3, new App(at(2), new App(at(1), at(0))));
  private static final Term PREDECESSOR =
      lams(
          3,
          new App(
              app(at(2), lams(2, new App(at(0), new App(at(1), at(3)))), new Lam(at(1))),
              new Lam(at(0))));
  private static final Term MINUS = lams(2, app(at(0), PREDECESSOR, at(1)));

  private static Term problem(int round) {
    Term product = app(TIMES, numeral(3 + round % 11), numeral(2 + round % 7));
    Term power = new App(numeral(1 + round % 5), numeral(2));
    return app(MINUS, app(PLUS, product, power), numeral(round % 13));
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int rounds = Integer.parseInt(input.readLine().strip());
    long sum = 0;
    for (int round = 0; round < rounds; round++) {
      sum = hash(readBack(eval(problem(round), null), 0), sum);
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
