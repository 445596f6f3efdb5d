import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Merge sort over immutable linked lists. The twin of list-sort.gtlc. */
public final class ListSort {
  private ListSort() {}

  /** The empty list is null. */
  private record Cell(long head, Cell tail) {}

  private static Cell randomList(int n, long seed) {
    Cell list = null;
    for (int i = 0; i < n; i++) {
      list = new Cell(seed, list);
      seed = seed * 48271 % 2147483647;
    }
    return list;
  }

  private static Cell drop(Cell list, int n) {
    for (int i = 0; i < n; i++) {
      list = list.tail();
    }
    return list;
  }

  private static Cell reverseOnto(Cell list, Cell rest) {
    for (Cell cell = list; cell != null; cell = cell.tail()) {
      rest = new Cell(cell.head(), rest);
    }
    return rest;
  }

  private static Cell merge(Cell a, Cell b) {
    Cell taken = null;
    while (a != null && b != null) {
      if (a.head() <= b.head()) {
        taken = new Cell(a.head(), taken);
        a = a.tail();
      } else {
        taken = new Cell(b.head(), taken);
        b = b.tail();
      }
    }
    return reverseOnto(taken, a == null ? b : a);
  }

  /** Returns the first n elements of the list, in order. */
  private static Cell sort(Cell list, int n) {
    if (n == 0) {
      return null;
    }
    if (n == 1) {
      return new Cell(list.head(), null);
    }
    int half = n / 2;
    return merge(sort(list, half), sort(drop(list, half), n - half));
  }

  private static long checksum(Cell list, long sum) {
    for (Cell cell = list; cell != null; cell = cell.tail()) {
      sum = (sum * 31 + cell.head()) % 1_000_000_007;
    }
    return sum;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int n = Integer.parseInt(input.readLine().strip());
    int lists = Integer.parseInt(input.readLine().strip());
    long sum = 0;
    for (int i = 0; i < lists; i++) {
      sum = checksum(sort(randomList(n, i + 1), n), sum);
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
