package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.frontend.diagnostic.Plural;
import gtlc.frontend.source.Bundle;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Dialect;
import gtlc.lab.features.Feature;
import gtlc.lab.features.Features;
import gtlc.lab.foreign.Execution;
import gtlc.lab.foreign.ShellCommand;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.shrink.Shrinker;
import gtlc.runtime.outcome.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "shrink",
    description = "Make a program as small as can be while a command still succeeds on it.",
    sortOptions = false,
    footer = {
      "",
      "Every program that is tried is well typed, and FILE is left as it is. Example:",
      "  gtlc shrink big.gtlc --while './mycc {} 2>&1 | grep -q NullPointer'",
      "",
      "Exit status: 0 shrunk, 2 the command fails on FILE itself, 3 FILE is rejected."
    })
public final class ShrinkCommand implements Callable<Integer> {
  private static final int MOST_OUTPUT = 16 << 20;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A .gtlc or .grift file, with all that it imports.")
  String file = "";

  @Option(
      names = "--while",
      paramLabel = "COMMAND",
      required = true,
      description =
          "A shell command that must go on exiting with status 0. {} in it is the program's file, and {casts} the strategy.")
  String condition = "";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "PATH",
      description =
          "Save the result there, and do not print it. Several files go in a folder of that name.")
  @Nullable String out;

  @Mixin ShellOptions shell = new ShellOptions();

  @Option(
      names = "--shrink-time",
      paramLabel = "SECONDS",
      description = "Give the smallest program so far after this long (600).")
  double shrinkTime = 600;

  @Mixin InputOption input = new InputOption();

  @Mixin StrategiesOption strategies = new StrategiesOption();

  @Option(
      names = "--features",
      paramLabel = "GROUPS",
      description = "What the result may use besides what FILE does, as for difftest (core).")
  String features = Feature.CORE.toString();

  private int runs;

  public ShrinkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Bundle files =
        GivenPrograms.surface(terminal, file, "which cannot be shrunk: give its source").files();
    Subject original = input.subject(terminal, files);
    Features allowed = LanguageOptions.features(features, Dialect.GTLC).withThoseOf(files);
    BooleanSupplier outOfTime = Shrinker.after(Choice.seconds("--shrink-time", shrinkTime, true));
    // The command may look for the input and the strategy in the program's comments.
    String comments = ProgramFiles.inputLines(files.main());
    Bundle small =
        shell.with(
            "--while",
            condition,
            strategies.chosen(),
            command -> {
              Optional<Execution> failure = firstFailure(command, original);
              if (failure.isPresent()) {
                throw ShellOptions.unusable(
                    Text.printable(
                            "there is nothing to keep: the command must exit with status 0 on "
                                + file
                                + " itself")
                        + "\n"
                        + failure.get().ending().indent(4));
              }
              return Shrinker.shrink(
                  files,
                  other ->
                      allowed.admits(other)
                          && firstFailure(
                                  command,
                                  original.with(ProgramFiles.withComments(other, comments)))
                              .isEmpty(),
                  outOfTime);
            });
    Bundle result = ProgramFiles.withComments(small, comments);
    deliver(result);
    terminal.note(
        ("shrunk from "
                + original.length()
                + " to "
                + original.with(result).length()
                + " characters, in ")
            + (Plural.of(runs, "run") + " of the command")
            + (outOfTime.getAsBoolean() ? "; a longer --shrink-time may get further" : ""));
    return ExitStatus.OK;
  }

  private Optional<Execution> firstFailure(ShellCommand command, Subject program) {
    for (Subject each : program.underEach(strategies.chosen())) {
      runs++;
      Execution execution = command.run(each, MOST_OUTPUT);
      if (!execution.succeeded()) {
        return Optional.of(execution);
      }
    }
    return Optional.empty();
  }

  /** If it cannot be saved it is printed, so that the work is not lost. */
  private void deliver(Bundle result) {
    try {
      if (out == null) {
        terminal.print(ProgramFiles.listing(result));
      } else if (result.files().size() > 1) {
        terminal.note("the main file is " + ProgramFiles.save(result, SourceFiles.path(out)));
      } else {
        Path path = SourceFiles.path(out);
        Path target = Files.isDirectory(path) ? path.resolve(ProgramFiles.MAIN) : path;
        Files.writeString(target, result.main().text());
      }
    } catch (IOException failure) {
      terminal.print(ProgramFiles.listing(result));
      throw CommandFailure.file("write", String.valueOf(out), failure);
    }
  }
}
