package gtlc.lab.report;

import gtlc.lab.results.Machine;
import gtlc.lab.results.Results;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The sentences that every form of report puts around its tables. */
final class Captions {
  static final String TIMES =
      "Median time of the whole process. Start-up is an empty program's, and own is the rest.";
  static final String OVERHEADS =
      "Time over the baseline (typed, optimised), and the share of N configurations within each"
          + " limit. Brackets hold 95% intervals.";

  private Captions() {}

  static String ratios(boolean optimized, boolean heldOut) {
    return (optimized ? "Optimised" : "At -O0")
        + (heldOut ? ", on the programs held out from tuning" : "")
        + ". Ratios are over the baseline (typed, optimised), unless they name a peer.";
  }

  static String method(Results results) {
    Settings settings = results.settings();
    Integer onFloats = settings.chezRunsOnFloats();
    return (settings.onlyPeers() ? "Typed, the untyped executable and" : "Typed, untyped and")
        + (" any peers: " + Figures.count(settings.runs(), "run") + " each. ")
        + (onFloats == null
            ? ""
            : "Chez Scheme on floats: " + Figures.count(onFloats, "run") + ". ")
        + (settings.onlyPeers() ? "" : lattice(settings))
        + "Measured on "
        + results.machines().stream().map(Machine::toString).collect(Collectors.joining("; "))
        + (settings.jvmOptions().isEmpty()
            ? "."
            : ", with the JVM options " + String.join(" ", settings.jvmOptions()) + ".");
  }

  private static String lattice(Settings settings) {
    String unoptimized =
        settings.runsO0() == 0
            ? ""
            : ("At -O0: typed, untyped and up to " + settings.samplesO0() + " mixed, ")
                + (Figures.count(settings.runsO0(), "run") + " each. ");
    String extra =
        settings.retime() == 0 || Math.min(settings.runs(), settings.mixedRuns()) >= 3
            ? ""
            : ", and up to " + settings.retime() + " of the slowest brought to 3 runs";
    return ("Mixed: up to " + Figures.count(settings.samples(), "configuration") + " a program")
        + (" (seed " + settings.seed() + "), " + Figures.count(settings.mixedRuns(), "run"))
        + (" each" + extra + ". " + unoptimized);
  }

  /** What the mark beside a program's name means. */
  static List<String> notes(List<Summary> programs) {
    return programs.stream()
        .map(each -> each.program().note())
        .filter(Objects::nonNull)
        .distinct()
        .map(note -> Ratios.NOTED + " " + note)
        .toList();
  }

  /** All that failed, is missing or is doubtful. */
  static List<String> remarks(Results results) {
    List<String> remarks = new ArrayList<>();
    results.missingShards().forEach(shard -> remarks.add("Shard " + shard + " is not included."));
    List<Summary> programs = results.summaries();
    Map<String, List<String>> namesByRemark = new LinkedHashMap<>();
    for (Summary each : programs) {
      for (String remark : each.remarks()) {
        namesByRemark
            .computeIfAbsent(remark, first -> new ArrayList<>())
            .add(each.program().name());
      }
    }
    namesByRemark.forEach(
        (remark, names) -> remarks.add(String.join(", ", names) + ": " + remark + "."));
    if (results.settings().peers() && results.isFinished()) {
      List<Kind> timed = Tables.peers(programs);
      for (Kind peer : List.of(Kind.JAVA, Kind.CHEZ, Kind.GRIFT)) {
        if (!timed.contains(peer)) {
          remarks.add(peer.label() + " was not timed.");
        }
      }
    }
    if (programs.stream()
        .flatMap(each -> each.find(Kind.TYPED).stream())
        .anyMatch(typed -> Double.isNaN(typed.subject().peakKib()))) {
      remarks.add("Memory was not measured: that needs GNU time on the PATH.");
    }
    return remarks;
  }
}
