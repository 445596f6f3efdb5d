import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Quicksort in place, with Hoare's partition. The twin of quicksort.gtlc. */
public final class Quicksort {
  private Quicksort() {}

  private static long[] randomArray(int n) {
    long[] values = new long[n];
    long seed = 42;
    for (int i = 0; i < n; i++) {
      values[i] = seed;
      seed = seed * 48271 % 2147483647;
    }
    return values;
  }

  /** Returns the last index of the lower part. */
  private static int partition(long[] values, long pivot, int low, int high) {
    int i = low;
    int j = high;
    while (true) {
      while (values[i] < pivot) {
        i++;
      }
      while (values[j] > pivot) {
        j--;
      }
      if (i >= j) {
        return j;
      }
      long old = values[i];
      values[i++] = values[j];
      values[j--] = old;
    }
  }

  private static void sort(long[] values, int low, int high) {
    while (low < high) {
      int split = partition(values, values[(low + high) >>> 1], low, high);
      sort(values, low, split);
      low = split + 1;
    }
  }

  private static long checksum(long[] values) {
    long sum = 0;
    for (long value : values) {
      sum = (sum * 31 + value) % 1_000_000_007;
    }
    return sum;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int n = Integer.parseInt(input.readLine().strip());
    long[] values = randomArray(n);
    sort(values, 0, n - 1);
    System.out.print("Int : ");
    System.out.println(checksum(values));
  }
}
