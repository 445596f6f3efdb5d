package gtlc.frontend.diagnostic;

import java.util.regex.Pattern;

/** What the readers of both languages look for, to tell that a text is in another notation. */
public final class Notations {
  private static final String LAMBDA = "(?:[λƛ\\\\]|lambda\\b)";

  /** {@code λ x : A .} or {@code λ x .}, with the name and the type as its groups. */
  public static final Pattern PAPER_LAMBDA =
      Pattern.compile(LAMBDA + "\\s*+(\\p{L}[^\\s:.()\\[\\]]*+)\\s*+(?::([^.\\n]++))?\\.");

  /**
   * A lambda whose body starts where its parameter should, as in {@code λ λ 1} or {@code ƛ ` 0}.
   */
  public static final Pattern NAMELESS_LAMBDA =
      Pattern.compile("(?:" + LAMBDA + "[\\s.(★]*+)++(?:[`#]\\s*+)?\\d++\\b");

  public static final String NO_INDICES = "variables have names here, not de Bruijn indices";

  private Notations() {}
}
