package gtlc.lab.difftest;

import static gtlc.lab.foreign.CommandText.quote;

import gtlc.driver.Language;
import gtlc.frontend.source.Bundle;
import gtlc.lab.engine.Care;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Features;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.shrink.Shrinker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a failure into a finding: shrinks the program, and saves all that a replay needs. */
record Evidence(Campaign.Options options) {
  /** The failure of the smallest program that is found in the time, within the features. */
  Failure shrink(Failure failure) {
    Subject subject = failure.subject();
    if (Language.of(subject.files().main()) == Language.CAST) {
      return failure;
    }
    Features features = options.generator().features().withThoseOf(subject.files());
    AtomicReference<Failure> latest = new AtomicReference<>(failure);
    var unused =
        Shrinker.shrink(
            subject.files(),
            other -> {
              // Each step towards a smaller hang has to wait for one.
              Optional<Failure> again =
                  features.admits(other)
                      ? retryOf(Objects.requireNonNull(latest.get()))
                          .on(subject.with(other), Care.IMPATIENT)
                      : Optional.empty();
              again.ifPresent(latest::set);
              return again.isPresent();
            },
            Shrinker.after(options.shrinkTime()));
    return Objects.requireNonNull(latest.get());
  }

  private static Failure.Retry retryOf(Failure failure) {
    return Objects.requireNonNull(failure.retry());
  }

  /**
   * Writes STEM.gtlc and STEM.txt, and STEM-less.gtlc and STEM.in if they are needed. A program of
   * several files goes in a folder. What is saved has failed once more, under its new name.
   */
  Finding save(int number, String stem, Failure failure, Failure shrunk, @Nullable Group group) {
    Path place = options.findings().resolve(stem);
    Path lessPlace = options.findings().resolve(stem + "-less");
    Path inputFile = options.findings().resolve(stem + ".in");
    Bundle files = shrunk.subject().files();
    Subject renamed =
        shrunk.subject().with(files.named(ProgramFiles.mainPath(files, place).toString()));
    Failure small = retryOf(shrunk).on(renamed, Care.FULL).orElse(failure);
    Subject subject = small.subject();
    Bundle looser = small.looser() == null ? null : small.looser().files();
    boolean hasInput = subject.input().length > 0;
    String main = quote(ProgramFiles.mainPath(subject.files(), place));
    String replay =
        (looser == null
                ? "gtlc difftest " + main + options.setup().flags(subject)
                : "gtlc guarantee "
                    + quote(ProgramFiles.mainPath(looser, lessPlace))
                    + " "
                    + main
                    + Setup.USUAL.flags(subject))
            + (hasInput ? " --input " + quote(inputFile) : "");
    String program = ProgramFiles.listing(subject.files());
    Function<String, Finding> finding =
        note ->
            new Finding(
                number,
                failure.subject().name(),
                small.problem(),
                small.outcomes() + note,
                program,
                replay,
                group);
    try {
      ProgramFiles.save(subject.files(), place);
      Files.writeString(options.findings().resolve(stem + ".txt"), finding.apply("").describe());
      if (looser != null) {
        ProgramFiles.save(looser, lessPlace);
      }
      if (hasInput) {
        Files.write(inputFile, subject.input());
      }
      return finding.apply("");
    } catch (IOException unwritable) {
      return finding.apply("  not saved: " + unwritable + "\n");
    }
  }
}
