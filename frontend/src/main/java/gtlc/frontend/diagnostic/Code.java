package gtlc.frontend.diagnostic;

import gtlc.frontend.source.Span;
import java.util.List;
import java.util.Locale;

/**
 * The kinds of error and of warning. Tools see {@code UNBOUND_NAME} as {@code unbound-name}, so do
 * not rename.
 */
public enum Code {
  LIMIT,
  BINARY_FILE,
  BAD_ENCODING,
  UNCLOSED,
  UNEXPECTED_BRACKET,
  BAD_LITERAL,
  MALFORMED_FORM,
  MALFORMED_TYPE,
  UNSUPPORTED,
  UNBOUND_NAME,
  UNBOUND_TYPE,
  DUPLICATE_NAME,
  UNGUARDED_TYPE,
  TYPE_MISMATCH,
  INCONSISTENT_ARMS,
  WRONG_ARITY,
  MISSING_FIELD,
  MISSING_MODULE,
  IMPORT_CYCLE,
  AMBIGUOUS_NAME,
  SYNTAX,
  NOT_GROUND,
  ILL_TYPED_TERM,
  OUTSIDE_CORE,

  // Warnings.
  MISREAD_ANNOTATION,
  UNREAD_INPUT;

  public Diagnostic at(Span span, String message) {
    boolean isWarning = this == MISREAD_ANNOTATION || this == UNREAD_INPUT;
    return new Diagnostic(span, spelling(), isWarning, message, null, List.of(), null);
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
