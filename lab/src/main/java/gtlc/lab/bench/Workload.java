package gtlc.lab.bench;

import gtlc.driver.TypedTree;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A program to measure.
 *
 * @param name what reports call it
 * @param file where it is; its twins are looked for beside it
 * @param input the file for its standard input, if it has one
 */
public record Workload(String name, Path file, TypedTree program, @Nullable Path input) {
  /** The file's name without its directory and extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
