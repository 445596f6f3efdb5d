package gtlc.lab.report;

import gtlc.lab.results.Results;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reports for a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String of(Results results) {
    List<String> parts = new ArrayList<>(Sheets.of(results).stream().map(Sheet::text).toList());
    if (results.summaries().size() > 1 || !Tables.peers(results.summaries()).isEmpty()) {
      parts.add(lines(Captions.notes(results.summaries())));
    }
    parts.add(lines(Captions.remarks(results)));
    parts.add(lines(List.of(Captions.conditions(results))));
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  static String lines(List<String> lines) {
    return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
  }
}
