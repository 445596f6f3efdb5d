import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Generic lists, queues and hash tables that search a maze. The twin of collections.gtlc. */
public final class Collections {
  private Collections() {}

  /** The empty list is null. */
  private record List<T>(T head, List<T> tail) {}

  private static <T, R> R fold(BiFunction<R, T, R> f, R result, List<T> list) {
    for (; list != null; list = list.tail()) {
      result = f.apply(result, list.head());
    }
    return result;
  }

  private static <T, R> List<R> map(Function<T, R> f, List<T> list) {
    return list == null ? null : new List<>(f.apply(list.head()), map(f, list.tail()));
  }

  private static <T> List<T> filter(Predicate<T> keep, List<T> list) {
    while (list != null && !keep.test(list.head())) {
      list = list.tail();
    }
    return list == null ? null : new List<>(list.head(), filter(keep, list.tail()));
  }

  private static <T> List<T> reverse(List<T> list) {
    return fold((List<T> rest, T x) -> new List<>(x, rest), null, list);
  }

  /** The back is reversed. The front is empty only if the queue is. */
  private record Queue<T>(List<T> front, List<T> back) {
    static <T> Queue<T> of(List<T> front, List<T> back) {
      return front == null ? new Queue<>(reverse(back), null) : new Queue<>(front, back);
    }

    Queue<T> pop() {
      return of(front.tail(), back);
    }

    Queue<T> push(T x) {
      return of(front, new List<>(x, back));
    }
  }

  private static final class Entry<K, V> {
    final K key;
    V value;

    Entry(K key, V value) {
      this.key = key;
      this.value = value;
    }
  }

  private record Table<K, V>(
      ToIntFunction<K> hash, BiPredicate<K, K> same, List<Entry<K, V>>[] buckets) {
    @SuppressWarnings("unchecked")
    Table(int size, ToIntFunction<K> hash, BiPredicate<K, K> same) {
      this(hash, same, (List<Entry<K, V>>[]) new List<?>[size]);
    }

    private int slot(K key) {
      return hash.applyAsInt(key) % buckets.length;
    }

    private Entry<K, V> find(K key, List<Entry<K, V>> bucket) {
      for (; bucket != null; bucket = bucket.tail()) {
        if (same.test(key, bucket.head().key)) {
          return bucket.head();
        }
      }
      return null;
    }

    V get(K key, V otherwise) {
      Entry<K, V> found = find(key, buckets[slot(key)]);
      return found == null ? otherwise : found.value;
    }

    void put(K key, V value) {
      int i = slot(key);
      Entry<K, V> found = find(key, buckets[i]);
      if (found == null) {
        buckets[i] = new List<>(new Entry<>(key, value), buckets[i]);
      } else {
        found.value = value;
      }
    }
  }

  private record Point(int x, int y) {
    int hash() {
      return x * 61 + y;
    }

    boolean same(Point other) {
      return x == other.x && y == other.y;
    }
  }

  private static final int SIDE = 40;
  private static final List<Point> STEPS =
      new List<>(
          new Point(1, 0),
          new List<>(
              new Point(0, 1), new List<>(new Point(-1, 0), new List<>(new Point(0, -1), null))));

  private static boolean isOpen(long maze, Point p) {
    return p.x() >= 0
        && p.x() < SIDE
        && p.y() >= 0
        && p.y() < SIDE
        && (p.hash() + maze) * (p.x() + 7) * 48271 % 65537 % 5 > 0;
  }

  private static List<Point> neighbours(Point p) {
    return map(step -> new Point(p.x() + step.x(), p.y() + step.y()), STEPS);
  }

  /** Fills distances, and returns the points that were reached, the last first. */
  private static List<Point> search(
      int maze, Table<Point, Integer> distances, Queue<Point> waiting) {
    List<Point> reached = null;
    while (waiting.front() != null) {
      Point here = waiting.front().head();
      int distance = distances.get(here, 0);
      List<Point> fresh =
          filter(p -> isOpen(maze, p) && distances.get(p, -1) < 0, neighbours(here));
      waiting =
          fold(
              (q, p) -> {
                distances.put(p, distance + 1);
                return q.push(p);
              },
              waiting.pop(),
              fresh);
      reached = new List<>(here, reached);
    }
    return reached;
  }

  private static long mix(long sum, long n) {
    return (sum * 31 + n) % 1_000_000_007;
  }

  /** Groups the points by their distance from the middle, and sums up the groups. */
  private static long survey(int maze) {
    Point start = new Point(SIDE / 2, SIDE / 2);
    Table<Point, Integer> distances = new Table<>(1024, Point::hash, Point::same);
    Table<Integer, List<Point>> rings = new Table<>(64, n -> n, Integer::equals);
    distances.put(start, 0);
    List<Integer> levels =
        fold(
            (List<Integer> seen, Point p) -> {
              Integer distance = distances.get(p, 0);
              List<Point> ring = rings.get(distance, null);
              rings.put(distance, new List<>(p, ring));
              return ring == null ? new List<>(distance, seen) : seen;
            },
            null,
            search(maze, distances, Queue.<Point>of(null, null).push(start)));
    Function<Integer, Long> ringSum =
        distance ->
            fold(
                Collections::mix,
                (long) distance,
                map((Point p) -> (long) p.hash(), rings.get(distance, null)));
    return fold(Collections::mix, 0L, map(ringSum, levels));
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int mazes = Integer.parseInt(input.readLine().strip());
    long sum = 0;
    for (int maze = 0; maze < mazes; maze++) {
      sum = mix(sum, survey(maze));
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
