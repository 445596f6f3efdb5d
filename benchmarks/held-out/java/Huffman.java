import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** Huffman coding, with a generic leftist heap and generic lists. The twin of huffman.gtlc. */
public final class Huffman {
  private Huffman() {}

  private static final int SYMBOLS = 64;

  /** The empty list is null. */
  private record Link<T>(T first, Link<T> rest) {}

  private static <T, R> R reduce(Link<T> list, R result, BiFunction<T, R, R> f) {
    for (; list != null; list = list.rest()) {
      result = f.apply(list.first(), result);
    }
    return result;
  }

  private static <T> Link<T> reverseOnto(Link<T> list, Link<T> rest) {
    return reduce(list, rest, Link::new);
  }

  /** The empty heap is null. */
  private record Heap<T>(int rank, T least, Heap<T> left, Heap<T> right) {}

  private static int rank(Heap<?> h) {
    return h == null ? 0 : h.rank();
  }

  private static <T> Heap<T> join(T item, Heap<T> a, Heap<T> b) {
    return rank(a) >= rank(b)
        ? new Heap<>(rank(b) + 1, item, a, b)
        : new Heap<>(rank(a) + 1, item, b, a);
  }

  private static <T> Heap<T> meld(BiPredicate<T, T> before, Heap<T> a, Heap<T> b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return before.test(b.least(), a.least())
        ? join(b.least(), b.left(), meld(before, a, b.right()))
        : join(a.least(), a.left(), meld(before, a.right(), b));
  }

  private static <T> Heap<T> add(BiPredicate<T, T> before, T item, Heap<T> h) {
    return meld(before, join(item, null, null), h);
  }

  private static <T> Heap<T> withoutLeast(BiPredicate<T, T> before, Heap<T> h) {
    return meld(before, h.left(), h.right());
  }

  private sealed interface Tree {
    long weight();
  }

  private record Leaf(long weight, int symbol) implements Tree {}

  private record Fork(long weight, Tree zero, Tree one) implements Tree {}

  private static final BiPredicate<Tree, Tree> LIGHTER = (a, b) -> a.weight() < b.weight();

  private static Tree codeTree(Link<Integer> message) {
    long[] counts = new long[SYMBOLS];
    Arrays.fill(counts, 1);
    for (; message != null; message = message.rest()) {
      counts[message.first()]++;
    }
    Heap<Tree> trees = null;
    for (int s = 0; s < SYMBOLS; s++) {
      trees = add(LIGHTER, new Leaf(counts[s], s), trees);
    }
    while (true) {
      Tree a = trees.least();
      Heap<Tree> others = withoutLeast(LIGHTER, trees);
      if (others == null) {
        return a;
      }
      Tree b = others.least();
      trees = add(LIGHTER, new Fork(a.weight() + b.weight(), a, b), withoutLeast(LIGHTER, others));
    }
  }

  private static void fillCodes(Link<Boolean>[] codes, Tree tree, Link<Boolean> path) {
    if (tree instanceof Fork fork) {
      fillCodes(codes, fork.zero(), new Link<>(false, path));
      fillCodes(codes, fork.one(), new Link<>(true, path));
    } else {
      codes[((Leaf) tree).symbol()] = reverseOnto(path, null);
    }
  }

  private static Link<Boolean> encode(Tree tree, Link<Integer> message) {
    @SuppressWarnings("unchecked")
    Link<Boolean>[] codes = (Link<Boolean>[]) new Link<?>[SYMBOLS];
    fillCodes(codes, tree, null);
    Link<Boolean> backwards = reduce(message, null, (s, bits) -> reverseOnto(codes[s], bits));
    return reverseOnto(backwards, null);
  }

  private static Link<Integer> decode(Tree tree, Link<Boolean> bits) {
    Link<Integer> read = null;
    while (bits != null) {
      Tree at = tree;
      for (; at instanceof Fork fork; bits = bits.rest()) {
        at = bits.first() ? fork.one() : fork.zero();
      }
      read = new Link<>(((Leaf) at).symbol(), read);
    }
    return reverseOnto(read, null);
  }

  private static Link<Integer> randomMessage(int length, long seed) {
    Link<Integer> message = null;
    for (int i = 0; i < length; i++) {
      message = new Link<>((int) (seed / SYMBOLS % (1 + seed % SYMBOLS)), message);
      seed = seed * 48271 % 2147483647;
    }
    return message;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int length = Integer.parseInt(input.readLine().strip());
    int messages = Integer.parseInt(input.readLine().strip());
    long sum = 0;
    for (int i = 0; i < messages; i++) {
      Link<Integer> message = randomMessage(length, i + 1);
      Tree tree = codeTree(message);
      Link<Boolean> bits = encode(tree, message);
      sum = reduce(bits, sum, (bit, n) -> bit ? n + 1 : n);
      sum = reduce(decode(tree, bits), sum, (s, n) -> (n * 31 + s) % 1_000_000_007);
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
