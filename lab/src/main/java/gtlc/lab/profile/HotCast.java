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
 * @param expression the source of the cast's own expression, on one line and perhaps cut short.
 *     This and those after it are null in results that were saved without them
 * @param from the type that it is cast from
 * @param to the type that it is cast to
 * @param tightenings how often it made a monotonic cell's type more precise
 * @param deepestWrapper where wrappers do not merge, the most that it left on one value
 */
public record HotCast(
    @Nullable String file,
    int line,
    int column,
    long injections,
    long projections,
    long wrappers,
    long wrapperCalls,
    String text,
    @Nullable String expression,
    @Nullable String from,
    @Nullable String to,
    @Nullable Long tightenings,
    @Nullable Long deepestWrapper) {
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
    Span span = counts.site().span();
    return new HotCast(
        span.source().name(),
        span.line(),
        span.column(),
        counts.injections(),
        counts.projections(),
        counts.wrappers(),
        counts.wrapperCalls(),
        textAt(span),
        expressionAt(span),
        counts.site().from(),
        counts.site().to(),
        counts.tightenings(),
        counts.deepestWrapper());
  }

  private static String expressionAt(Span span) {
    if (span.excerpt().isEmpty()) {
      return "";
    }
    int start = span.startOffset();
    int end =
        Math.min(span.endOffset(), span.source().offset(span.line(), span.column() + LONGEST_TEXT));
    return span.source().text().substring(start, end).strip()
        + (end < span.endOffset() ? "..." : "");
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
    return injections
        + projections
        + wrappers
        + wrapperCalls
        + Objects.requireNonNullElse(tightenings, 0L);
  }
}
