package gtlc.lab.difftest;

import gtlc.frontend.diagnostic.Plural;
import gtlc.lab.engine.Coverage;
import gtlc.lab.shard.Shard;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A report's counts, for a person to read. */
final class Summary {
  private static final int WIDTH = 98;

  private final Report report;
  private final StringBuilder text = new StringBuilder();

  private Summary(Report report) {
    this.report = report;
  }

  static String of(Report report) {
    return new Summary(report).write();
  }

  private String write() {
    Shard shard = report.shard();
    text.append(programs(report.programs()));
    text.append(report.seed() == null ? "" : " of seed " + report.seed());
    text.append(shard.count() == 1 ? "" : ", shard " + shard.index() + "/" + shard.count());
    Setup setup = report.setup();
    text.append(setup.casts().isEmpty() ? "" : ", under " + String.join(", ", setup.casts()));
    text.append('\n');
    report.results().forEach(this::result);
    if (setup.against() != null) {
      text.append("\nCompared by ").append(setup.against().compare()).append(" with ");
      text.append(Text.printable(setup.against().command())).append('\n');
    } else {
      engines();
    }
    if (!report.executed().isEmpty()) {
      coverage("Forms", Coverage.forms(), true);
      coverage("Casts", Coverage.casts(), true);
      coverage("Primitives", Coverage.primitives(), false);
    }
    text.append('\n');
    report.unfinished().forEach(line -> text.append(Text.printable(line)).append('\n'));
    return text.append(verdict()).append('\n').toString();
  }

  private void engines() {
    text.append("\nRun by\n");
    report.engines().forEach((engine, count) -> row(count, engine.description()));
    if (report.seed() != null) {
      row(report.guaranteeChecks(), "the check of the guarantee, against a looser configuration");
    }
  }

  private String verdict() {
    int failed = report.programs(Report.Result.FAILED);
    int open = report.programs(Report.Result.INCONCLUSIVE);
    if (failed > 0 && report.setup().against() != null) {
      return programs(failed) + " failed, in " + Plural.of(report.findings().size(), "group") + ".";
    } else if (failed > 0) {
      return programs(failed) + " failed. This is a bug in gtlc: please report it.";
    }
    return open == 0
        ? "No disagreement."
        : "No disagreement, but " + programs(open) + " could not be compared to the end.";
  }

  private void result(Report.Result result, int count) {
    String meaning =
        switch (result) {
          case VALUE -> "ran to a value";
          case BLAME -> "ended in blame";
          case RUNTIME_ERROR -> "ended in a run-time error";
          case INCONCLUSIVE -> "inconclusive";
          case REJECTED -> "rejected by the front end, and skipped";
          case FAILED -> "failed";
        };
    if (count > 0 || result != Report.Result.REJECTED) {
      double percent = 100.0 * count / Math.max(1, report.programs());
      row(count, String.format(Locale.ROOT, "%5.1f%%  %s", percent, meaning));
    }
  }

  private void row(int count, String meaning) {
    text.append(String.format(Locale.ROOT, "%9d  %s\n", count, meaning));
  }

  private void coverage(String heading, List<String> names, boolean itemised) {
    List<String> counts = new ArrayList<>();
    List<String> never = new ArrayList<>();
    for (String name : names) {
      Integer count = report.executed().get(name);
      if (count == null) {
        never.add(name);
      } else {
        counts.add(name + " " + count);
      }
    }
    text.append('\n');
    text.append(heading).append(" executed: ").append(counts.size()).append(" of ");
    text.append(names.size()).append(itemised ? ", each in this many programs\n" : "\n");
    if (itemised) {
      wrap(counts);
    }
    // A few given programs are not meant to cover the language, nor are those of a part of it.
    boolean isWhole =
        report.setup().features().equals(Setup.USUAL.features())
            && report.setup().dialect().equals(Setup.USUAL.dialect());
    if (!never.isEmpty() && report.seed() != null && isWhole) {
      never.set(0, "never: " + never.get(0));
      wrap(never);
    }
  }

  private void wrap(List<String> items) {
    int column = 0;
    for (int i = 0; i < items.size(); i++) {
      String item = " " + items.get(i) + (i + 1 < items.size() ? "," : "\n");
      if (column == 0 || column + item.length() > WIDTH) {
        text.append(column == 0 ? " " : "\n ");
        column = 1;
      }
      text.append(item);
      column += item.length();
    }
  }

  private static String programs(int count) {
    return count + (count == 1 ? " program" : " programs");
  }
}
