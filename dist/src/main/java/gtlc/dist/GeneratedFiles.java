package gtlc.dist;

import gtlc.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script, the man page and the notices. Maven runs it before it packs. */
public final class GeneratedFiles {
  private GeneratedFiles() {}

  /** Takes the version, the build's time, the directory of licences and the one to write to. */
  public static void main(String[] arguments) throws IOException {
    String version = arguments[0];
    String date = arguments[1].substring(0, "yyyy-mm-dd".length());
    Path licenses = Path.of(arguments[2]);
    Path output = Path.of(arguments[3]);

    CommandLine gtlc = Main.allCommands();
    write(
        output.resolve("share/bash-completion/completions/gtlc"), AutoComplete.bash("gtlc", gtlc));
    write(output.resolve("share/man/man1/gtlc.1"), ManPage.of(gtlc, version, date));
    write(output.resolve("THIRD-PARTY.txt"), Notices.of(libraries(), licenses));
  }

  /** The class path of this program is what the archive bundles. */
  private static List<Path> libraries() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(entry -> Files.isRegularFile(entry))
        .toList();
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
