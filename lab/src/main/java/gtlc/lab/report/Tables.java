package gtlc.lab.report;

import gtlc.lab.profile.HotCast;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The tables that the terminal, the page and the documentation share. */
final class Tables {
  private Tables() {}

  /** Whole-process times, with start-up taken apart. */
  static Table times(List<Summary> programs) {
    List<String> header =
        new ArrayList<>(List.of("Program", "Typed s", "Start-up s", "Own s", "Typed MiB"));
    List<Kind> timed =
        timed(programs, Kind.UNTYPED, Kind.EXECUTABLE, Kind.JAVA, Kind.CHEZ, Kind.GRIFT);
    timed.forEach(kind -> header.add(title(kind) + " s"));
    List<Kind> weighed =
        timed.contains(Kind.EXECUTABLE) ? timed(programs, Kind.EXECUTABLE, Kind.CHEZ) : List.of();
    weighed.forEach(kind -> header.add(title(kind) + " MiB"));
    List<List<String>> rows = new ArrayList<>();
    for (Summary each : programs) {
      double typed = each.seconds(Kind.TYPED);
      double startup = each.seconds(Kind.STARTUP);
      List<String> row = new ArrayList<>(List.of(each.program().name()));
      row.add(Figures.seconds(typed));
      row.add(Figures.seconds(startup));
      row.add(Figures.seconds(Math.max(0, typed - startup)));
      row.add(mebibytes(each, Kind.TYPED));
      timed.forEach(kind -> row.add(Figures.seconds(each.seconds(kind))));
      weighed.forEach(kind -> row.add(mebibytes(each, kind)));
      rows.add(row);
    }
    return new Table(header, rows, Set.of(0));
  }

  private static String title(Kind kind) {
    return kind == Kind.UNTYPED ? "Untyped" : kind == Kind.EXECUTABLE ? "Executable" : kind.label();
  }

  private static String mebibytes(Summary program, Kind kind) {
    return program
        .find(kind)
        .map(timing -> Figures.mebibytes(timing.subject().peakKib()))
        .orElse(Figures.MISSING);
  }

  /** Overheads and deliverable shares, with their intervals. */
  static Table overheads(List<Summary> programs) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary each : programs) {
      for (boolean optimized : levels(List.of(each))) {
        Overheads level = each.overheads(optimized);
        rows.add(
            List.of(
                each.program().name(),
                Figures.level(optimized),
                Figures.count(level.timings().size()),
                Figures.ratio(level.of(Kind.TYPED)),
                Figures.ratio(level.of(Kind.UNTYPED)),
                Figures.ratio(level.mean()),
                Figures.ratio(level.worst()),
                Figures.percent(level.deliverable(1.1)),
                Figures.percent(level.deliverable(2)),
                Figures.percent(level.deliverable(10))));
      }
    }
    return new Table(
        List.of(
            "Program",
            "Level",
            "N",
            "Typed",
            "Untyped",
            "Mixed mean",
            "Worst",
            "≤1.1×",
            "≤2×",
            "≤10×"),
        rows,
        Set.of(0, 1));
  }

  static Table casts(List<HotCast> casts, String main) {
    return new Table(
        List.of("Position", "Injections", "Projections", "Wrappers", "Wrapper calls", "Source"),
        casts.stream()
            .map(
                cast ->
                    List.of(
                        cast.position(main),
                        Figures.count(cast.injections()),
                        Figures.count(cast.projections()),
                        Figures.count(cast.wrappers()),
                        Figures.count(cast.wrapperCalls()),
                        cast.text()))
            .toList(),
        Set.of(0, 5));
  }

  static List<Kind> peers(List<Summary> programs) {
    return timed(programs, Kind.JAVA, Kind.CHEZ, Kind.GRIFT);
  }

  /** Those of the kinds that some program has runs of. */
  static List<Kind> timed(List<Summary> programs, Kind... kinds) {
    return Stream.of(kinds)
        .filter(kind -> programs.stream().anyMatch(each -> each.find(kind).isPresent()))
        .toList();
  }

  /** Whether any configuration but the typed one is among the subjects. */
  static boolean hasLooser(List<Summary> programs) {
    return programs.stream()
        .flatMap(each -> each.timings().stream())
        .map(timing -> timing.subject().kind())
        .anyMatch(kind -> kind == Kind.UNTYPED || kind == Kind.MIXED);
  }

  /** Whether optimised, for each level that has been run. */
  static List<Boolean> levels(List<Summary> programs) {
    return List.of(true, false).stream()
        .filter(
            level -> programs.stream().anyMatch(each -> !each.overheads(level).timings().isEmpty()))
        .toList();
  }
}
