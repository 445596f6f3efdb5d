package gtlc.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason why a program is rejected, or a warning. The two are never in one list.
 *
 * @param code the kind of error, such as {@code unbound-name}; it is stable, unlike the message
 * @param label the string of the rejected ascription, if it has one
 * @param text the whole diagnostic as the command line prints it, without colour
 */
@SuppressWarnings("exports") // Callers do not need the nullness annotations.
public record Diagnostic(
    Range range,
    String code,
    String message,
    @Nullable String label,
    List<Note> notes,
    @Nullable String hint,
    String text) {
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  /** A stretch of source. The end is exclusive. */
  public record Range(Position start, Position end) {}

  /** A further fact about the error, with the place that it speaks of, if any. */
  public record Note(String message, @Nullable Range range) {}
}
