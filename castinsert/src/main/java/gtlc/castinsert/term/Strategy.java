package gtlc.castinsert.term;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How a program's types are enforced. */
public enum Strategy {
  MERGED,
  LAMBDA,
  MONOTONIC,
  TRANSIENT,
  ERASED;

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Strategy> named(String name) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(name)).findFirst();
  }
}
