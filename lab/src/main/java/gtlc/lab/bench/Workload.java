package gtlc.lab.bench;

import gtlc.driver.TypedTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A program to measure.
 *
 * @param name what reports call it
 * @param file where its main file is; its twins are looked for beside that
 * @param inputFile the file for its standard input, if it has one
 */
public record Workload(String name, Path file, TypedTree program, @Nullable Path inputFile) {
  /** NAME.in in the program's directory, if there is such a file. */
  public static @Nullable Path inputBeside(Path file) {
    Path input = file.resolveSibling(stem(file) + ".in");
    return Files.isRegularFile(input) ? input : null;
  }

  /** Where the program's input for a long run would be. */
  public static Path longInputBeside(Path file) {
    return file.resolveSibling(stem(file) + ".long.in");
  }

  /** The file's name without its directory and extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The content of its input file, or else what its {@code ;; in:} lines give. */
  byte[] input() throws IOException {
    return inputFile != null
        ? Files.readAllBytes(inputFile)
        : gtlc.lab.engine.Subject.of(program.files()).input();
  }
}
