package gtlc.backend.ir.represented;

import gtlc.backend.ir.Atom.Constant;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The boxes of one family, or the tuples of some that are held alike. It is known by its identity,
 * and may contain itself.
 */
public final class Variant implements Rep {
  private final int tag;
  private final boolean isCastInside;
  private final List<Object> discriminants;
  private final BitSet inlined = new BitSet(0);
  private List<Rep> fields = List.of();

  /** A cast that remains on a part puts a guard in the place of a box, and may copy a tuple. */
  public Variant(int tag, boolean isCastInside, List<Object> discriminants) {
    this.discriminants = discriminants;
    this.tag = tag;
    this.isCastInside = isCastInside;
  }

  /** Ties the knot. */
  public void define(List<Rep> parts) {
    fields = parts;
  }

  @Override
  public int tag() {
    return tag;
  }

  @Override
  public boolean isGuarded() {
    return isCastInside && !isTuple();
  }

  public boolean isCopiedByCasts() {
    return isCastInside && isTuple();
  }

  /** From now on the field holds the content of its box, and can be written. */
  public void inlineBox(int index) {
    fields = new ArrayList<>(fields);
    fields.set(index, ((Variant) fields.get(index)).fields.get(0));
    inlined.set(index);
  }

  public boolean isInlinedBox(int index) {
    return inlined.get(index);
  }

  public boolean isTuple() {
    return Tags.isTuple(tag);
  }

  public boolean isImmutable() {
    return isTuple() && inlined.isEmpty();
  }

  public List<Rep> fields() {
    return fields;
  }

  /** All the values that the first field can have, or none if that is not known. */
  public List<Object> discriminants() {
    return discriminants;
  }

  public boolean mayStartWith(List<?> values) {
    return discriminants.isEmpty() || !Collections.disjoint(discriminants, values);
  }

  /** The one value that a field of these tuples can have, if there is only one. */
  public @Nullable Constant constant(int index) {
    if (index == 0 && discriminants.size() == 1) {
      return new Constant(fields.get(0), discriminants.get(0));
    }
    return isTuple() && !isInlinedBox(index) && fields.get(index) == Scalar.UNIT
        ? Scalar.UNIT.dummy()
        : null;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }

  @Override
  public boolean isSmall() {
    boolean small = !isGuarded();
    for (int i = 0; small && i < fields.size(); i++) {
      small = fields.get(i) instanceof Scalar scalar && scalar.isSmall();
    }
    return small;
  }

  @Override
  public String text() {
    String cases = discriminants.isEmpty() ? "" : discriminants.toString();
    return (isTuple() ? "tuple" : "box") + cases + "<" + Protocol.outline(fields) + ">";
  }
}
