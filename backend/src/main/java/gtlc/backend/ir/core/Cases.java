package gtlc.backend.ir.core;

import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A set of values, as finely as tests can tell them apart.
 *
 * @param kinds a bit for each {@link Tags#kind}
 * @param discriminants of the tuples that were made with one, only those with one of these
 */
public record Cases(int kinds, long discriminants) {
  public static final Cases ALL = new Cases(-1, -1);

  public static Cases of(int kind) {
    return new Cases(1 << kind, kind == Tags.TUPLE ? -1 : 0);
  }

  public static Cases allBut(int kind) {
    return new Cases(~(1 << kind), kind == Tags.TUPLE ? 0 : -1);
  }

  public static Cases ofTuples(long discriminants) {
    return new Cases(1 << Tags.TUPLE, discriminants);
  }

  public Cases and(Cases other) {
    return new Cases(kinds & other.kinds, discriminants & other.discriminants);
  }

  public Cases or(Cases other) {
    return new Cases(kinds | other.kinds, discriminants | other.discriminants);
  }

  public boolean has(int tag, @Nullable Discriminant first) {
    return (kinds >> Tags.kind(tag) & 1) != 0
        && (first == null || (first.bit() & discriminants) != 0);
  }

  /** Whether it has more than base types, whose tags come first. */
  public boolean hasStructure() {
    return kinds >> Tags.BOX != 0;
  }
}
