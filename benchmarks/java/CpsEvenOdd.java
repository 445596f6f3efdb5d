import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Even and odd in continuation-passing style. The twin of cps-even-odd.gtlc. */
public final class CpsEvenOdd {
  private CpsEvenOdd() {}

  private interface Continuation {
    long resume(boolean answer);
  }

  /** The two mutually recursive functions are the two halves of the loop. */
  private static long isEven(long n, Continuation k) {
    while (true) {
      if (n == 0) {
        return k.resume(true);
      }
      n--;
      if (n == 0) {
        return k.resume(false);
      }
      n--;
    }
  }

  private static long classify(long sum, int i) {
    return isEven(sum & 127, even -> (sum * (even ? 31 : 37) + i) % 1_000_000_007);
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    long sum = 1;
    for (int i = 0; i < count; i++) {
      sum = classify(sum, i);
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
