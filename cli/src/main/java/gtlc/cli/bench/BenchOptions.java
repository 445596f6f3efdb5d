package gtlc.cli.bench;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.OptionValues;
import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.Design;
import gtlc.lab.results.Design.Baseline;
import gtlc.lab.results.Settings;
import gtlc.lab.shard.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code gtlc bench} that say what to measure. */
final class BenchOptions {

  private static final int DEFAULT_SAMPLES = 20;
  private static final int MOST = 100_000;

  @Option(
      names = "--casts",
      paramLabel = "NAMES",
      description = "Strategies to time side by side, with commas between, or `all` (merged).")
  String casts = Strategy.MERGED.toString();

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "What divides every time: typed, untyped or erased (typed).")
  @Nullable String baseline;

  @Option(
      names = "--granularity",
      paramLabel = "NAME",
      description = "What a configuration keeps or loses: each type, or each module (type).")
  String granularity = Granularity.TYPE.toString();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "Mixed configurations of each program (20; of modules, all). `all` is up to 510.")
  @Nullable String samples;

  @Option(
      names = "--samples-O0",
      paramLabel = "N",
      description = "How many of those are also timed at -O0 (all).")
  @Nullable Integer samplesO0;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of everything (typed, untyped and peers 5; mixed 3; -O0 1).")
  @Nullable Integer runs;

  @Option(
      names = "--runs-mixed",
      paramLabel = "N",
      description = "Runs of each optimised mixed configuration.")
  @Nullable Integer mixedRuns;

  @Option(
      names = "--runs-O0",
      paramLabel = "N",
      description = "Runs of each configuration at -O0. 0 leaves that level out.")
  @Nullable Integer runsO0;

  @Option(
      names = "--retime",
      paramLabel = "N",
      description = "Bring up to N of the slowest configurations to three runs (3).")
  int retime = 3;

  @Option(
      names = "--retries",
      paramLabel = "N",
      description = "Try a run that goes wrong up to N more times (1).")
  int retries = 1;

  @Option(names = "--seed", paramLabel = "S", description = "Seeds the sample and the order (1).")
  long seed = 1;

  @Option(
      names = "--peers",
      description = "Also time Java and Chez Scheme twins, Grift, and the untyped executable.")
  boolean peers;

  @Option(names = "--only-peers", description = "Time just those, and the typed program.")
  boolean onlyPeers;

  @Option(
      names = {"--grift", "--grift-command"},
      paramLabel = "COMMAND",
      description = "Also time Grift, compiling with this command and then -o OUT FILE.")
  @Nullable String grift;

  @Option(
      names = "--runs-chez-floats",
      paramLabel = "N",
      description = "Runs of Chez Scheme on a program on floats. 0 leaves it out there.")
  @Nullable Integer chezRunsOnFloats;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "The limit on one run (120).")
  int timeout = 120;

  @Option(
      names = "--cast-budget",
      paramLabel = "N",
      description = "Profile the first N cast operations (50000000). 0 leaves profiles out.")
  long castBudget = 50_000_000;

  @Option(
      names = "--java-options",
      paramLabel = "OPTIONS",
      description = "Options for each JVM that is timed, such as '-Xmx8g -XX:+UseSerialGC'.")
  List<String> javaOptions = new ArrayList<>();

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      description = "One more such option. May be repeated.")
  List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "i/n",
      description = "Do the i-th of n parts of the work.")
  String shard = "1/1";

  Settings settings() {
    if (onlyPeers && Stream.of(samples, samplesO0, mixedRuns, runsO0).anyMatch(Objects::nonNull)) {
      throw CommandFailure.usage(
          "--only-peers times no mixed configuration and nothing at -O0: leave out their options");
    }
    Design design =
        new Design(
            CastsOption.several(casts),
            baseline().orElse(Baseline.TYPED),
            choice("--granularity", granularity, Granularity.values()));
    int sampleCount = onlyPeers ? 0 : sampleCount(design.granularity());
    if (castBudget < 0) {
      throw CommandFailure.usage("--cast-budget must be 0 or more");
    }
    return new Settings(
        seed,
        sampleCount,
        Math.min(sampleCount, within("--samples-O0", 0, samplesO0, sampleCount)),
        within("--runs", 1, runs, 5),
        within("--runs-mixed", 1, mixedRuns, Objects.requireNonNullElse(runs, 3)),
        onlyPeers ? 0 : within("--runs-O0", 0, runsO0, Objects.requireNonNullElse(runs, 1)),
        within("--retime", 0, retime),
        within("--timeout", 1, timeout),
        castBudget,
        peers || onlyPeers,
        chezRunsOnFloats == null ? null : within("--runs-chez-floats", 0, chezRunsOnFloats),
        onlyPeers,
        allJvmOptions(),
        within("--retries", 0, retries),
        griftCommand(),
        design);
  }

  /** The baseline, if the user has named one. */
  Optional<Baseline> baseline() {
    return Optional.ofNullable(baseline).map(name -> choice("--baseline", name, Baseline.values()));
  }

  private static <T> T choice(String option, String given, T[] choices) {
    String names = Stream.of(choices).map(String::valueOf).collect(Collectors.joining(", "));
    return Stream.of(choices)
        .filter(each -> each.toString().equals(given))
        .findAny()
        .orElseThrow(
            () ->
                CommandFailure.usage(
                    option + " needs one of " + names + ", but got '" + given + "'"));
  }

  private List<String> allJvmOptions() {
    List<String> all = new ArrayList<>();
    for (String line : javaOptions) {
      ShellWords.split("--java-options", line)
          .forEach(option -> all.add(jvmOption("--java-options takes options, each", option)));
    }
    jvmOptions.forEach(option -> all.add(jvmOption("--jvm-option takes one option,", option)));
    return all;
  }

  private static String jvmOption(String rule, String option) {
    // An executable gets them in one variable, and the content of a file would go unrecorded.
    if (!option.matches("-\\S+")) {
      throw CommandFailure.usage(rule + " with a hyphen and no space, not '" + option + "'");
    }
    return option;
  }

  private List<String> griftCommand() {
    List<String> words = grift == null ? List.of() : ShellWords.split("--grift", grift);
    if (grift != null && words.isEmpty()) {
      throw CommandFailure.usage("--grift needs a command, such as 'grift --backend C -O 3'");
    }
    return words;
  }

  private int sampleCount(Granularity unit) {
    if (samples == null) {
      return unit == Granularity.MODULE ? Settings.ALL_SAMPLES : DEFAULT_SAMPLES;
    } else if (samples.equals("all")) {
      return Settings.ALL_SAMPLES;
    } else if (samples.matches("[0-9]{1,9}")) {
      return within("--samples", 0, Integer.parseInt(samples));
    }
    throw CommandFailure.usage("--samples takes a count or `all`, not '" + samples + "'");
  }

  private static int within(String option, int least, @Nullable Integer given, int otherwise) {
    return given == null ? otherwise : within(option, least, given);
  }

  private static int within(String option, int least, int value) {
    if (value < least || value > MOST) {
      throw CommandFailure.usage(option + " must be from " + least + " to " + MOST);
    }
    return value;
  }

  Shard shard() {
    Shard part = OptionValues.shard(shard);
    return new Shard(part.index(), within("the number of shards", 1, part.count()));
  }
}
