import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** An evaluator in which each construct is a closure. The twin of closure-eval.gtlc. */
public final class ClosureEval {
  // The variables of the program that is evaluated.
  private static final int START = 0;
  private static final int CURRENT = 1;
  private static final int STEPS = 2;

  private ClosureEval() {}

  private interface Code {
    long run(long[] store);
  }

  private interface Test {
    boolean holds(long[] store);
  }

  private static Code constant(long n) {
    return store -> n;
  }

  private static Code variable(int slot) {
    return store -> store[slot];
  }

  private static Code add(Code a, Code b) {
    return store -> a.run(store) + b.run(store);
  }

  private static Code multiply(Code a, Code b) {
    return store -> a.run(store) * b.run(store);
  }

  private static Code halve(Code a) {
    return store -> a.run(store) >> 1;
  }

  private static Test less(Code a, Code b) {
    return store -> a.run(store) < b.run(store);
  }

  private static Test even(Code a) {
    return store -> (a.run(store) & 1) == 0;
  }

  private static Code choose(Test test, Code yes, Code no) {
    return store -> test.holds(store) ? yes.run(store) : no.run(store);
  }

  private static Code assign(int slot, Code a) {
    return store -> {
      store[slot] = a.run(store);
      return 0;
    };
  }

  private static Code sequence(Code first, Code second) {
    return store -> {
      first.run(store);
      return second.run(store);
    };
  }

  private static Code loop(Test test, Code body) {
    return store -> {
      while (test.holds(store)) {
        body.run(store);
      }
      return 0;
    };
  }

  private static Code increment(int slot) {
    return assign(slot, add(variable(slot), constant(1)));
  }

  private static Code collatz(long limit) {
    Code n = variable(CURRENT);
    Code next = choose(even(n), halve(n), add(multiply(constant(3), n), constant(1)));
    Code descend = loop(less(constant(1), n), sequence(assign(CURRENT, next), increment(STEPS)));
    Code body = sequence(assign(CURRENT, variable(START)), sequence(descend, increment(START)));
    return sequence(loop(less(variable(START), constant(limit)), body), variable(STEPS));
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int limit = Integer.parseInt(input.readLine().strip());
    long steps = collatz(limit).run(new long[3]);
    System.out.print("Int : ");
    System.out.println(steps);
  }
}
