package gtlc.backend.ir;

import org.jspecify.annotations.Nullable;

/** A variable or the name of a function. It is known by its identity, and has its own number. */
public abstract class Numbered {
  final int number;
  private final String name;

  Numbered(int number, String name) {
    this.number = number;
    this.name = name;
  }

  /** For people: many may have one name. */
  public final String name() {
    return name;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return number;
  }

  @Override
  public final String toString() {
    return name;
  }
}
