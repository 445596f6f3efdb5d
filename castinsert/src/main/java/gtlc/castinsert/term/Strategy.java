package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a program's types are enforced. A pass asks for the property that bears on it, and never for
 * the name. See docs/strategies.md.
 */
public enum Strategy {
  /** One wrapper or guard, merged with the last. */
  MERGED,
  /** One more wrapper or guard at each cast, as in the paper. */
  LAMBDA,
  /** As merged, but a cast of any box or vector tightens the cell. */
  MONOTONIC,
  /** No wrappers. Typed code checks the ground type of what it is given. */
  TRANSIENT,
  /** No casts. Only operations check their operands. */
  ERASED;

  /**
   * Whether wrappers, guards and the casts that wait on a tail call merge, and so take no space.
   */
  public boolean mergesCasts() {
    return this != LAMBDA;
  }

  /** Whether a cast of this kind of store tightens the cell, in place of putting a guard on it. */
  public boolean tightens(Type.Store.Kind kind) {
    return kind.isMonotonic() || this == MONOTONIC;
  }

  /** Whether values are held without their types, so that no cast looks inside one. */
  public boolean erasesTypes() {
    return this == TRANSIENT || this == ERASED;
  }

  /** Whether erased code still checks each value against the ground type of its static type. */
  public boolean checksGroundTypes() {
    return this == TRANSIENT;
  }

  /** Whether the two translate every program to the same term, with the same meaning. */
  public boolean insertsAs(Strategy other) {
    return erasesTypes() == other.erasesTypes()
        && checksGroundTypes() == other.checksGroundTypes()
        && tightens(Type.Store.Kind.REF) == other.tightens(Type.Store.Kind.REF);
  }

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Strategy> named(String name) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(name)).findFirst();
  }

  /** All of them, for a message. */
  public static String names() {
    return Arrays.stream(values()).map(Strategy::toString).collect(Collectors.joining(", "));
  }
}
