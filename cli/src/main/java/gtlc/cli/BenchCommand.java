package gtlc.cli;

import gtlc.lab.bench.Bench;
import gtlc.lab.bench.BenchFailure;
import gtlc.lab.bench.Results;
import gtlc.lab.bench.ResultsFile;
import gtlc.lab.bench.Settings;
import gtlc.lab.bench.Share;
import gtlc.lab.bench.Tools;
import gtlc.lab.bench.Workload;
import gtlc.lab.report.MarkdownBlock;
import gtlc.lab.report.ReportFiles;
import gtlc.lab.report.TextReport;
import gtlc.runtime.outcome.Text;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    abbreviateSynopsis = true,
    sortOptions = false,
    description = "Time a program with more and fewer of its types.",
    footer = {
      "",
      "Defaults are in brackets. Repeating a command resumes it. The status is 5 if",
      "work is left, and otherwise 1 if a run differed, failed or timed out."
    })
final class BenchCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Programs or directories of them; with --merge, results.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "The programs' standard input (NAME.in beside each).")
  @Nullable String input;

  @Option(names = "--out", paramLabel = "DIR", description = "Where results go (bench-results).")
  String out = "bench-results";

  @Mixin BenchOptions options = new BenchOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Start no run after this long.")
  int timeLimit = Integer.MAX_VALUE;

  @Option(names = "--fresh", description = "Start again instead of resuming.")
  boolean fresh;

  @Option(names = "--merge", description = "Run nothing, and report on saved results or shards.")
  boolean merge;

  @Option(
      names = "--update",
      paramLabel = "FILE.md",
      description = "When all is done, rewrite the marked block of figures in this document.")
  @Nullable String update;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try {
      return measureAndReport();
    } catch (BenchFailure failure) {
      throw CommandFailure.usage(String.valueOf(failure.getMessage()));
    } catch (InterruptedIOException interruption) {
      return ExitStatus.INCONCLUSIVE;
    } catch (IOException failure) {
      throw CommandFailure.file("write the results in", out, failure);
    }
  }

  private int measureAndReport() throws IOException {
    if (timeLimit < 0) {
      throw CommandFailure.usage("--time-limit must be 0 or more");
    }
    Share share = options.share();
    Path directory = SourceFiles.path(out);
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw CommandFailure.usage("cannot use --out " + out + ": it is not a directory");
    }
    if (share.of() > 1 && !merge) {
      directory = directory.resolve("shard-" + share.shard() + "-of-" + share.of());
    }
    if (update != null) {
      // A mistake here should not wait until the time has been spent.
      markedBlock(update);
    }
    Results results = merge ? merge(directory) : measure(share, directory);
    terminal.print(TextReport.of(results));
    if (!ReportFiles.write(results, directory)) {
      note("there are no plots, because Java finds no font: install fontconfig and any font");
    }
    note("wrote " + directory.resolve(ReportFiles.PAGE) + ", with the results and plots beside it");
    if (!results.isFinished()) {
      note("work is left: repeat the command that timed it to go on");
      return ExitStatus.INCONCLUSIVE;
    }
    if (update != null && !results.missingShards().isEmpty()) {
      note(update + " is left as it is until every shard is merged");
    } else if (update != null) {
      OutputFiles.write(update, markedBlock(update).fill(results).getBytes(StandardCharsets.UTF_8));
      note("updated " + update);
    }
    return results.hasFailures() ? ExitStatus.REFUTED : ExitStatus.OK;
  }

  private static MarkdownBlock markedBlock(String document) {
    try {
      return MarkdownBlock.in(SourceFiles.path(document));
    } catch (IOException failure) {
      throw CommandFailure.file("read", document, failure);
    }
  }

  private Results measure(Share share, Path directory) throws IOException {
    Instant deadline = Instant.now().plusSeconds(timeLimit);
    Settings settings = options.settings();
    List<Workload> workloads = Workloads.load(terminal, files, input);
    Path file = Files.createDirectories(directory).resolve(ResultsFile.NAME);
    try (FileChannel lock =
        FileChannel.open(
            directory.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw CommandFailure.usage("another gtlc bench is writing to " + directory);
      }
      if (fresh) {
        setAside(file);
      } else if (Files.exists(file)) {
        note("resuming " + file + "; --fresh would start again");
      }
      Bench bench = new Bench(workloads, settings, share, Tools.onPath(), file);
      try (BenchProgress progress = new BenchProgress(terminal, deadline)) {
        return bench.run(progress);
      }
    }
  }

  private Results merge(Path directory) throws IOException {
    List<Results> shards = new ArrayList<>();
    for (String name : files) {
      try {
        for (Path saved : savedResults(SourceFiles.path(name))) {
          shards.add(ResultsFile.read(saved));
        }
      } catch (IOException failure) {
        throw CommandFailure.file("read results from", name, failure);
      }
    }
    Results results = Results.merge(shards);
    Path file = Files.createDirectories(directory).resolve(ResultsFile.NAME);
    setAside(file);
    ResultsFile.write(file, results);
    return results;
  }

  /** A file; or a directory's shards, and if it has none its own results. */
  private static List<Path> savedResults(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> shards =
          entries
              .filter(entry -> String.valueOf(entry.getFileName()).startsWith("shard-"))
              .map(entry -> entry.resolve(ResultsFile.NAME))
              .filter(Files::exists)
              .sorted()
              .toList();
      return shards.isEmpty() ? List.of(path.resolve(ResultsFile.NAME)) : shards;
    }
  }

  private static void setAside(Path file) throws IOException {
    if (Files.exists(file)) {
      Path previous = file.resolveSibling("results.previous.json");
      Files.move(file, previous, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private void note(String text) {
    terminal.printError("gtlc: " + Text.printable(text) + "\n");
  }
}
