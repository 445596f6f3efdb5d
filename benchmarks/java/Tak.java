import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Takeuchi's function on a cycle of sixteen arguments. The twin of tak.gtlc. */
public final class Tak {
  private Tak() {}

  private static long tak(long x, long y, long z) {
    while (y < x) {
      long first = tak(x - 1, y, z);
      long second = tak(y - 1, z, x);
      z = tak(z - 1, x, y);
      x = first;
      y = second;
    }
    return z;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int rounds = Integer.parseInt(input.readLine().strip());
    long sum = 0;
    for (int round = 0; round < rounds; round++) {
      sum = (sum * 31 + tak(12 + round % 16, 12, 6)) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
