package gtlc.lab.lattice;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.CastTerm;
import gtlc.driver.TypedTree;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Makes the outputs of a program's configurations comparable: run each as {@link #comparable} gives
 * it, in any engine, and compare what {@link #withoutTimes} leaves of the output.
 */
public final class Answers {
  private static final Pattern TIME = Pattern.compile("time \\(sec\\): [0-9]+\\.[0-9]+\n");

  private Answers() {}

  /**
   * The program with each result cast to Dyn, so that it prints the same whatever its static type.
   * That cast cannot fail.
   */
  public static CastTerm comparable(TypedTree tree) {
    return comparable(tree, Strategy.MERGED);
  }

  public static CastTerm comparable(TypedTree tree, Strategy strategy) {
    Program program = tree.program();
    List<Program.Form> forms = program.forms().stream().map(Answers::dynamic).toList();
    return new TypedTree(program.withForms(forms)).castTerm(strategy);
  }

  private static Program.Form dynamic(Program.Form form) {
    return form.accept(
        new Program.Form.Visitor<Program.Form>() {
          @Override
          public Program.Form visit(Program.Define define) {
            return define;
          }

          @Override
          public Program.Form visit(Program.Functions functions) {
            return functions;
          }

          @Override
          public Program.Form visit(Program.Result result) {
            Expr value = result.value();
            return new Program.Result(new Expr.At(value.span(), Type.Dyn.DYN, value));
          }
        });
  }

  /** The output with each figure of {@code timer-report} replaced by a question mark. */
  public static String withoutTimes(String output) {
    return TIME.matcher(output).replaceAll("time (sec): ?\n");
  }
}
