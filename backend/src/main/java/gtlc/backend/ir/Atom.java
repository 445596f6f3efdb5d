package gtlc.backend.ir;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operand. Using one has no effect and costs nothing. */
public sealed interface Atom {
  Sort sort();

  /** An immutable variable. */
  final class Var extends Numbered implements Atom {
    private final Sort sort;

    Var(int number, String name, Sort sort) {
      super(number, name);
      this.sort = sort;
    }

    @Override
    public Sort sort() {
      return sort;
    }
  }

  /** A {@code Long}, {@code Double}, {@code Boolean}, {@code Integer} or text; null for unit. */
  record Constant(Sort sort, @Nullable Object value) implements Atom {
    // Written out, because the methods that a record is given are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constant constant
          && sort.equals(constant.sort)
          && Objects.equals(value, constant.value);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(value);
    }
  }
}
