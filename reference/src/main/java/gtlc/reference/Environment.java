package gtlc.reference;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of one entry into a region, linked to those of the regions around it. */
final class Environment {
  private final Layout.Region region;
  private final @Nullable Environment outer;
  private @Nullable Value[] values;

  Environment(Layout.Region region, @Nullable Environment outer) {
    this.region = region;
    this.outer = outer;
    this.values = new Value[region.size()];
  }

  /** The variable's value, or null if its {@code letrec} has not made it yet. */
  @Nullable Value get(Layout.Slot slot) {
    Environment owner = this;
    while (owner.region != slot.region()) {
      owner = Objects.requireNonNull(owner.outer);
    }
    return owner.values[slot.index()];
  }

  /** Binds a variable of this region. */
  void bind(int index, Value value) {
    values[index] = value;
  }

  /** Makes room for the variables that its region has gained. */
  void grow() {
    if (region.size() > values.length) {
      values = Arrays.copyOf(values, Math.max(region.size(), 2 * values.length));
    }
  }

  /** Lets go of the values of all but the first few variables. */
  void truncate(int kept) {
    Arrays.fill(values, Math.min(kept, values.length), values.length, null);
  }
}
