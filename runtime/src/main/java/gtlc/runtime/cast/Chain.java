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
 * the links are replayed in their order to find the one to blame.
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

  Chain(Casts casts, Shape[] shapes, int[] labels) {
    this.casts = casts;
    this.shapes = shapes;
    this.labels = labels;
    int required = ANY_TAG;
    int partCount = 0;
    int mixed = 1;
    for (int i = 0; i < shapes.length; i++) {
      Shape shape = shapes[i];
      if (shape.tag != shapes[0].tag) {
        required = NO_TAG;
      } else if (shape.projects && required == ANY_TAG) {
        required = shape.tag;
      }
      partCount = Math.max(partCount, shape.parts.length);
      mixed = (mixed * 31 + shape.id) * 0x9E3779B1 + labels[i];
    }
    this.requiredTag = required;
    this.parts = new Chain[partCount];
    this.hash = mixed;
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
    Object result = check(value);
    if (failed(result)) {
      for (int i = 0; i < shapes.length; i++) {
        replay(shapes[i], labels[i], value);
      }
      throw new AssertionError("no link is to blame");
    }
    return result;
  }

  /** The value after the casts, or a marker that {@link #failed} recognises. */
  public @Nullable Object attempt(@Nullable Object value) {
    return check(value);
  }

  @SuppressWarnings("ReferenceEquality")
  public static boolean failed(@Nullable Object attempted) {
    return attempted == FAILED;
  }

  /**
   * Blames a call in which some argument failed. The outermost wrapper checks all of them first.
   */
  public final Object blameArguments(@Nullable Object[] arguments) {
    for (int i = shapes.length - 1; i >= 0; i--) {
      for (int k = 0; k < shapes[i].parts.length - 1; k++) {
        replay(shapes[i].parts[k], labels[i] ^ 1, arguments[k]);
      }
    }
    throw new AssertionError("no link is to blame");
  }

  /** Casts the arguments of a function that takes them in an array. */
  public final Object applyToArguments(@Nullable Object[] arguments) {
    @Nullable Object[] results = new Object[arguments.length];
    for (int k = 0; k < results.length; k++) {
      results[k] = part(k).attempt(arguments[k]);
      if (failed(results[k])) {
        return blameArguments(arguments);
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
      Shape part = shapes[link].parts.length == 0 ? null : shapes[link].parts[index];
      if (part != null) {
        partShapes[count] = part;
        partLabels[count++] = incoming ? labels[link] ^ 1 : labels[link];
      }
    }
    Chain part = casts.chain(Arrays.copyOf(partShapes, count), Arrays.copyOf(partLabels, count));
    parts[index] = part;
    return part;
  }

  private @Nullable Object check(@Nullable Object value) {
    if (requiredTag != ANY_TAG && Tags.of(value) != requiredTag) {
      return FAILED;
    }
    return parts.length == 0 || value == null ? value : checkParts(value);
  }

  @SuppressWarnings("ReferenceEquality") // Only a field that was wrapped makes a copy necessary.
  private Object checkParts(Object value) {
    if (value instanceof Closure closure) {
      return closure.wrap(this);
    }
    if (!(value instanceof Tuple tuple)) {
      return Guard.around(value, this);
    }
    @Nullable Object[] changed = null;
    for (int k = 0; k < parts.length; k++) {
      Chain part = part(k);
      if (part.isEmpty()) {
        continue;
      }
      Object field = tuple.field(k);
      Object result = part.check(field);
      if (failed(result)) {
        return FAILED;
      } else if (result != field) {
        changed = changed == null ? tuple.fields() : changed;
        changed[k] = result;
      }
    }
    return changed == null ? tuple : tuple.with(changed);
  }

  /** Does the immediate checks of one link in the order of the calculus, and throws any blame. */
  private static void replay(@Nullable Shape shape, int label, @Nullable Object value) {
    if (shape == null) {
      return;
    }
    if (shape.projects && Tags.of(value) != shape.tag) {
      throw Failure.blame(label, Tags.name(shape.tag), value);
    }
    if (value instanceof Tuple tuple) {
      for (int k = 0; k < shape.parts.length; k++) {
        replay(shape.parts[k], label, tuple.field(k));
      }
    }
  }

  final boolean hasSameLinks(Chain other) {
    return Arrays.equals(labels, other.labels) && Arrays.equals(shapes, other.shapes);
  }
}
