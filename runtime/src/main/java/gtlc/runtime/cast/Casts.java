package gtlc.runtime.cast;

import gtlc.runtime.outcome.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The casts that remain in one program, and the chains that they merge into as it runs. */
public class Casts {
  /** Both caches have a fixed size and forget on a collision, so memory stays bounded. */
  private static final int CACHE_BITS = 12;

  private final Shape[] shapes;
  private final int[] shapeOfCast;
  private final int[] labelOfCast;
  private final @Nullable Chain[] chainOfCast;

  private final @Nullable Chain[] known = new Chain[1 << CACHE_BITS];

  /** Triples: two chains, and what they merge into. */
  private final @Nullable Chain[] merges = new Chain[3 << CACHE_BITS];

  /** For each shape, the last link that has it. Scratch space for {@link #chain}. */
  private final int[] lastLink;

  /**
   * Reads the shapes (tag, projects, injects, and the parts, each numbered from 1 or 0 for none)
   * and then the casts (shape and label). Each list starts with its length.
   */
  public Casts(String data) {
    Table table = new Table(data);
    shapes = new Shape[table.nextInt()];
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = new Shape(i);
    }
    for (Shape shape : shapes) {
      shape.tag = table.nextInt();
      shape.projects = table.nextInt() != 0;
      shape.injects = table.nextInt() != 0;
      shape.parts = new Shape[table.nextInt()];
      for (int k = 0; k < shape.parts.length; k++) {
        int part = table.nextInt();
        shape.parts[k] = part == 0 ? null : shapes[part - 1];
      }
    }
    lastLink = new int[shapes.length];
    shapeOfCast = new int[table.nextInt()];
    labelOfCast = new int[shapeOfCast.length];
    chainOfCast = new Chain[shapeOfCast.length];
    for (int i = 0; i < shapeOfCast.length; i++) {
      shapeOfCast[i] = table.nextInt() - 1;
      labelOfCast[i] = table.nextInt();
    }
  }

  /** The chain of just the cast with this number. */
  public final Chain get(int cast) {
    Chain chain = chainOfCast[cast];
    if (chain == null) {
      chain = chain(new Shape[] {shapes[shapeOfCast[cast]]}, new int[] {labelOfCast[cast]});
      chainOfCast[cast] = chain;
    }
    return chain;
  }

  /** Takes the value first, as compiled code has it on the stack already. */
  public static @Nullable Object apply(@Nullable Object value, Casts casts, int cast) {
    return casts.get(cast).apply(value);
  }

  @SuppressWarnings("ReferenceEquality") // Equal chains are nearly always one object.
  final Chain merge(Chain first, Chain second) {
    int at = 3 * slot(first.hash * 31 + second.hash);
    Chain merged = merges[at + 2];
    if (merged == null || merges[at] != first || merges[at + 1] != second) {
      merged = concatenate(first, second);
      merges[at] = first;
      merges[at + 1] = second;
      merges[at + 2] = merged;
    }
    return merged;
  }

  private Chain concatenate(Chain first, Chain second) {
    int split = first.shapes.length;
    int length = split + second.shapes.length;
    Shape[] linkShapes = Arrays.copyOf(first.shapes, length);
    int[] linkLabels = Arrays.copyOf(first.labels, length);
    System.arraycopy(second.shapes, 0, linkShapes, split, length - split);
    System.arraycopy(second.labels, 0, linkLabels, split, length - split);
    return chain(linkShapes, linkLabels);
  }

  /** The chain of these links, less those that cannot be blamed. See Note [Merging casts]. */
  final Chain chain(Shape[] linkShapes, int[] linkLabels) {
    for (int i = 0; i < linkShapes.length; i++) {
      lastLink[linkShapes[i].id] = i;
    }
    int kept = 0;
    for (int i = 0; i < linkShapes.length; i++) {
      int id = linkShapes[i].id;
      // The entry is complemented once the first link of its shape has been kept.
      boolean first = lastLink[id] >= 0;
      if (first) {
        lastLink[id] = ~lastLink[id];
      }
      if (first || ~lastLink[id] == i) {
        linkShapes[kept] = linkShapes[i];
        linkLabels[kept++] = linkLabels[i];
      }
    }
    Chain fresh = create(Arrays.copyOf(linkShapes, kept), Arrays.copyOf(linkLabels, kept));
    Chain earlier = known[slot(fresh.hash)];
    if (earlier != null && earlier.hasSameLinks(fresh)) {
      return earlier;
    }
    known[slot(fresh.hash)] = fresh;
    return fresh;
  }

  Chain create(Shape[] linkShapes, int[] linkLabels) {
    return new Chain(this, linkShapes, linkLabels);
  }

  private static int slot(int hash) {
    return (hash * 0x9E3779B1) >>> (Integer.SIZE - CACHE_BITS);
  }
}
