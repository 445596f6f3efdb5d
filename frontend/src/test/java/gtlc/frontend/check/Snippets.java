package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the front end on text in a test. */
public final class Snippets {
  private Snippets() {}

  public static Checked<Program> check(String text) {
    return Frontend.check(Source.of("t", text));
  }

  /** The program's last form, which is an expression. */
  public static Expr last(String text) {
    List<Program.Form> forms = check(text).orElseThrow().forms();
    return ((Program.Result) forms.get(forms.size() - 1)).value();
  }

  public static Type type(String written) {
    return last("(ann (ann 0 Dyn) " + written + ")").type();
  }

  /** Each error as its column and code, such as {@code 4 unbound-name}. */
  public static String errors(String text) {
    return check(text).diagnostics().stream()
        .map(error -> error.span().column() + " " + error.code())
        .collect(Collectors.joining(", "));
  }

  public static String messages(String text) {
    return check(text).diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining());
  }

  /** The source with one written type replaced by {@code Dyn}. */
  public static String loosen(Span type) {
    String text = type.source().text();
    return text.substring(0, type.startOffset()) + " Dyn " + text.substring(type.endOffset());
  }
}
