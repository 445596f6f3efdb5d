package gtlc.lab.foreign;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a message of blame or of a run-time error.
 *
 * @param file empty if the line names none
 */
public record Headline(
    String file, int line, int column, boolean isBlame, boolean context, @Nullable String label) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(.*?):)??([0-9]{1,9}):([0-9]{1,9}): *(blame|runtime error)( \\(context\\))?(.*)");

  /** Empty unless the text starts as {@code FILE:LINE:COL: blame} or {@code …: runtime error}. */
  public static Optional<Headline> of(String errors) {
    Matcher parts = FORM.matcher(errors.lines().findFirst().orElse("").stripTrailing());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String rest = parts.group(6);
    int label = rest.endsWith("]") ? rest.indexOf(" [") : -1;
    return Optional.of(
        new Headline(
            Objects.requireNonNullElse(parts.group(1), ""),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            parts.group(4).equals("blame"),
            parts.group(5) != null,
            label < 0 ? null : rest.substring(label + 2, rest.length() - 1)));
  }

  /** The file without its folders, which depend on where the program was put. */
  String fileName() {
    return file.substring(file.lastIndexOf('/') + 1);
  }
}
