package gtlc.lab.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Every sample of a benchmark. These records are the format of results.json. */
public record Results(int formatVersion, Settings settings, List<Measurement> measurements) {
  static final int FORMAT_VERSION = 1;

  public Results {
    Objects.requireNonNull(settings, "settings");
    measurements = List.copyOf(measurements);
    if (measurements.isEmpty()) {
      throw new IllegalArgumentException("there is no measurement");
    }
  }

  /** The shards of one benchmark, together. */
  public static Results merge(List<Results> shards) {
    Results first = shards.get(0);
    List<Measurement> all = new ArrayList<>();
    for (Results shard : shards) {
      String difference = first.difference(shard);
      if (!difference.isEmpty()) {
        throw new BenchFailure("cannot merge these results: " + difference);
      }
      for (Share share : shard.shares()) {
        if (share.of() != first.shares().get(0).of()) {
          throw new BenchFailure("cannot merge shards " + first.shares().get(0) + " and " + share);
        }
        if (all.stream().anyMatch(earlier -> earlier.share().equals(share))) {
          throw new BenchFailure("cannot merge these results: shard " + share + " is there twice");
        }
      }
      all.addAll(shard.measurements);
    }
    all.sort(Comparator.comparingInt(measurement -> measurement.share().shard()));
    return new Results(FORMAT_VERSION, first.settings, all);
  }

  /** Why the two are not parts of one benchmark, or nothing if they are. */
  String difference(Results other) {
    if (!settings.equals(other.settings)) {
      return "the options differ";
    }
    Map<String, List<Measurement>> theirs = other.byProgram();
    if (!byProgram().keySet().equals(theirs.keySet())) {
      return "the programs differ";
    }
    for (Measurement mine : measurements) {
      Measurement.Program program = mine.program();
      if (!Objects.requireNonNull(theirs.get(program.name())).get(0).program().equals(program)) {
        return "the source, input, twins or compiled code of " + program.name() + " differ";
      }
    }
    return "";
  }

  private Map<String, List<Measurement>> byProgram() {
    Map<String, List<Measurement>> groups = new LinkedHashMap<>();
    for (Measurement measurement : measurements) {
      groups
          .computeIfAbsent(measurement.program().name(), name -> new ArrayList<>())
          .add(measurement);
    }
    return groups;
  }

  public List<Summary> summaries() {
    return byProgram().values().stream().map(Summary::new).toList();
  }

  public List<Machine> machines() {
    return measurements.stream().map(Measurement::machine).distinct().toList();
  }

  List<Share> shares() {
    return measurements.stream().map(Measurement::share).distinct().toList();
  }

  public List<Share> missingShards() {
    List<Share> present = shares();
    int count = present.get(0).of();
    return IntStream.rangeClosed(1, count)
        .mapToObj(shard -> new Share(shard, count))
        .filter(share -> !present.contains(share))
        .toList();
  }

  /** Whether these shards have nothing left to run. */
  public boolean isFinished() {
    return measurements.stream().allMatch(each -> each.complete() || each.problem() != null);
  }

  public boolean hasFailures() {
    return measurements.stream()
        .anyMatch(
            each ->
                each.problem() != null
                    || each.subjects().stream().anyMatch(subject -> subject.failure() != null));
  }

  Results with(int index, Measurement changed) {
    List<Measurement> all = new ArrayList<>(measurements);
    all.set(index, changed);
    return new Results(formatVersion, settings, all);
  }
}
