package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Program;
import java.util.List;

/** From source text to the typed tree. */
public final class Frontend {
  private Frontend() {}

  /** The program in a source, or all of its independent errors, in source order. */
  public static Checked<Program> check(Source source) {
    if (source.text().length() > Limits.MAX_SOURCE_BYTES) {
      return new Checked.Rejected<>(Decoder.tooLarge(source.name()));
    }
    try {
      return readAndCheck(source);
    } catch (OutOfMemoryError exhausted) {
      return new Checked.Rejected<>(
          Code.LIMIT
              .at(source.span(0, 0), "there is not enough memory to check this program")
              .withHint("give Java a larger heap, with -Xmx"));
    }
  }

  private static Checked<Program> readAndCheck(Source source) {
    Problems problems = new Problems();
    try {
      List<Datum> data = DataBuilder.read(source);
      Checker checker = new Checker(data, problems);
      List<Program.Form> forms = new TopLevel(checker, data).check();
      if (problems.isEmpty()) {
        return new Checked.Accepted<>(new Program(source, forms, checker.types().written()));
      }
    } catch (Rejection unreadable) {
      problems.report(unreadable.diagnostic());
    } catch (Problems.TooMany stopped) {
      // The last of the problems says so.
    }
    return new Checked.Rejected<>(problems.inSourceOrder());
  }
}
