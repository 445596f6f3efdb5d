package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Printable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type that is declared apart from its definition, as in Typed Racket's {@code (: f T)} or
 * Haskell's {@code f :: T}. The language has no such form.
 *
 * @param width how many of the forms it takes up
 */
public record Signature(Datum name, List<Datum> type, int width) {
  private static final int MOST_WORDS = 40;
  private static final String NO_SIGNATURES = "a type is not declared on a line of its own";

  /** The signature that the forms seem to have at this index. */
  public static @Nullable Signature at(List<Datum> forms, int index) {
    Datum first = forms.get(index);
    if (first instanceof Datum.Group form) {
      if (form.size() < 3 || !(isColon(form.get(0)) || isColon(form.get(1)))) {
        return null;
      }
      Datum name = form.get(isColon(form.get(0)) ? 1 : 0);
      return name.is(Datum.Kind.NAME)
          ? new Signature(name, form.from(isColon(form.get(2)) ? 3 : 2), 1)
          : null;
    } else if (!first.is(Datum.Kind.NAME)
        || index + 2 >= forms.size()
        || !isColon(forms.get(index + 1))) {
      return null;
    }
    int end = index + 3;
    while (end < Math.min(forms.size(), index + MOST_WORDS)
        && forms.get(end).span().line() == first.span().line()) {
      end++;
    }
    return new Signature(first, forms.subList(index + 2, end), end - index);
  }

  private static boolean isColon(Datum datum) {
    return datum.isName(":") || datum.isName("::");
  }

  /** For a name that is not in scope, whose definition may follow. */
  public Diagnostic error(Datum.@Nullable Group definition) {
    return Code.UNBOUND_NAME
        .at(name.span(), name.quoted() + " is not defined")
        .withNote(NO_SIGNATURES + "; (: e T) is a cast of e", null)
        .withHint(hint(definition));
  }

  /** For a name that is in scope, and is defined again by the next form. */
  public Diagnostic warning(Datum.Group definition) {
    return Code.MISREAD_ANNOTATION
        .at(
            name.span(),
            "this casts the earlier " + name.quoted() + ", and gives no type to the next")
        .withNote(NO_SIGNATURES, null)
        .withHint(hint(definition));
  }

  private String hint(Datum.@Nullable Group definition) {
    String defined = Printable.name(name.text());
    List<String> names =
        definition != null && definition.get(1) instanceof Datum.Group header
            ? parameterNames(header)
            : null;
    List<String> parts = Respelling.signature(type, names == null ? 0 : names.size());
    if (definition == null ? parts == null : names == null) {
      return "put it in the definition: (define "
          + defined
          + " : "
          + Objects.requireNonNullElse(Respelling.type(type), "T")
          + " ...)";
    }
    if (parts == null || (names != null && parts.size() != names.size() + 1)) {
      return "put it in the definition: (define (" + defined + " [x : A] ...) : B ...)";
    }
    StringBuilder header = new StringBuilder(defined);
    for (int i = 0; i < parts.size() - 1; i++) {
      String parameter = names != null ? names.get(i) : parts.size() == 2 ? "x" : "x" + (i + 1);
      header.append(" [").append(parameter).append(" : ").append(parts.get(i)).append(']');
    }
    return "put it in the definition: (define ("
        + header
        + ") : "
        + parts.get(parts.size() - 1)
        + " ...)";
  }

  private static List<String> parameterNames(Datum.Group header) {
    return header.from(1).stream()
        .map(
            formal ->
                formal instanceof Datum.Group group && group.size() > 0 ? group.get(0) : formal)
        .map(parameter -> Printable.name(parameter.text()))
        .toList();
  }
}
