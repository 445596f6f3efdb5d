package gtlc.lab.features;

import gtlc.frontend.tree.Primitive;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Whose language a program is written in. */
public enum Dialect {
  GTLC,
  GRIFT;

  private static final Set<Primitive> NOT_IN_GRIFT =
      EnumSet.of(Primitive.BINARY_NOT, Primitive.FL_EXPT, Primitive.FL_TRUNCATE);

  /** Grift has no type tests, and keeps 61 bits of an integer inside Dyn. */
  boolean has(Feature feature) {
    return this == GTLC || (feature != Feature.TYPE_TESTS && feature != Feature.WIDE_INTEGERS);
  }

  boolean has(Primitive primitive) {
    return this == GTLC || !NOT_IN_GRIFT.contains(primitive);
  }

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
