package gtlc.lab.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds other programs, in a list of directories written as the PATH is. */
public record Tools(String searchPath) {
  public static Tools onPath() {
    return new Tools(System.getenv().getOrDefault("PATH", ""));
  }

  /** The first of these names that is installed. */
  public Optional<String> find(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(searchPath)
                    .filter(directory -> !directory.isEmpty())
                    .map(directory -> Path.of(directory, name)))
        .filter(Tools::canRun)
        .map(file -> file.toAbsolutePath().toString())
        .findFirst();
  }

  /** The program that a shell would start for this word, which is a name or a path. */
  Optional<String> resolve(String word) {
    if (!word.contains("/") && !word.contains(File.separator)) {
      return find(word);
    }
    return Optional.of(Path.of(word).toAbsolutePath()).filter(Tools::canRun).map(Path::toString);
  }

  private static boolean canRun(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
