package gtlc.castinsert.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Notations;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells where the errors in a .cast file come from the surface language, or from the paper's Agda.
 */
final class OtherNotations {
  /** How many characters around an error are looked at. */
  private static final int NEARBY = 100;

  private static final Pattern INDEX = Pattern.compile("[`#]\\s*+\\d");

  /**
   * The start of a surface form, outside a comment. A .cast file may hold {@code (let x} and {@code
   * (λ (x :}.
   */
  private static final Pattern SURFACE_FORM =
      Pattern.compile(
          "--.*+|\\(((?:define-type|define|module|lambda|ann)(?=\\s)|(?:letrec|let\\*?)(?=\\s*+\\()|λ(?=\\s*+\\((?:\\[|[^:()]++\\))))");

  private OtherNotations() {}

  /** The errors to report, given those that the reader found. */
  static List<Diagnostic> explain(Source file, List<Diagnostic> found) {
    Optional<Span> first =
        found.stream()
            .filter(OtherNotations::isOfSpelling)
            .map(Diagnostic::span)
            .min(Span::compareStarts);
    Diagnostic surface = first.map(place -> surfaceForm(file, place.line())).orElse(null);
    if (surface == null) {
      return found.stream().map(OtherNotations::withIndexHint).toList();
    }
    // A form at the margin starts a program of the other language, and one elsewhere is a slip.
    int line = surface.span().line();
    int lastLine =
        surface.span().column() == 2
            ? Integer.MAX_VALUE
            : Math.max(line, first.orElseThrow().line());
    Stream<Diagnostic> others =
        found.stream()
            .filter(error -> error.span().line() < line || error.span().line() > lastLine);
    return Stream.concat(Stream.of(surface), others).toList();
  }

  private static boolean isOfSpelling(Diagnostic error) {
    return error.code().equals(Code.SYNTAX.spelling())
        || error.code().equals(Code.UNBOUND_NAME.spelling());
  }

  private static @Nullable Diagnostic surfaceForm(Source file, int lastLine) {
    Matcher form = SURFACE_FORM.matcher(file.text());
    while (form.find()) {
      if (form.group(1) != null) {
        Span keyword = file.span(form.start(1), form.end(1));
        boolean isOnlyCommentsBefore =
            file.text()
                .substring(0, form.start())
                .lines()
                .allMatch(line -> line.isBlank() || line.strip().startsWith(";"));
        return keyword.line() > lastLine && !isOnlyCommentsBefore
            ? null
            : Code.SYNTAX
                .at(
                    keyword,
                    "this `"
                        + form.group(1)
                        + "` is in the notation of the surface language, not of the cast calculus")
                .withHint(
                    spelling(form.group(1))
                        + "; or, to keep the surface language, name the file .gtlc");
      }
    }
    return null;
  }

  private static String spelling(String keyword) {
    return switch (keyword) {
      case "lambda", "λ" -> "write `λ x : Int . x`, with ★ for Dyn";
      case "define" -> "write `let x = M`, or `letrec f : A ⇒ B = λ x : A . N`";
      case "define-type" -> "write `type Name = A`";
      case "ann" -> "write `M⟨Int!⟩` to cast to ★, and `M⟨Int?⟩` to cast from it";
      case "letrec" -> "write `letrec f : A = M in N`";
      case "module" -> "a .cast file has no modules";
      default -> "write `let x = M in N`";
    };
  }

  private static Diagnostic withIndexHint(Diagnostic error) {
    Span place = error.span();
    String text = place.source().text();
    int lineEnd = Math.min(place.source().lineEnd(place.line()), place.startOffset() + NEARBY);
    int start = Math.min(place.startOffset(), lineEnd);
    if (!isOfSpelling(error)) {
      return error;
    }
    Matcher lambda =
        Notations.NAMELESS_LAMBDA
            .matcher(text)
            .region(
                place.source().offset(place.line(), Math.max(1, place.column() - NEARBY / 2)),
                lineEnd);
    boolean isIndex =
        INDEX.matcher(text).region(start, lineEnd).lookingAt()
            || (lambda.find() && lambda.start() <= start && start <= lambda.end());
    return isIndex
        ? error.withHint(Notations.NO_INDICES + ": write `λ x : ★ . λ y : ★ . x` for ƛ ƛ 1")
        : error;
  }
}
