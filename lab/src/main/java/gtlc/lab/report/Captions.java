package gtlc.lab.report;

import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.Design;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Origin;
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
import java.util.stream.Stream;

/** The sentences that every form of report puts around its tables. */
final class Captions {
  static final String BOUNDARIES =
      "Imports, the dearest first. Cost is the mean time where just one of the two modules is typed, over that where both or neither is. The last columns are the mean overheads where just that one is.";
  static final String ORDERS =
      "The order of typing the modules whose worst step is cheapest, with the overhead after each step. It uses only configurations that have a figure.";

  private static final String BRACKETS =
      " Brackets hold 95% intervals. A ratio from one run has none.";

  private Captions() {}

  static String times(Design design) {
    return "Median time of the whole process"
        + under(design)
        + ". Start-up is an empty program's, and own is the rest.";
  }

  private static String under(Design design) {
    return design.namesStrategies() ? ", under " + design.mainStrategy() : "";
  }

  private static String baseline(Design design) {
    return "the baseline (" + design.baselineName() + ")";
  }

  static String overheads(Design design) {
    return "Time over "
        + baseline(design)
        + ", and the share of N configurations within each limit."
        + BRACKETS;
  }

  static String withoutStartup(Design design) {
    return "Without start-up: ratios over "
        + baseline(design)
        + " once an empty program's time is taken from both sides."
        + BRACKETS;
  }

  static String strategies(List<Summary> suite) {
    String programs =
        suite.size() == 1 ? "" : ", in geometric means of " + suite.size() + " programs";
    return ("Time over " + baseline(suite.get(0).design()) + programs + heldOut(suite))
        + ". Largest is the slowest configuration of all. One with no figure timed out or ended otherwise: it enters no mean, and is not within 2×.";
  }

  static String ratios(List<Summary> suite, boolean optimized) {
    Design design = suite.get(0).design();
    return ((optimized ? "Optimised" : "At -O0") + under(design) + heldOut(suite))
        + (". Ratios are over " + baseline(design) + ", unless they name a peer." + BRACKETS);
  }

  private static String heldOut(List<Summary> suite) {
    return Tables.isHeldOut(suite) ? ", on the programs held out from tuning" : "";
  }

  static String mean(List<?> programs) {
    return "Geometric mean of " + programs.size();
  }

  static String deliverable(List<Summary> programs) {
    return ("The share of configurations that take at most D times as long as "
            + baseline(programs.get(0).design())
            + ". ")
        + (programs.size() > 1
            ? "Every program has the same weight."
            : "A band, if any, is the 95% interval of a sample.");
  }

  static String precision(Design design) {
    return "The median time of each configuration, against the share of "
        + (design.granularity() == Granularity.MODULE
            ? "modules that are typed."
            : "written types that it keeps.");
  }

  static String lattice(Design design) {
    return "Each configuration's time over "
        + baseline(design)
        + ". The heavy line is the best order of typing.";
  }

  static String method(Results results) {
    Settings settings = results.settings();
    Integer onFloats = settings.chezRunsOnFloats();
    return design(settings.design())
        + (settings.onlyPeers() ? "Typed, the untyped executable and" : "Typed, untyped and")
        + (" any peers: " + Figures.count(settings.runs(), "run") + " each. ")
        + (onFloats == null
            ? ""
            : "Chez Scheme on floats: " + Figures.count(onFloats, "run") + ". ")
        + (settings.onlyPeers() ? "" : sample(settings))
        + conditions(results);
  }

  private static String design(Design design) {
    return (design.namesStrategies()
            ? "Strategies: " + distinct(design.strategies().stream(), ", ") + ". "
            : "")
        + (design.granularity() == Granularity.MODULE
            ? "Each module is typed or untyped as a whole. "
            : "");
  }

  /** By what, when and where the results were measured, as far as they say. */
  static String conditions(Results results) {
    List<Origin> origins = results.origins();
    List<String> options = results.settings().jvmOptions();
    String by =
        origins.isEmpty()
            ? ""
            : " by gtlc "
                + distinct(origins.stream().map(Origin::version), " and ")
                + " on "
                + distinct(origins.stream().map(Origin::date), " and ")
                + ",";
    return ("Measured" + by + " on " + distinct(results.machines().stream(), "; "))
        + (options.isEmpty()
            ? ", with no JVM options."
            : ", with the JVM options " + String.join(" ", options) + ".");
  }

  private static String distinct(Stream<?> things, String between) {
    return things.map(String::valueOf).distinct().collect(Collectors.joining(between));
  }

  private static String sample(Settings settings) {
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
          remarks.add(peer.label() + " was not timed. It needs " + needs(peer) + ".");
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

  private static String needs(Kind peer) {
    if (peer == Kind.GRIFT) {
      return "grift on the PATH or --grift, and a program that it can run";
    }
    return peer == Kind.JAVA
        ? "a working twin at java/CamelName.java beside the program"
        : "chezscheme or chez on the PATH, and a working twin at scheme/NAME.ss beside the program";
  }
}
