package gtlc.lab.grift;

import java.util.regex.Pattern;

/** Output as Grift prints it. A result may follow the program's own text on a line. */
public final class GriftAnswers {
  private static final Pattern HIDDEN = Pattern.compile("(Dynamic|Tuple) : [^\n]+");
  private static final Pattern RESULT =
      Pattern.compile(
          "(?:Int|Float|Bool|Char|Unit|Tuple|Function|[GM]Reference|[GM]Vector|Dynamic) : [^\n]+");

  private GriftAnswers() {}

  /** What Grift prints for the same program: it shows no tuple, and nothing of type Dyn. */
  public static String asGriftPrints(String ourOutput) {
    return HIDDEN.matcher(ourOutput).replaceAll("$1 : ?");
  }

  /**
   * What is the same in the output of every configuration of a program, here or in Grift. Any
   * result may have type Dyn in one of them, so only its place is left, among what the program
   * printed.
   */
  public static String comparable(String output) {
    return RESULT.matcher(output).replaceAll("Result : ?");
  }
}
