package gtlc.dist;

import gtlc.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script and the man page. Maven runs it before it packs. */
public final class GeneratedFiles {
  private GeneratedFiles() {}

  /** Takes the version, the build's time and the directory to write to. */
  public static void main(String[] arguments) throws IOException {
    String version = arguments[0];
    String date = arguments[1].substring(0, "yyyy-mm-dd".length());
    Path output = Path.of(arguments[2]);

    CommandLine gtlc = Main.allCommands();
    write(
        output.resolve("share/bash-completion/completions/gtlc"), AutoComplete.bash("gtlc", gtlc));
    write(output.resolve("share/man/man1/gtlc.1"), ManPage.of(gtlc, version, date));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
