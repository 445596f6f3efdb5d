package gtlc.runtime.cast;

import gtlc.runtime.outcome.Table;
import java.util.Arrays;
import java.util.Objects;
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
  private final @Nullable Chain[] merged = new Chain[3 << CACHE_BITS];

  /** For each shape, the last link that has it. Scratch space for {@link #chain}. */
  private int[] lastLink;

  private int shapeCount;

  /** Whether a wrapper or guard takes the place of the last one, or else goes around it. */
  final boolean merges;

  private final @Nullable Cells cells;

  /**
   * Reads whether casts merge, the shapes (tag, projects, injects, and the parts, each numbered
   * from 1 or 0 for none) and the casts (shape and label). Each list starts with its length. Then
   * it reads whether any types are needed, and if so their table and three for each shape, from 1
   * or 0 for none: the one that it tightens to, and those that its parts are to be planned from.
   */
  public Casts(String data) {
    Table table = new Table(data);
    merges = table.nextInt() != 0;
    shapes = new Shape[table.nextInt()];
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = new Shape(i);
    }
    for (Shape shape : shapes) {
      shape.tag = table.nextInt();
      shape.projects = table.nextInt() != 0;
      shape.injects = table.nextInt() != 0;
      @Nullable Shape[] parts = shape.newParts(table.nextInt());
      for (int k = 0; k < parts.length; k++) {
        int part = table.nextInt();
        parts[k] = part == 0 ? null : shapes[part - 1];
      }
    }
    shapeCount = shapes.length;
    lastLink = new int[shapeCount];
    shapeOfCast = new int[table.nextInt()];
    labelOfCast = new int[shapeOfCast.length];
    chainOfCast = new Chain[shapeOfCast.length];
    for (int i = 0; i < shapeOfCast.length; i++) {
      shapeOfCast[i] = table.nextInt() - 1;
      labelOfCast[i] = table.nextInt();
    }
    cells = table.nextInt() == 0 ? null : new Cells(this, table);
    for (int i = 0; cells != null && i < shapes.length; i++) {
      shapes[i].tightensTo = cells.nextType(table);
      TypeNode from = cells.nextType(table);
      TypeNode to = cells.nextType(table);
      if (from != null && to != null) {
        shapes[i].late = cells.shapes.new Late(from, to);
      }
    }
  }

  final Cells cells() {
    return Objects.requireNonNull(cells);
  }

  /** For a cast that is planned as the program runs. */
  final Shape addShape() {
    if (shapeCount == lastLink.length) {
      lastLink = Arrays.copyOf(lastLink, 2 * shapeCount + 1);
    }
    return new Shape(shapeCount++);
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
    Chain both = merged[at + 2];
    if (both == null || merged[at] != first || merged[at + 1] != second) {
      both = concatenate(first, second);
      merged[at] = first;
      merged[at + 1] = second;
      merged[at + 2] = both;
    }
    return both;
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

  boolean isCounting() {
    return false;
  }

  /** A cast has made a cell's type more precise. */
  void tightened(int label) {}

  /** A chain has put a wrapper or a guard around a value. */
  void wrapped(Object value, Object wrapper, Chain checks) {}

  private static int slot(int hash) {
    return (hash * 0x9E3779B1) >>> (Integer.SIZE - CACHE_BITS);
  }
}
