package gtlc.frontend;

import java.util.List;
import java.util.stream.Collectors;

/** Runs the front end on text in a test. */
final class Snippets {
  private Snippets() {}

  static Checked<Program> check(String text) {
    return Frontend.check(Source.of("t", text));
  }

  /** The program's last form, which is an expression. */
  static Expr last(String text) {
    List<Program.Form> forms = check(text).orElseThrow().forms();
    return ((Program.Result) forms.get(forms.size() - 1)).value();
  }

  static Type type(String written) {
    return last("(ann (ann 0 Dyn) " + written + ")").type();
  }

  /** Each error as its column and code, such as {@code 4 unbound-name}. */
  static String errors(String text) {
    return check(text).diagnostics().stream()
        .map(error -> error.span().column() + " " + error.code())
        .collect(Collectors.joining(", "));
  }

  static String messages(String text) {
    return check(text).diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining());
  }

  /** The source with one written type replaced by {@code Dyn}. */
  static String loosen(Span type) {
    String text = type.source().text();
    return text.substring(0, type.startOffset()) + " Dyn " + text.substring(type.endOffset());
  }
}
