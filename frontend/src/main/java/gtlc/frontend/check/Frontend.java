package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.tree.Program;

/** From source text to the typed tree. */
public final class Frontend {
  private Frontend() {}

  /** The program in some files, or all of its independent errors, in source order. */
  public static Checked<Program> check(Sources sources) {
    Source source = sources.main();
    if (source.text().length() > Limits.MAX_SOURCE_BYTES) {
      return new Checked.Rejected<>(Decoder.tooLarge(source.name()));
    }
    try {
      return readAndCheck(sources);
    } catch (OutOfMemoryError exhausted) {
      return new Checked.Rejected<>(
          Code.LIMIT
              .at(source.span(0, 0), "there is not enough memory to check this program")
              .withHint("give Java a larger heap, with -Xmx"));
    }
  }

  private static Checked<Program> readAndCheck(Sources sources) {
    Problems problems = new Problems();
    try {
      Program program = new Linker(sources, problems).link();
      if (problems.isEmpty()) {
        return new Checked.Accepted<>(program);
      }
    } catch (Problems.TooMany stopped) {
      // The last of the problems says so.
    }
    return new Checked.Rejected<>(problems.inSourceOrder());
  }
}
