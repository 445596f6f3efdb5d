package gtlc.lab.lattice;

import java.util.Locale;

/** What a configuration keeps or loses as one. */
public enum Granularity {
  /** Each part of each written type. */
  TYPE,
  /** Each module, which is either as written or {@code (untyped)}. */
  MODULE;

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
