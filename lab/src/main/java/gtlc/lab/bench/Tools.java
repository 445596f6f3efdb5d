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
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(file -> file.toAbsolutePath().toString())
        .findFirst();
  }
}
