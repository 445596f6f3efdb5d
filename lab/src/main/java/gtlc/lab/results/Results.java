package gtlc.lab.results;

import gtlc.lab.results.Design.Baseline;
import gtlc.lab.shard.Shard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Every sample of a benchmark. These records are the format of results.json.
 *
 * @param origins one for each shard; older files have none
 */
public record Results(
    int formatVersion, Settings settings, List<Origin> origins, List<Measurement> measurements) {
  public static final int FORMAT_VERSION = 3;

  public Results {
    Objects.requireNonNull(settings, "settings");
    origins = List.copyOf(Objects.requireNonNullElse(origins, List.of()));
    measurements = List.copyOf(measurements);
    if (measurements.isEmpty()) {
      throw new IllegalArgumentException("there is no measurement");
    }
    for (Measurement measurement : measurements) {
      if (!settings.design().isBaseline(measurement.baseline())) {
        throw new IllegalArgumentException("the first subject must be the baseline");
      }
    }
  }

  /** The shards of one benchmark, together. */
  public static Results merge(List<Results> parts) {
    Results first = parts.get(0);
    List<Measurement> all = new ArrayList<>();
    for (Results part : parts) {
      String difference = first.difference(part);
      if (!difference.isEmpty()) {
        throw new BenchFailure("cannot merge these results: " + difference);
      }
      for (Shard shard : part.shards()) {
        if (shard.count() != first.shards().get(0).count()) {
          throw new BenchFailure("cannot merge shards " + first.shards().get(0) + " and " + shard);
        }
        if (all.stream().anyMatch(earlier -> earlier.shard().equals(shard))) {
          throw new BenchFailure("cannot merge these results: shard " + shard + " is there twice");
        }
      }
      all.addAll(part.measurements);
    }
    all.sort(Comparator.comparingInt(measurement -> measurement.shard().index()));
    List<Origin> origins =
        parts.stream().flatMap(part -> part.origins.stream()).distinct().toList();
    return new Results(FORMAT_VERSION, first.settings, origins, all);
  }

  /** The same samples over another baseline, which must be among the subjects of every shard. */
  public Results over(Baseline baseline) {
    Design design =
        new Design(settings.design().strategies(), baseline, settings.design().granularity());
    return new Results(
        formatVersion,
        settings.with(design),
        origins,
        measurements.stream().map(each -> each.over(design)).toList());
  }

  /** Why the two are not parts of one benchmark, or nothing if they are. */
  public String difference(Results other) {
    if (!settings.equals(other.settings)) {
      return "the options differ";
    }
    Map<String, List<Measurement>> theirs = other.byProgram();
    if (!byProgram().keySet().equals(theirs.keySet())) {
      return "the programs differ";
    }
    for (Measurement mine : measurements) {
      Measurement.Program program = mine.program();
      if (!Objects.requireNonNull(theirs.get(program.name())).get(0).program().isSameAs(program)) {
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
    return byProgram().values().stream()
        .map(shards -> new Summary(settings.design(), shards))
        .toList();
  }

  public List<Machine> machines() {
    return measurements.stream().map(Measurement::machine).distinct().toList();
  }

  public List<Shard> shards() {
    return measurements.stream().map(Measurement::shard).distinct().toList();
  }

  public List<Shard> missingShards() {
    List<Shard> present = shards();
    int count = present.get(0).count();
    return IntStream.rangeClosed(1, count)
        .mapToObj(index -> new Shard(index, count))
        .filter(shard -> !present.contains(shard))
        .toList();
  }

  /** Whether these shards have nothing left to run. */
  public boolean isFinished() {
    return measurements.stream().allMatch(each -> each.complete() || each.problem() != null);
  }

  public boolean hasFailures() {
    return measurements.stream()
        .anyMatch(
            each -> each.problem() != null || each.subjects().stream().anyMatch(Subject::isFaulty));
  }

  public Results with(int index, Measurement changed) {
    List<Measurement> all = new ArrayList<>(measurements);
    all.set(index, changed);
    return new Results(formatVersion, settings, origins, all);
  }
}
