package gtlc.backend.ir.represented;

import gtlc.runtime.value.Tags;
import java.util.List;

/** The tuples or the boxes of one family. It is known by its identity, and may contain itself. */
public final class Variant implements Rep {
  private final int tag;
  private final boolean guarded;
  private List<Rep> fields = List.of();

  /** A box is guarded if a guard may stand in for it. */
  public Variant(int tag, boolean guarded) {
    this.tag = tag;
    this.guarded = guarded;
  }

  /** Ties the knot. */
  public void define(List<Rep> parts) {
    fields = parts;
  }

  @Override
  public int tag() {
    return tag;
  }

  public boolean isTuple() {
    return tag != Tags.BOX;
  }

  public List<Rep> fields() {
    return fields;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }

  @Override
  public boolean isSmall() {
    boolean small = !guarded;
    for (int i = 0; small && i < fields.size(); i++) {
      small = fields.get(i) instanceof Scalar scalar && scalar.isSmall();
    }
    return small;
  }

  @Override
  public String text() {
    return (isTuple() ? "tuple<" : "box<") + Protocol.outline(fields) + ">";
  }
}
