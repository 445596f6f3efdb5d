package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.CountProgress;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.frontend.diagnostic.Plural;
import gtlc.lab.corpus.Corpus;
import gtlc.lab.corpus.Supply;
import gtlc.runtime.outcome.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Write test programs that end in what they should print and blame.",
    sortOptions = false,
    footer = {"", "To check a compiler on them: gtlc difftest DIR --against './mycc {}'"})
public final class GenerateCommand implements Callable<Integer> {
  private static final int MOST_CONFIGURATIONS = 1000;

  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where to write them.")
  String out = "";

  @Mixin GeneratorOptions generated = new GeneratorOptions();

  @Mixin StrategiesOption strategies = new StrategiesOption();

  @Option(
      names = "--configurations",
      paramLabel = "K",
      description = "Also write K looser versions of each program (0).")
  int configurations;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (configurations < 0 || configurations > MOST_CONFIGURATIONS) {
      throw CommandFailure.usage(
          "--configurations needs a count from 0 to "
              + MOST_CONFIGURATIONS
              + ", but got "
              + configurations);
    }
    Path directory = SourceFiles.path(out);
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw CommandFailure.usage("--out needs a directory, but " + out + " is a file");
    }
    Corpus corpus =
        new Corpus(
            new Supply(generated.generator(), generated.seed()),
            strategies.chosen(),
            configurations,
            directory);
    int count = generated.count();
    int written = 0;
    try (CountProgress progress = new CountProgress(terminal, "Programs", count)) {
      for (int number = 1; number <= count; number++) {
        written += corpus.write(number);
        progress.step();
      }
    } catch (IOException failure) {
      throw CommandFailure.file("write in", out, failure);
    }
    String versions = written == count ? "" : ", in " + written + " versions,";
    terminal.print(
        Text.printable("Wrote " + Plural.of(count, "program") + versions + " to " + out) + "\n");
    return ExitStatus.OK;
  }
}
