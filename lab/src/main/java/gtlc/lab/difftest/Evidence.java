package gtlc.lab.difftest;

import gtlc.driver.Language;
import gtlc.frontend.source.Bundle;
import gtlc.lab.difftest.Examiner.Failure;
import gtlc.lab.engine.Care;
import gtlc.lab.engine.Subject;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.shrink.Shrinker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Turns a failure into a finding: shrinks the program, and saves all that a replay needs. */
final class Evidence {
  /** Only a hang or a very large program takes this long. */
  private static final Duration SHRINKING_LIMIT = Duration.ofSeconds(90);

  private final Examiner examiner;
  private final Path directory;

  Evidence(Examiner examiner, Path directory) {
    this.examiner = examiner;
    this.directory = directory;
  }

  /**
   * Writes STEM.gtlc and STEM.txt, and STEM-less.gtlc and STEM.in if they are needed. A program of
   * several files goes in a folder.
   */
  Finding collect(int number, String stem, Failure failure) {
    Subject subject = failure.subject();
    Bundle files =
        Language.of(subject.files().main()) == Language.CAST ? subject.files() : shrink(failure);
    Path place = directory.resolve(stem);
    Path lessPlace = directory.resolve(stem + "-less");
    Subject renamed = subject.with(files.named(ProgramFiles.mainPath(files, place).toString()));
    Failure small = failure.retry().apply(examiner, renamed).orElse(failure);
    Bundle shrunk = small.subject().files();
    Bundle looser = small.looser() == null ? null : small.looser().files();
    Path inputFile = directory.resolve(stem + ".in");
    boolean hasInput = subject.input().length > 0;
    String replay =
        (looser == null
                ? "gtlc difftest "
                : "gtlc guarantee " + quote(ProgramFiles.mainPath(looser, lessPlace)) + " ")
            + quote(ProgramFiles.mainPath(shrunk, place))
            + (hasInput ? " --input " + quote(inputFile) : "");
    String program = ProgramFiles.listing(shrunk);
    Finding finding =
        new Finding(number, subject.name(), small.problem(), small.outcomes(), program, replay);
    try {
      ProgramFiles.save(shrunk, place);
      Files.writeString(directory.resolve(stem + ".txt"), finding.describe());
      if (looser != null) {
        ProgramFiles.save(looser, lessPlace);
      }
      if (hasInput) {
        Files.write(inputFile, subject.input());
      }
      return finding;
    } catch (IOException unwritable) {
      String outcomes = small.outcomes() + "  not saved: " + unwritable + "\n";
      return new Finding(number, subject.name(), small.problem(), outcomes, program, replay);
    }
  }

  private Bundle shrink(Failure failure) {
    Subject subject = failure.subject();
    // Each step towards a smaller hang has to wait for one.
    Examiner impatient = examiner.with(Care.IMPATIENT);
    long start = System.nanoTime();
    return Shrinker.shrink(
        subject.files(),
        files -> failure.retry().apply(impatient, subject.with(files)).isPresent(),
        () -> System.nanoTime() - start > SHRINKING_LIMIT.toNanos());
  }

  /** The path as a word for a POSIX shell. */
  static String quote(Object path) {
    String word = path.toString();
    return word.matches("[\\w./][\\w./-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
