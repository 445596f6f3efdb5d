package gtlc.castinsert.insert;

import gtlc.castinsert.read.CastReader;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Source;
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

  /** As {@link #load}, but drops the directories from the file names that a .cast text mentions. */
  public static Checked<CastProgram> loadForJar(Source source) {
    return isCastText(source) ? CastReader.read(source, Programs::withoutDirectory) : load(source);
  }

  /** The text may have been printed on another system, so both separators count. */
  private static String withoutDirectory(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /**
   * Whether the source's name ends in .cast, in any letter case, or its text begins as printed
   * casts do, which no surface program can.
   */
  public static boolean isCastText(Source source) {
    return source.name().toLowerCase(Locale.ROOT).endsWith(".cast")
        || source.text().startsWith("source \"");
  }
}
