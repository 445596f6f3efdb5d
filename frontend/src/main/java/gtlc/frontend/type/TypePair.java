package gtlc.frontend.type;

import org.jspecify.annotations.Nullable;

/** A node of the product of two type graphs, compared by the identity of its two sides. */
public record TypePair(Type left, Type right) {
  // Written out, because the methods that a record is given are slow to link at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypePair pair && left == pair.left && right == pair.right;
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(left) + System.identityHashCode(right);
  }
}
