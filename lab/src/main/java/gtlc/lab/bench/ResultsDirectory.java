package gtlc.lab.bench;

import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Origin;
import gtlc.lab.results.Results;
import gtlc.lab.results.ResultsFile;
import gtlc.lab.results.Settings;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where a benchmark keeps its results. Results that are replaced are set aside, not deleted. */
public record ResultsDirectory(Path path) {
  private static final String SHARD_PREFIX = "shard-";

  /** The root itself for the whole work, and otherwise the shard's own directory in it. */
  public static ResultsDirectory of(Path root, Shard shard) {
    return new ResultsDirectory(
        shard.count() == 1
            ? root
            : root.resolve(SHARD_PREFIX + shard.index() + "-of-" + shard.count()));
  }

  /** The results in a file; or in a directory's shards, and if it has none its own. */
  public static List<Results> read(Path saved) throws IOException {
    List<Results> all = new ArrayList<>();
    for (Path file : Files.isDirectory(saved) ? filesIn(saved) : List.of(saved)) {
      all.add(ResultsFile.read(file));
    }
    return all;
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      List<Path> shards =
          entries
              .filter(entry -> String.valueOf(entry.getFileName()).startsWith(SHARD_PREFIX))
              .map(entry -> entry.resolve(ResultsFile.NAME))
              .filter(Files::exists)
              .sorted()
              .toList();
      return shards.isEmpty() ? List.of(directory.resolve(ResultsFile.NAME)) : shards;
    }
  }

  /** Goes on from the results here, unless told to start afresh. One process may at a time. */
  public Results measure(
      List<Workload> workloads,
      Settings settings,
      Origin origin,
      Shard shard,
      boolean fresh,
      Bench.Observer observer)
      throws IOException {
    Path file = resultsFile();
    try (FileChannel lock =
        FileChannel.open(
            path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new BenchFailure("another gtlc bench is writing to " + path);
      }
      if (fresh) {
        setAside(file);
      }
      return new Bench(workloads, settings, origin, shard, Tools.onPath(), file).run(observer);
    }
  }

  /** Makes the shards one, and saves that here. */
  public Results merge(List<Results> shards) throws IOException {
    Results results = Results.merge(shards);
    Path file = resultsFile();
    setAside(file);
    ResultsFile.write(file, results);
    return results;
  }

  private Path resultsFile() throws IOException {
    return Files.createDirectories(path).resolve(ResultsFile.NAME);
  }

  private static void setAside(Path file) throws IOException {
    if (Files.exists(file)) {
      Path previous = file.resolveSibling("results.previous.json");
      Files.move(file, previous, StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
