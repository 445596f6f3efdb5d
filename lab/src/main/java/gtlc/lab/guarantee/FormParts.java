package gtlc.lab.guarantee;

import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import java.util.List;

/** The expressions of a top-level form, and the variables, if any, that it binds to them. */
record FormParts(List<Variable> variables, List<Expr> values) {
  static FormParts of(Program.Form form) {
    return form.accept(
        new Program.Form.Visitor<FormParts>() {
          @Override
          public FormParts visit(Program.Define define) {
            return binding(List.of(define.binding()));
          }

          @Override
          public FormParts visit(Program.Functions functions) {
            return binding(functions.bindings());
          }

          @Override
          public FormParts visit(Program.Result result) {
            return new FormParts(List.of(), List.of(result.value()));
          }
        });
  }

  private static FormParts binding(List<Expr.Binding> bindings) {
    return new FormParts(
        bindings.stream().map(Expr.Binding::variable).toList(),
        bindings.stream().map(Expr.Binding::value).toList());
  }
}
