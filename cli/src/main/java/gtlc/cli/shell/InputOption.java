package gtlc.cli.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The option of every command that runs a program once, on standard input unless it is given. */
public final class InputOption {
  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Give the program this file as its input, in place of standard input.")
  String file = SourceFiles.STANDARD_STREAM;

  /** Hands the input to a run, and gives what that gives. */
  public <T> T feed(Terminal terminal, Function<InputStream, T> run) {
    if (file.equals(SourceFiles.STANDARD_STREAM)) {
      return run.apply(terminal.in());
    }
    Path path = SourceFiles.path(file);
    if (Files.isDirectory(path)) {
      throw CommandFailure.file("read", file, new IOException("Is a directory"));
    }
    try (InputStream input = Files.newInputStream(path)) {
      return run.apply(input);
    } catch (IOException failure) {
      throw CommandFailure.file("read", file, failure);
    }
  }
}
