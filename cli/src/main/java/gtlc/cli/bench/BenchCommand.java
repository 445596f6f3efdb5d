package gtlc.cli.bench;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.OutputFiles;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.cli.shell.Version;
import gtlc.lab.bench.ResultsDirectory;
import gtlc.lab.bench.TimeLimit;
import gtlc.lab.bench.Workload;
import gtlc.lab.process.Jvm;
import gtlc.lab.report.Comparison;
import gtlc.lab.report.MarkdownBlock;
import gtlc.lab.report.ReportFiles;
import gtlc.lab.report.TextReport;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Design.Baseline;
import gtlc.lab.results.Origin;
import gtlc.lab.results.Results;
import gtlc.lab.results.Settings;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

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
public final class BenchCommand implements Callable<Integer> {

  private static final String GRIFT = "grift";

  private final Terminal terminal;

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Programs or directories of them; with --merge or --compare, results.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "The programs' standard input (NAME.in beside each, or its `;; in:` lines).")
  @Nullable String input;

  @Option(names = "--long", description = "Read NAME.long.in beside each program instead.")
  boolean longInputs;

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
      names = "--compare",
      description = "Run nothing, and give the ratios between two saved results: OLD NEW.")
  boolean compare;

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Run nothing, and write the configurations as programs, with an index.")
  @Nullable String export;

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "The language of an export: gtlc or grift (gtlc).")
  @Nullable String dialect;

  @Option(
      names = "--update",
      paramLabel = "FILE.md",
      description = "When all is done, rewrite the marked block of figures in this document.")
  @Nullable String update;

  @Option(
      names = "--block",
      paramLabel = "NAME",
      description = "The name of that block, in a document that has several.")
  String block = "";

  public BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    checkMode();
    try {
      if (export != null) {
        Settings settings = options.settings();
        new Exporter(terminal, export).export(workloads(), settings, GRIFT.equals(dialect));
        return ExitStatus.OK;
      }
      return compare ? compare() : measureAndReport();
    } catch (BenchFailure failure) {
      throw CommandFailure.usage(String.valueOf(failure.getMessage()));
    } catch (InterruptedIOException interruption) {
      return ExitStatus.INCONCLUSIVE;
    } catch (IOException failure) {
      throw CommandFailure.file("write the results in", out, failure);
    }
  }

  private void checkMode() {
    if (Stream.of(merge, compare, export != null).filter(given -> given).count() > 1) {
      throw CommandFailure.usage("give only one of --merge, --compare and --export");
    } else if (dialect != null && (export == null || !List.of("gtlc", GRIFT).contains(dialect))) {
      throw CommandFailure.usage("--dialect goes with --export, and takes gtlc or grift");
    }
  }

  private int compare() throws IOException {
    if (files.size() != 2) {
      throw CommandFailure.usage("--compare needs two saved results, the old and then the new");
    }
    for (OptionSpec option : parsed().matchedOptions()) {
      if (!List.of("--compare", "--out").contains(option.longestName())) {
        throw CommandFailure.usage(
            "--compare sets every subject against itself, and takes no " + option.longestName());
      }
    }
    Comparison comparison =
        new Comparison(Results.merge(saved(files.get(0))), Results.merge(saved(files.get(1))));
    terminal.print(comparison.text());
    if (parsed().hasMatchedOption("--out")) {
      comparison.save(SourceFiles.path(out));
      terminal.note("wrote the table as CSV and LaTeX in " + out);
    }
    return ExitStatus.OK;
  }

  private ParseResult parsed() {
    return Objects.requireNonNull(spec).commandLine().getParseResult();
  }

  private List<Workload> workloads() {
    return Workloads.load(terminal, files, input, longInputs);
  }

  /** The command is the one that was typed, less the limit that would leave a repeat unfinished. */
  private Origin origin() {
    List<String> words = new ArrayList<>(List.of("gtlc"));
    Iterator<String> typed = parsed().originalArgs().iterator();
    while (typed.hasNext()) {
      String word = typed.next();
      if (word.equals("--time-limit") && typed.hasNext()) {
        typed.next();
      } else if (!word.startsWith("--time-limit=")) {
        words.add(word);
      }
    }
    return new Origin(
        Version.current(), LocalDate.now(ZoneOffset.UTC).toString(), ShellWords.join(words));
  }

  private int measureAndReport() throws IOException {
    if (timeLimit < 0) {
      throw CommandFailure.usage("--time-limit must be 0 or more");
    }
    if (!block.isEmpty() && (update == null || !block.matches("[A-Za-z0-9-]+"))) {
      throw CommandFailure.usage(
          "--block goes with --update, and takes letters, digits and hyphens");
    }
    Shard shard = options.shard();
    Path root = SourceFiles.path(out);
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw CommandFailure.usage("cannot use --out " + out + ": it is not a directory");
    }
    if (update != null) {
      // A mistake here should not wait until the time has been spent.
      markedBlock(update);
    }
    ResultsDirectory directory = ResultsDirectory.of(root, merge ? Shard.WHOLE : shard);
    return report(merge ? merge(directory) : measure(shard, directory), directory.path());
  }

  private Results measure(Shard shard, ResultsDirectory directory) throws IOException {
    Instant deadline = Instant.now().plusSeconds(timeLimit);
    Settings settings = options.settings();
    List<Workload> workloads = workloads();
    for (String variable : Jvm.OPTION_VARIABLES) {
      if (!System.getenv().getOrDefault(variable, "").isBlank()) {
        terminal.note(variable + " does not reach the runs that are timed: see --java-options");
      }
    }
    try (BenchProgress progress = new BenchProgress(terminal)) {
      return directory.measure(
          workloads, settings, origin(), shard, fresh, new TimeLimit(deadline, progress));
    }
  }

  /** Another baseline changes the report, and not what is saved. */
  private Results merge(ResultsDirectory directory) throws IOException {
    Optional<Baseline> baseline = options.baseline();
    Results merged = directory.merge(files.stream().flatMap(name -> saved(name).stream()).toList());
    return baseline.map(merged::over).orElse(merged);
  }

  private static List<Results> saved(String name) {
    try {
      return ResultsDirectory.read(SourceFiles.path(name));
    } catch (IOException failure) {
      throw CommandFailure.file("read results from", name, failure);
    }
  }

  private int report(Results results, Path directory) throws IOException {
    terminal.print(TextReport.of(results));
    if (!ReportFiles.write(results, directory)) {
      terminal.note(
          "there are no plots, because Java finds no font: install fontconfig and any font");
    }
    terminal.note(
        "wrote " + directory.resolve(ReportFiles.PAGE) + ", with the results and plots beside it");
    if (!results.isFinished()) {
      terminal.note("work is left: repeat the command that timed it to go on");
      return ExitStatus.INCONCLUSIVE;
    }
    if (update != null && !results.missingShards().isEmpty()) {
      terminal.note(update + " is left as it is until every shard is merged");
    } else if (update != null) {
      OutputFiles.write(update, markedBlock(update).fill(results).getBytes(StandardCharsets.UTF_8));
      terminal.note("updated " + update);
    }
    return results.hasFailures() ? ExitStatus.REFUTED : ExitStatus.OK;
  }

  private MarkdownBlock markedBlock(String document) {
    try {
      return MarkdownBlock.in(SourceFiles.path(document), block);
    } catch (IOException failure) {
      throw CommandFailure.file("read", document, failure);
    }
  }
}
