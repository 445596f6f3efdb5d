package gtlc.lab.difftest;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gtlc.lab.engine.Engine;
import gtlc.lab.shard.Shard;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The result of a campaign or of one shard, and field for field its JSON form. It holds no times,
 * so the same campaign gives the same report anywhere.
 *
 * @param seed null if the programs were given
 * @param count the programs in the whole campaign
 * @param setup the options that decide what is found
 * @param engines how many programs each engine ran
 * @param executed how many programs executed each form, primitive and kind of cast
 * @param unfinished the given programs that were inconclusive, each with the reason
 */
public record Report(
    int formatVersion,
    @Nullable Long seed,
    int count,
    Shard shard,
    Setup setup,
    Map<Result, Integer> results,
    Map<Engine, Integer> engines,
    int guaranteeChecks,
    Map<String, Integer> executed,
    List<String> unfinished,
    List<Finding> findings) {
  /**
   * It has no setup and no groups. It is still written for the usual setup, for its readers' sake.
   */
  static final int FIRST_VERSION = 1;

  static final int LATEST_VERSION = 2;

  /** What became of a program. In the first three, all the engines agreed. */
  public enum Result {
    VALUE,
    BLAME,
    RUNTIME_ERROR,
    INCONCLUSIVE,
    REJECTED,
    FAILED
  }

  /** Reports that cannot be read or merged. The message says why. */
  public static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    Unusable(String reason) {
      super(reason);
    }
  }

  public Report {
    Objects.requireNonNull(shard);
    setup = formatVersion == FIRST_VERSION ? Setup.USUAL : Objects.requireNonNull(setup);
    results = new TreeMap<>(Map.copyOf(results));
    engines = new TreeMap<>(Map.copyOf(engines));
    executed = new TreeMap<>(Map.copyOf(executed));
    unfinished = List.copyOf(unfinished);
    findings = List.copyOf(findings);
  }

  public int programs() {
    return results.values().stream().mapToInt(Integer::intValue).sum();
  }

  public int programs(Result result) {
    return results.getOrDefault(result, 0);
  }

  /** The counts in words, as whole lines that are safe to print. The findings are not in it. */
  public String summary() {
    return Summary.of(this);
  }

  public String toJson() {
    Gson gson =
        new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();
    JsonObject document = gson.toJsonTree(this).getAsJsonObject();
    if (formatVersion == FIRST_VERSION) {
      document.remove("setup");
      document.getAsJsonArray("findings").forEach(each -> each.getAsJsonObject().remove("group"));
    }
    return gson.toJson(document) + "\n";
  }

  public static Report fromJson(String name, String json) throws Unusable {
    try {
      JsonElement document = JsonParser.parseString(json);
      int version = document.getAsJsonObject().get("formatVersion").getAsInt();
      if (version < FIRST_VERSION || version > LATEST_VERSION) {
        throw new Unusable(
            name
                + " has format version "
                + version
                + ", and this gtlc reads up to "
                + LATEST_VERSION);
      }
      return new GsonBuilder().create().fromJson(document, Report.class);
    } catch (RuntimeException malformed) {
      throw new Unusable(name + " is not the whole output of `gtlc difftest --json`");
    }
  }

  /** The report of a whole campaign, from that of each of its shards by the name of its file. */
  public static Report merge(List<Map.Entry<String, Report>> files) throws Unusable {
    Report first = files.get(0).getValue();
    Map<Integer, String> seen = new TreeMap<>();
    Tally tally = new Tally();
    for (Map.Entry<String, Report> file : files) {
      Report next = file.getValue();
      if (!Objects.equals(next.seed, first.seed)
          || next.count != first.count
          || !next.setup.equals(first.setup)
          || next.shard.count() != first.shard.count()) {
        throw new Unusable(
            (file.getKey() + " and " + files.get(0).getKey() + " are from different campaigns:")
                + " their seeds, counts, options or numbers of shards differ");
      }
      String earlier = seen.put(next.shard.index(), file.getKey());
      if (earlier != null) {
        throw new Unusable(
            earlier + " and " + file.getKey() + " are both shard " + next.shard.index());
      }
      tally.add(next);
    }
    for (int index = 1; index <= first.shard.count(); index++) {
      if (!seen.containsKey(index)) {
        throw new Unusable("shard " + index + "/" + first.shard.count() + " is missing");
      }
    }
    List<Finding> findings =
        files.stream().flatMap(file -> file.getValue().findings.stream()).toList();
    return tally.report(
        first.seed, first.count, Shard.WHOLE, first.setup, Findings.merge(findings));
  }
}
