package gtlc.lab.report;

import gtlc.runtime.outcome.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table with all that a report puts around it.
 *
 * @param name the stem of its files
 * @param heading what sheets of one kind share
 */
record Sheet(String name, String heading, String caption, Table table) {
  String text() {
    return caption + "\n" + table.text();
  }

  String markdown() {
    return caption + "\n\n" + table.markdown();
  }

  /** Writes it as CSV and as LaTeX, where the caption and the notes are comments. */
  void save(Path directory, List<String> notes) throws IOException {
    Files.writeString(directory.resolve(name + ".csv"), table.csv());
    String comments =
        Stream.concat(Stream.of(caption), notes.stream())
            .map(line -> "% " + Text.printable(line) + "\n")
            .collect(Collectors.joining());
    Files.writeString(directory.resolve(name + ".tex"), comments + table.latex());
  }
}
