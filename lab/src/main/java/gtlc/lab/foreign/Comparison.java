package gtlc.lab.foreign;

import gtlc.lab.engine.Run;
import gtlc.lab.engine.Subject;
import gtlc.lab.lattice.Answers;
import gtlc.lab.sexp.ProgramFiles;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How much of another implementation's run must agree with the interpreter's. */
public enum Comparison {
  /** Whether it finished, and its output. After a failure it may have printed more. */
  OUTPUT,
  /** Also the exit status. */
  STATUS,
  /** Also the position, polarity and label in the first line of standard error. */
  BLAME;

  /**
   * A way in which two runs differ.
   *
   * @param problem what the other implementation does, as the rest of a sentence
   * @param isOfBlame whether both blame, and only the details differ
   */
  public record Difference(String problem, boolean isOfBlame) {}

  /** The interpreter's run must have come to an end. */
  public Optional<Difference> of(Rendition ours, Execution theirs) {
    Optional<String> problem = output(ours, theirs);
    if (problem.isEmpty() && this != OUTPUT && theirs.status() != ours.status()) {
      problem =
          Optional.of("exits with status " + theirs.status() + " instead of " + ours.status());
    }
    return problem.isPresent() || this != BLAME
        ? problem.map(words -> new Difference(words, false))
        : Headline.of(ours.run().message())
            .flatMap(
                headline ->
                    headline(ours.subject(), headline, Headline.of(theirs.errors()).orElse(null)))
            .map(words -> new Difference(words, true));
  }

  private static Optional<String> output(Rendition ours, Execution theirs) {
    if (theirs.end() != Execution.End.EXITED) {
      return Optional.of(
          theirs.end() == Execution.End.FLOODED ? "prints far too much" : "does not end in time");
    }
    String printed = Answers.withoutTimes(theirs.output());
    if (ours.run().ending() == Run.Ending.VALUE) {
      return unless(theirs.succeeded(), "fails where the interpreter finishes")
          .or(() -> unless(printed.equals(ours.output()), "prints something else"));
    }
    String failure = ours.run().ending() == Run.Ending.BLAME ? "blames" : "has a run-time error";
    return unless(!theirs.succeeded(), "finishes where the interpreter " + failure)
        .or(
            () ->
                unless(
                    printed.startsWith(ours.output()),
                    "does not first print all that the interpreter prints"));
  }

  /** A run-time error need not say where it is, but must not name another line. */
  private static Optional<String> headline(
      Subject program, Headline ours, @Nullable Headline theirs) {
    if (!ours.isBlame()) {
      return unless(
          theirs == null || theirs.line() == ours.line(), "has the run-time error on another line");
    } else if (theirs == null || !theirs.isBlame()) {
      return Optional.of("does not start its standard error with FILE:LINE:COL: blame");
    }
    // The main file goes by another name in the command's folder.
    boolean inOneFile =
        ours.file().equals(program.name())
            ? program.texts().size() == 1
                || theirs.fileName().equals(ProgramFiles.MAIN)
                || theirs.fileName().equals(ours.fileName())
            : theirs.fileName().equals(ours.fileName());
    return unless(
            inOneFile && theirs.line() == ours.line() && theirs.column() == ours.column(),
            "blames another position")
        .or(() -> unless(theirs.context() == ours.context(), "blames with the other polarity"))
        .or(
            () ->
                unless(Objects.equals(theirs.label(), ours.label()), "blames with another label"));
  }

  private static Optional<String> unless(boolean holds, String problem) {
    return holds ? Optional.empty() : Optional.of(problem);
  }

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
