package gtlc.frontend.diagnostic;

import gtlc.frontend.source.Span;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason why a source is rejected, or a warning about one that may not mean what it seems to.
 *
 * @param code names the kind of error for tools, such as {@code unbound-name}; unlike the message,
 *     it does not change between versions
 * @param label the string of the ascription that is rejected, if it has one
 */
public record Diagnostic(
    Span span,
    String code,
    boolean isWarning,
    String message,
    @Nullable String label,
    List<Note> notes,
    @Nullable String hint) {
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";
  private static final String GREEN = "1;32";
  private static final String BOLD = "1";

  /** A further fact about the error, with the place that it speaks of. */
  public record Note(String message, @Nullable Span span) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public Diagnostic(Span span, String code, String message) {
    this(span, code, false, message, null, List.of(), null);
  }

  public Diagnostic withLabel(@Nullable String label) {
    return new Diagnostic(span, code, isWarning, message, label, notes, hint);
  }

  public Diagnostic withNote(String note, @Nullable Span place) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(note, place));
    return new Diagnostic(span, code, isWarning, message, label, more, hint);
  }

  public Diagnostic withHint(@Nullable String hint) {
    return new Diagnostic(span, code, isWarning, message, label, notes, hint);
  }

  /** The message as plain text, ending in a newline. */
  public String render() {
    return render(false);
  }

  /** The first line is {@code FILE:LINE:COL: error: ...}, and no other line has that form. */
  public String render(boolean colour) {
    StringBuilder out = new StringBuilder();
    String headline = label == null ? message : message + " [" + label + "]";
    out.append(paint(span + ":", BOLD, colour)).append(' ');
    String style = isWarning ? YELLOW : RED;
    out.append(paint(isWarning ? "warning:" : "error:", style, colour)).append(' ');
    out.append(paint(headline, BOLD, colour)).append('\n');
    appendExcerpt(out, span, style, colour);
    return out + renderNotes(span, notes, hint, colour);
  }

  /** The lines that follow the excerpt of any message about this place. */
  public static String renderNotes(Span span, List<Note> notes, @Nullable String hint) {
    return renderNotes(span, notes, hint, false);
  }

  private static String renderNotes(
      Span span, List<Note> notes, @Nullable String hint, boolean colour) {
    StringBuilder out = new StringBuilder();
    for (Note note : notes) {
      out.append("  ").append(paint("note:", CYAN, colour)).append(' ');
      out.append(Text.revealed(note.message())).append(elsewhere(note, span)).append('\n');
      if (note.span() != null) {
        appendExcerpt(out, note.span(), CYAN, colour);
      }
    }
    if (hint != null) {
      out.append("  ").append(paint("hint:", GREEN, colour)).append(' ');
      out.append(Text.revealed(hint)).append('\n');
    }
    return out.toString();
  }

  /** An excerpt shows only a line number, so a note in another file names that. */
  private static String elsewhere(Note note, Span span) {
    Span place = note.span();
    return place == null
            || place.source().name().equals(span.source().name())
            || note.message().contains(place.toString())
        ? ""
        : " (" + place + ")";
  }

  private static void appendExcerpt(StringBuilder out, Span span, String style, boolean colour) {
    String excerpt = span.excerpt();
    if (!excerpt.isEmpty()) {
      int carets = excerpt.lastIndexOf(' ') + 1;
      out.append(excerpt, 0, carets);
      out.append(paint(excerpt.substring(carets).strip(), style, colour)).append('\n');
    }
  }

  private static String paint(String text, String style, boolean colour) {
    String safe = Text.revealed(text);
    return colour ? "\033[" + style + "m" + safe + "\033[0m" : safe;
  }
}
