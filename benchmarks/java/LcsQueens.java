import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** A table of longest common subsequences, and the n queens. The twin of lcs-queens.gtlc. */
public final class LcsQueens {
  private LcsQueens() {}

  private static long mix(long sum, long n) {
    return (sum * 31 + n) % 1_000_000_007;
  }

  private static long[] randomSequence(int length, long seed) {
    long[] letters = new long[length];
    for (int i = 0; i < length; i++) {
      letters[i] = seed / 16 % 4;
      seed = seed * 48271 % 2147483647;
    }
    return letters;
  }

  private static long[][] lengths(long[] a, long[] b) {
    long[][] table = new long[a.length + 1][b.length + 1];
    for (int i = 0; i < a.length; i++) {
      long[] above = table[i];
      long[] row = table[i + 1];
      for (int j = 0; j < b.length; j++) {
        row[j + 1] = a[i] == b[j] ? above[j] + 1 : Math.max(above[j + 1], row[j]);
      }
    }
    return table;
  }

  private static long commonSubsequence(int length, int round) {
    long[] a = randomSequence(length, round + 1);
    long[] b = randomSequence(length, round + 5000);
    long[][] table = lengths(a, b);
    long sum = table[length][length];
    int i = length;
    int j = length;
    while (i > 0 && j > 0) {
      if (a[i - 1] == b[j - 1]) {
        sum = mix(sum, a[i - 1]);
        i--;
        j--;
      } else if (table[i - 1][j] >= table[i][j - 1]) {
        i--;
      } else {
        j--;
      }
    }
    return sum;
  }

  private record Board(int side, boolean[] columns, boolean[] rising, boolean[] falling) {
    Board(int side) {
      this(side, new boolean[side], new boolean[2 * side], new boolean[2 * side]);
    }

    boolean attacked(int row, int column) {
      return columns[column] || rising[row + column] || falling[row - column + side];
    }

    void mark(int row, int column, boolean taken) {
      columns[column] = taken;
      rising[row + column] = taken;
      falling[row - column + side] = taken;
    }

    /** Returns the number of ways to fill the rows from this one on. */
    long solutions(int row) {
      if (row == side) {
        return 1;
      }
      long count = 0;
      for (int column = 0; column < side; column++) {
        if (!attacked(row, column)) {
          mark(row, column, true);
          count += solutions(row + 1);
          mark(row, column, false);
        }
      }
      return count;
    }
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int length = Integer.parseInt(input.readLine().strip());
    int side = Integer.parseInt(input.readLine().strip());
    int rounds = Integer.parseInt(input.readLine().strip());
    long sum = 0;
    for (int round = 0; round < rounds; round++) {
      sum = mix(mix(sum, commonSubsequence(length, round)), new Board(side).solutions(0));
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
