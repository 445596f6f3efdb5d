package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Loader;
import gtlc.frontend.source.Bundle;
import gtlc.lab.engine.Subject;
import java.io.File;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Finds the standard input of a program that is run many times. */
final class InputOption {
  @Option(
      names = "--input",
      paramLabel = "FILE",
      description =
          "Standard input for each run. Without it, the program's `;; in:` lines, or else NAME.in beside it.")
  @Nullable String file;

  /** It may be a pipe, so it is read once. */
  private byte @Nullable [] content;

  Subject subject(Terminal terminal, Bundle files) {
    if (file != null) {
      content = content == null ? read(terminal, file) : content;
      return Subject.of(files, content);
    }
    Subject own = Subject.of(files);
    String beside = files.main().name().replaceFirst("(?<=[^/\\\\])\\.[^./\\\\]*$", "") + ".in";
    boolean isBeside = own.input().length == 0 && new File(beside).isFile();
    return isBeside ? Subject.of(files, read(terminal, beside)) : own;
  }

  private static byte[] read(Terminal terminal, String file) {
    byte[] bytes = SourceFiles.read(terminal, file);
    if (bytes.length > Loader.MAX_BYTES) {
      throw CommandFailure.usage(
          "the input " + file + " is over " + (Loader.MAX_BYTES >> 20) + " MiB");
    }
    return bytes;
  }
}
