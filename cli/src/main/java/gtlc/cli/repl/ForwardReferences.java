package gtlc.cli.repl;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lets functions that call each other be entered one at a time. A definition that fails only for
 * want of some names is reported, and is tried again with the next entry if that defines one of
 * them.
 */
final class ForwardReferences {
  private static final Pattern FUNCTION =
      Pattern.compile("\\s*+\\(define\\s++\\(([^\\s()\\[\\]]++)");

  private String waiting = "";
  private Set<String> missing = Set.of();

  /**
   * What the checker makes of the entry, or of the entry after the definitions that wait for it.
   */
  <T> Checked<T> check(String entry, Function<String, Checked<T>> checker) {
    Matcher function = FUNCTION.matcher(entry);
    boolean isFunction = function.lookingAt();
    String joined =
        isFunction && missing.contains(function.group(1))
            ? waiting.stripTrailing() + "\n" + entry
            : entry;
    missing = Set.of();
    Checked<T> checked = checker.apply(joined);
    if (checked.diagnostics().isEmpty() || !isFunction) {
      return checked;
    } else if (!checked.diagnostics().stream().allMatch(ForwardReferences::isMissingFunction)) {
      return joined.equals(entry) ? checked : check(entry, checker);
    }
    waiting = joined;
    missing =
        checked.diagnostics().stream()
            .map(error -> error.span().text())
            .collect(Collectors.toSet());
    String note = "if the next entry defines that function, this definition is made with it";
    return new Checked.Rejected<>(
        checked.diagnostics().stream().map(error -> error.withNote(note, null)).toList(),
        checked.warnings());
  }

  /** An error with a note has a cause that is known, and is another. */
  private static boolean isMissingFunction(Diagnostic error) {
    return error.code().equals(Code.UNBOUND_NAME.spelling())
        && error.notes().isEmpty()
        && error.span().source().text().startsWith("(", error.span().startOffset() - 1);
  }
}
