package gtlc.runtime.cast;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.value.Tags;
import gtlc.runtime.value.Tuple;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Casts that apply one after another, merged into one.
 *
 * <p>Note [Merging casts]. A chain lists its links, each a {@link Shape} with a label, in the order
 * in which the calculus would run them. A link does the same checks as any other of its shape, and
 * a check that passed once passes again. Results and reads meet the links first to last; arguments
 * and writes, last to first. So only the first and the last link of each shape can ever be blamed,
 * the others are dropped, and a chain stays bounded however often a value is cast.
 *
 * <p>While all is well the links are not consulted: the chain checks one tag, and has one merged
 * chain for each part. That reorders checks, which have no effect unless they fail. On a failure
 * the links are replayed in their order to find the one to blame. To tighten a monotonic cell is an
 * effect, so a cell that is not yet tight enough counts as a failure too, and the replay tightens
 * it.
 *
 * <p>A label is a site's number times two, plus one if the context is at fault.
 */
public class Chain {
  private static final Object FAILED = new Object();
  private static final int ANY_TAG = -1;
  private static final int NO_TAG = -2;

  final Shape[] shapes;
  final int[] labels;
  final int hash;
  private final Casts casts;
  private final int requiredTag;

  /** Filled on demand, since a recursive type has no end. */
  private final @Nullable Chain[] parts;

  private final boolean tightens;

  /** Whether there is no more to do than to check the tag. */
  private final boolean isShallow;

  /** The last current type that no link had to tighten, and the last that some link had to. */
  private @Nullable TypeNode tight;

  private @Nullable TypeNode loose;

  Chain(Casts casts, Shape[] shapes, int[] labels) {
    this.casts = casts;
    this.shapes = shapes;
    this.labels = labels;
    int required = ANY_TAG;
    int partCount = 0;
    int mixed = 1;
    boolean anyTightens = false;
    for (int i = 0; i < shapes.length; i++) {
      Shape shape = shapes[i];
      if (shape.tag != shapes[0].tag) {
        required = NO_TAG;
      } else if (shape.projects && required == ANY_TAG) {
        required = shape.tag;
      }
      partCount = Math.max(partCount, shape.parts().length);
      anyTightens |= shape.tightensTo != null;
      mixed = (mixed * 31 + shape.id) * 0x9E3779B1 + labels[i];
    }
    this.requiredTag = required;
    this.parts = new Chain[partCount];
    this.hash = mixed;
    this.tightens = anyTightens;
    this.isShallow = partCount == 0 && !anyTightens;
  }

  /** This chain and then the next. */
  public final Chain then(Chain next) {
    return casts.merge(this, next);
  }

  /** The same as {@link #then}, for two chains that wait on the result of a tail call. */
  public Chain before(Chain outer) {
    return then(outer);
  }

  /** The checks of a wrapper that is being called, read or written. */
  public Chain entered() {
    return this;
  }

  public final boolean isEmpty() {
    return shapes.length == 0;
  }

  /** Whether the values of a base type pass. A wrapper asks this, and so need not box them. */
  public boolean admits(int baseTag) {
    return requiredTag == ANY_TAG || requiredTag == baseTag;
  }

  /** The value after the casts, or blame. */
  public @Nullable Object apply(@Nullable Object value) {
    Object result = check(value, false);
    return failed(result) ? replay(value) : result;
  }

  private @Nullable Object replay(@Nullable Object value) {
    for (int i = 0; i < shapes.length; i++) {
      replay(shapes[i], labels[i], value);
    }
    return afterReplay(value);
  }

  /** The value with its wrappers, now that no link was to blame. */
  private @Nullable Object afterReplay(@Nullable Object value) {
    Object result = check(value, true);
    if (failed(result)) {
      throw new AssertionError("no link is to blame");
    }
    return result;
  }

  /** The value after the casts, or a marker that {@link #failed} recognises. */
  public @Nullable Object attempt(@Nullable Object value) {
    return check(value, false);
  }

  @SuppressWarnings("ReferenceEquality")
  public static boolean failed(@Nullable Object attempted) {
    return attempted == FAILED;
  }

  /**
   * For a call in which some argument failed: blame, or else the arguments after their casts. The
   * outermost wrapper checks all of them first.
   */
  public final Object replayArguments(@Nullable Object[] arguments) {
    for (int i = shapes.length - 1; i >= 0; i--) {
      for (int k = 0; k < shapes[i].parts().length - 1; k++) {
        replay(shapes[i].parts()[k], labels[i] ^ 1, arguments[k]);
      }
    }
    @Nullable Object[] results = new Object[arguments.length];
    for (int k = 0; k < results.length; k++) {
      results[k] = part(k).afterReplay(arguments[k]);
    }
    return results;
  }

  /** Casts the arguments of a function that takes them in an array. */
  public final Object applyToArguments(@Nullable Object[] arguments) {
    @Nullable Object[] results = new Object[arguments.length];
    for (int k = 0; k < results.length; k++) {
      results[k] = part(k).attempt(arguments[k]);
      if (failed(results[k])) {
        return replayArguments(arguments);
      }
    }
    return results;
  }

  /** The merged casts on one part of the value. */
  public final Chain part(int index) {
    Chain part = parts[index];
    return part != null ? part : resolvePart(index);
  }

  private Chain resolvePart(int index) {
    boolean incoming = Tags.isIncoming(shapes[0].tag, index, parts.length);
    Shape[] partShapes = new Shape[shapes.length];
    int[] partLabels = new int[shapes.length];
    int count = 0;
    for (int i = 0; i < shapes.length; i++) {
      int link = incoming ? shapes.length - 1 - i : i;
      Shape part = shapes[link].parts().length == 0 ? null : shapes[link].parts()[index];
      if (part != null) {
        partShapes[count] = part;
        partLabels[count++] = incoming ? labels[link] ^ 1 : labels[link];
      }
    }
    Chain part = casts.chain(Arrays.copyOf(partShapes, count), Arrays.copyOf(partLabels, count));
    parts[index] = part;
    return part;
  }

  /** After a replay, each cell is tight enough or waits in the queue. */
  private @Nullable Object check(@Nullable Object value, boolean isReplayed) {
    if (requiredTag != ANY_TAG && Tags.of(value) != requiredTag) {
      return FAILED;
    }
    return isShallow || value == null ? value : checkParts(value, isReplayed);
  }

  @SuppressWarnings("ReferenceEquality") // Only a field that was wrapped makes a copy necessary.
  private Object checkParts(Object value, boolean isReplayed) {
    if (tightens) {
      return isReplayed || isTight(value) ? value : FAILED;
    }
    if (!(value instanceof Tuple tuple)) {
      Object wrapper =
          value instanceof Closure closure
              ? closure.wrap(this)
              : Guard.around(value, this, casts.merges);
      casts.wrapped(value, wrapper, this);
      return wrapper;
    }
    @Nullable Object[] changed = null;
    for (int k = 0; k < parts.length; k++) {
      Chain part = part(k);
      if (part.isEmpty()) {
        continue;
      }
      Object field = tuple.field(k);
      Object result = part.check(field, isReplayed);
      if (failed(result)) {
        return FAILED;
      } else if (result != field) {
        changed = changed == null ? tuple.fields() : changed;
        changed[k] = result;
      }
    }
    return changed == null ? tuple : tuple.with(changed);
  }

  private boolean isTight(Object store) {
    TypeNode current = store instanceof Cell cell ? cell.current : null;
    if (current == null || current == tight || current == loose) {
      return current == null || current == tight;
    }
    for (Shape shape : shapes) {
      if (shape.tightensTo != null && !casts.cells().isTight(current, shape.tightensTo)) {
        loose = current;
        return false;
      }
    }
    tight = current;
    return true;
  }

  /** Does the immediate work of one link in the order of the calculus, and throws any blame. */
  private void replay(@Nullable Shape shape, int label, @Nullable Object value) {
    if (shape == null) {
      return;
    }
    if (shape.projects && Tags.of(value) != shape.tag) {
      throw Failure.blame(label, Tags.name(shape.tag), value);
    }
    if (value instanceof Tuple tuple) {
      for (int k = 0; k < shape.parts().length; k++) {
        replay(shape.parts()[k], label, tuple.field(k));
      }
    } else if (shape.tightensTo != null && value instanceof Cell cell && cell.current != null) {
      casts.cells().tighten(cell, shape.tightensTo, label);
    }
  }

  final boolean hasSameLinks(Chain other) {
    return Arrays.equals(labels, other.labels) && Arrays.equals(shapes, other.shapes);
  }
}
