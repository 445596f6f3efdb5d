package gtlc.lab.lattice;

import gtlc.castinsert.insert.CastInsertion;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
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
  public static CastProgram comparable(Program program) {
    return CastInsertion.translate(
        new Program(
            program.source(),
            program.forms().stream().map(Answers::dynamic).toList(),
            program.writtenTypes()));
  }

  private static Program.Form dynamic(Program.Form form) {
    return form instanceof Program.Result result
        ? new Program.Result(new Expr.At(result.value().span(), Type.Dyn.DYN, result.value(), null))
        : form;
  }

  /** The output with each figure of {@code timer-report} replaced by a question mark. */
  public static String withoutTimes(String output) {
    return TIME.matcher(output).replaceAll("time (sec): ?\n");
  }
}
