package gtlc.lab.report;

import gtlc.lab.results.Results;
import gtlc.lab.results.Series;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.List;

/** The tables that the terminal, the page and the files of a report share. */
final class Sheets {
  private Sheets() {}

  static List<Sheet> of(Results results) {
    List<Summary> programs = results.summaries();
    if (Series.in(programs).isEmpty()) {
      return List.of();
    }
    List<Sheet> sheets = new ArrayList<>(StrategyTables.of(programs));
    sheets.add(Tables.times(programs));
    if (!results.settings().onlyPeers()) {
      sheets.add(Tables.overheads(programs));
    }
    sheets.add(Tables.withoutStartup(programs));
    if (programs.size() > 1 || !Tables.peers(programs).isEmpty()) {
      sheets.addAll(Ratios.of(programs));
    }
    sheets.addAll(ModuleTables.of(programs));
    return sheets;
  }
}
