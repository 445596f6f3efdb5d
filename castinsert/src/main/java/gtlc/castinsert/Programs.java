package gtlc.castinsert;

import gtlc.frontend.Checked;
import gtlc.frontend.Frontend;
import gtlc.frontend.Source;
import java.util.Locale;

/** The way from a source in either language to a program in the cast calculus. */
public final class Programs {
  private Programs() {}

  /** Reads a .cast file as it is, and checks and translates any other as the surface language. */
  public static Checked<CastProgram> load(Source source) {
    return isCastText(source)
        ? CastReader.read(source)
        : Frontend.check(source).map(CastInsertion::translate);
  }

  /** Whether the source's name ends in .cast, in any letter case. */
  public static boolean isCastText(Source source) {
    return source.name().toLowerCase(Locale.ROOT).endsWith(".cast");
  }
}
