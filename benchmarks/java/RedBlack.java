import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** A persistent red-black tree, with Okasaki's insertion. The twin of red-black.gtlc. */
public final class RedBlack {
  private RedBlack() {}

  private static final boolean RED = true;
  private static final boolean BLACK = false;

  /** The empty tree is null. */
  private record Node(boolean colour, Node left, long key, long value, Node right) {
    Node blacken() {
      return new Node(BLACK, left, key, value, right);
    }
  }

  private interface Step {
    long apply(long result, long key, long value);
  }

  private static boolean isRed(Node t) {
    return t != null && t.colour() == RED;
  }

  private static Node balanceLeft(Node l, long k, long v, Node r) {
    if (isRed(l) && isRed(l.left())) {
      return new Node(
          RED, l.left().blacken(), l.key(), l.value(), new Node(BLACK, l.right(), k, v, r));
    }
    if (isRed(l) && isRed(l.right())) {
      Node middle = l.right();
      return new Node(
          RED,
          new Node(BLACK, l.left(), l.key(), l.value(), middle.left()),
          middle.key(),
          middle.value(),
          new Node(BLACK, middle.right(), k, v, r));
    }
    return new Node(BLACK, l, k, v, r);
  }

  private static Node balanceRight(Node l, long k, long v, Node r) {
    if (isRed(r) && isRed(r.right())) {
      return new Node(
          RED, new Node(BLACK, l, k, v, r.left()), r.key(), r.value(), r.right().blacken());
    }
    if (isRed(r) && isRed(r.left())) {
      Node middle = r.left();
      return new Node(
          RED,
          new Node(BLACK, l, k, v, middle.left()),
          middle.key(),
          middle.value(),
          new Node(BLACK, middle.right(), r.key(), r.value(), r.right()));
    }
    return new Node(BLACK, l, k, v, r);
  }

  private static Node insertBelow(Node t, long k, long v) {
    if (t == null) {
      return new Node(RED, null, k, v, null);
    }
    if (k < t.key()) {
      Node l = insertBelow(t.left(), k, v);
      return isRed(t)
          ? new Node(RED, l, t.key(), t.value(), t.right())
          : balanceLeft(l, t.key(), t.value(), t.right());
    }
    if (k > t.key()) {
      Node r = insertBelow(t.right(), k, v);
      return isRed(t)
          ? new Node(RED, t.left(), t.key(), t.value(), r)
          : balanceRight(t.left(), t.key(), t.value(), r);
    }
    return new Node(t.colour(), t.left(), k, v, t.right());
  }

  private static long lookup(Node t, long k, long otherwise) {
    while (t != null) {
      if (k < t.key()) {
        t = t.left();
      } else if (k > t.key()) {
        t = t.right();
      } else {
        return t.value();
      }
    }
    return otherwise;
  }

  private static int height(Node t) {
    return t == null ? 0 : 1 + Math.max(height(t.left()), height(t.right()));
  }

  private static long fold(Step f, long result, Node t) {
    for (; t != null; t = t.right()) {
      result = f.apply(fold(f, result, t.left()), t.key(), t.value());
    }
    return result;
  }

  private static Node countDraws(Node t, int draws, int bound, long seed) {
    for (int i = 0; i < draws; i++) {
      long k = seed % bound;
      t = insertBelow(t, k, 1 + lookup(t, k, 0)).blacken();
      seed = seed * 48271 % 2147483647;
    }
    return t;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int draws = Integer.parseInt(input.readLine().strip());
    int trees = Integer.parseInt(input.readLine().strip());
    Step mix = (result, k, v) -> (result * 31 + k * v) % 1_000_000_007;
    long sum = 0;
    for (int i = 0; i < trees; i++) {
      Node earlier = countDraws(null, draws / 2, draws, i + 1);
      Node later = countDraws(earlier, draws / 2, draws, i + 1000);
      sum = fold(mix, fold(mix, sum + height(later), later), earlier);
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
