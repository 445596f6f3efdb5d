package gtlc.lab.grift;

import gtlc.driver.TypedTree;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import gtlc.runtime.outcome.Text;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A program as one file that Grift compiles. It has the same types, and so the same casts. */
public final class GriftText {
  private final Program program;
  private final Expressions expressions;
  private final StringJoiner paragraphs = new StringJoiner("\n");
  private @Nullable Source file;

  private GriftText(Program program) {
    this.program = program;
    this.expressions = new Expressions(new Casts(program.untyped()));
  }

  public static String of(TypedTree tree) throws Untranslatable {
    try {
      return tree.walk(program -> new GriftText(program).write());
    } catch (Untranslatable.Carrier carrier) {
      throw carrier.refusal;
    }
  }

  private String write() {
    program.forms().forEach(this::write);
    return paragraphs.toString();
  }

  private void write(Program.Form form) {
    form.accept(
        new Program.Form.Visitor<Void>() {
          @Override
          public Void visit(Program.Define define) {
            add(define.binding().variable().span(), expressions.definition(define.binding()));
            return null;
          }

          @Override
          public Void visit(Program.Functions functions) {
            functions.bindings().forEach(expressions::declare);
            for (Expr.Binding function : functions.bindings()) {
              add(function.variable().span(), expressions.function(function));
            }
            return null;
          }

          @Override
          public Void visit(Program.Result result) {
            add(result.value().span(), expressions.of(result.value()));
            return null;
          }
        });
  }

  /** The forms of each module come under a comment that names its file. */
  private void add(Span place, Sexp form) {
    if (program.runOrder().size() > 1 && !place.source().equals(file)) {
      file = place.source();
      paragraphs.add(";;; " + Text.printable(program.files().relativeName(file)) + "\n");
    }
    paragraphs.add(Layout.of(List.of(form)));
  }
}
