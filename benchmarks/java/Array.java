import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Fills an array, copies it back to front, and reads the copy. The twin of array.gtlc. */
public final class Array {
  private Array() {}

  private static long[] ascending(int n, long first) {
    long[] values = new long[n];
    for (int i = 0; i < n; i++) {
      values[i] = first + i;
    }
    return values;
  }

  private static long[] reversed(long[] values) {
    int n = values.length;
    long[] copy = new long[n];
    for (int i = 0; i < n; i++) {
      copy[i] = values[n - 1 - i];
    }
    return copy;
  }

  private static long digest(long[] values) {
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] ^ i;
    }
    return sum;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int n = Integer.parseInt(input.readLine().strip());
    int rounds = Integer.parseInt(input.readLine().strip());
    long sum = 1;
    for (int round = 0; round < rounds; round++) {
      sum = (sum + round + digest(reversed(ascending(n, sum)))) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
