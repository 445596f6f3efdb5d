package gtlc.lab.profile;

import gtlc.backend.load.CastProfile;
import gtlc.frontend.source.FileNames;
import gtlc.frontend.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the casts at one source position did.
 *
 * @param file as messages name it. Null in results that were saved without it
 * @param text the source line, or the stretch of a long one that starts at the position
 */
public record HotCast(
    @Nullable String file,
    int line,
    int column,
    long injections,
    long projections,
    long wrappers,
    long wrapperCalls,
    String text) {
  private static final int LONGEST_TEXT = 100;

  public HotCast {
    Objects.requireNonNull(text, "text");
  }

  /** Positions with equal totals are in source order. */
  public static List<HotCast> hottestFirst(CastProfile profile) {
    return profile.positions().stream()
        .map(HotCast::of)
        .sorted(
            Comparator.comparingLong(HotCast::total)
                .reversed()
                .thenComparing(cast -> String.valueOf(cast.file()))
                .thenComparingInt(HotCast::line)
                .thenComparingInt(HotCast::column))
        .toList();
  }

  private static HotCast of(CastProfile.Counts counts) {
    Span span = counts.span();
    return new HotCast(
        span.source().name(),
        span.line(),
        span.column(),
        counts.injections(),
        counts.projections(),
        counts.wrappers(),
        counts.wrapperCalls(),
        textAt(span));
  }

  private static String textAt(Span span) {
    int start = span.source().offset(span.line(), 1);
    int end = span.source().offset(span.line(), Integer.MAX_VALUE);
    if (end - start <= LONGEST_TEXT) {
      return span.source().text().substring(start, end).strip();
    }
    int cut = span.source().offset(span.line(), span.column() + LONGEST_TEXT);
    return (span.column() > 1 ? "..." : "")
        + span.source().text().substring(span.startOffset(), cut)
        + (cut < end ? "..." : "");
  }

  /** With the file's name from the main one's directory, unless it is the main one. */
  public String position(String main) {
    boolean isInMain = file == null || file.equals(main);
    return (isInMain ? "" : FileNames.relative(main, String.valueOf(file)) + ":")
        + line
        + ":"
        + column;
  }

  public long total() {
    return injections + projections + wrappers + wrapperCalls;
  }
}
