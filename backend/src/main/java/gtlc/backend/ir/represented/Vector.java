package gtlc.backend.ir.represented;

import gtlc.runtime.value.Tags;
import java.util.List;

/** The vectors of one family. It is known by its identity, and may contain itself. */
public final class Vector implements Rep {
  private final boolean guarded;
  private Rep element = Scalar.ANY;
  private boolean packed;

  public Vector(boolean guarded) {
    this.guarded = guarded;
  }

  /** Ties the knot. */
  public void define(Rep content) {
    element = content;
  }

  @Override
  public int tag() {
    return Tags.VECTOR;
  }

  @Override
  public boolean isGuarded() {
    return guarded;
  }

  public Rep element() {
    return element;
  }

  /** From now on the elements take half the room: see Note [Packed vectors]. */
  public void pack() {
    packed = true;
  }

  public boolean isPacked() {
    return packed;
  }

  /** Whether a vector keeps nothing but itself alive. */
  public boolean isFlat() {
    return !element.isReference();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }

  @Override
  public boolean isSmall() {
    return false;
  }

  @Override
  public String text() {
    return (packed ? "packed-vector<" : "vector<") + Protocol.outline(List.of(element)) + ">";
  }
}
