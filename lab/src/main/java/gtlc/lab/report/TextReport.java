package gtlc.lab.report;

import gtlc.lab.profile.HotCast;
import gtlc.lab.results.Results;
import gtlc.lab.results.Summary;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reports for a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String of(Results results) {
    List<Summary> programs = results.summaries();
    List<String> parts = new ArrayList<>();
    if (!Tables.levels(programs).isEmpty()) {
      parts.add(Captions.TIMES + "\n" + Tables.times(programs).text());
      if (!results.settings().onlyPeers()) {
        parts.add(Captions.OVERHEADS + "\n" + Tables.overheads(programs).text());
      }
    }
    if (programs.size() > 1 || !Tables.peers(programs).isEmpty()) {
      for (Ratios ratios : Ratios.of(programs)) {
        parts.add(ratios.caption() + "\n" + ratios.table().text());
      }
      parts.add(lines(Captions.notes(programs)));
    }
    parts.add(lines(Captions.remarks(results)));
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  /** The counts at each position, and their totals. */
  public static String of(List<HotCast> casts, String main) {
    if (casts.isEmpty()) {
      return "No cast did any work in this run.\n";
    }
    Table table = Tables.casts(casts, main);
    List<List<String>> rows = new ArrayList<>(table.rows());
    rows.add(
        List.of(
            "Total",
            Figures.count(casts.stream().mapToLong(HotCast::injections).sum()),
            Figures.count(casts.stream().mapToLong(HotCast::projections).sum()),
            Figures.count(casts.stream().mapToLong(HotCast::wrappers).sum()),
            Figures.count(casts.stream().mapToLong(HotCast::wrapperCalls).sum()),
            ""));
    return new Table(table.header(), rows, table.words()).text();
  }

  private static String lines(List<String> lines) {
    return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
  }
}
