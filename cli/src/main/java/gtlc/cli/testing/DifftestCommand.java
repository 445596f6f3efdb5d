package gtlc.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.CountProgress;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Sources;
import gtlc.lab.difftest.Campaign;
import gtlc.lab.difftest.Finding;
import gtlc.lab.difftest.Report;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Worker;
import gtlc.lab.generate.Generator;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.shard.Shard;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "difftest",
    description = "Check that compiled code does what the interpreter does.",
    footer = {
      "",
      "Exit status: 0 no disagreement, 1 counterexample, 3 a FILE is rejected,",
      "5 a given program was inconclusive."
    })
public final class DifftestCommand implements Callable<Integer> {
  private static final int DEFAULT_COUNT = 1000;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "The programs to test. Without any, programs are generated.")
  List<String> paths = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "S", description = "Which programs to generate (1).")
  @Nullable Long seed;

  @Option(names = "--count", paramLabel = "N", description = "How many to generate (1000).")
  @Nullable Integer count;

  @Option(names = "--shard", paramLabel = "i/n", description = "Test only share i of n, from 1.")
  String shard = "1/1";

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean json;

  @Option(names = "--merge", description = "The FILEs are the JSON of shards: report on them all.")
  boolean merge;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save the programs that fail (difftest-findings).")
  String out = "difftest-findings";

  @Option(names = "--fail-fast", description = "Stop at the first program that fails.")
  boolean failFast;

  @Option(names = "--print", paramLabel = "K", description = "Only print program K of the seed.")
  @Nullable Integer print;

  @Mixin SubjectOptions options = new SubjectOptions();

  public DifftestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    checkOptions();
    long chosenSeed = seed == null ? 1 : seed;
    if (print != null) {
      terminal.print(ProgramFiles.runnable(Generator.USUAL.program(chosenSeed, print)));
      return ExitStatus.OK;
    }
    Report report = merge ? merged() : paths.isEmpty() ? generated(chosenSeed) : given();
    if (json) {
      terminal.print(report.toJson());
    } else {
      report.findings().forEach(finding -> terminal.print(finding.describe() + "\n"));
      terminal.print(report.summary());
    }
    if (report.programs(Report.Result.FAILED) > 0) {
      return ExitStatus.REFUTED;
    }
    return report.unfinished().isEmpty() ? ExitStatus.OK : ExitStatus.INCONCLUSIVE;
  }

  private void checkOptions() {
    if (count != null && count < 1) {
      throw CommandFailure.usage("--count needs a count of 1 or more, but got " + count);
    } else if (print != null && print < 1) {
      throw CommandFailure.usage("--print needs a program's number, from 1, but got " + print);
    } else if (merge && paths.isEmpty()) {
      throw CommandFailure.usage("--merge needs the JSON file of each shard");
    } else if (!paths.isEmpty() && (seed != null || count != null || print != null)) {
      throw CommandFailure.usage(
          "--seed, --count and --print choose generated programs, so they do not go with files");
    } else if (paths.isEmpty() && options.inputFile != null) {
      throw CommandFailure.usage("--input needs a FILE to run: a generated program has its own");
    }
  }

  private Report generated(long chosenSeed) {
    int programs = count == null ? DEFAULT_COUNT : count;
    try (Worker worker = Worker.forSmallPrograms()) {
      return run(
          worker, Campaign.GENERATED_STEPS, programs, c -> c.generated(chosenSeed, programs));
    }
  }

  private Report given() {
    List<Subject> subjects = new ArrayList<>();
    for (String path : paths) {
      // A directory may well hold programs that are meant to be rejected. They are only counted.
      boolean isDirectory = Files.isDirectory(SourceFiles.path(path));
      for (String file : isDirectory ? SourceFiles.below(path) : List.of(path)) {
        Bundle files = SourceFiles.load(terminal, file, sources -> files(sources, isDirectory));
        subjects.add(options.subject(terminal, files));
      }
    }
    try (Worker worker = Worker.forAnyProgram()) {
      return run(worker, SubjectOptions.STEPS_FOR_A_FILE, subjects.size(), c -> c.given(subjects));
    }
  }

  private static Checked<Bundle> files(Sources sources, boolean mayBeRejected) {
    Bundle alone = Bundle.of(List.of(sources.main()));
    Checked<Bundle> files =
        Driver.read(sources).map(stage -> stage.typedTree().map(TypedTree::files).orElse(alone));
    return mayBeRejected && !files.diagnostics().isEmpty() ? new Checked.Accepted<>(alone) : files;
  }

  private Report run(Worker worker, long steps, int programs, Function<Campaign, Report> campaign) {
    Shard share = OptionValues.shard(shard);
    Campaign.Options settings =
        new Campaign.Options(share, options.steps(steps), SourceFiles.path(out), failFast);
    try (CountProgress progress =
        new CountProgress(terminal, "Programs", share.shareOf(programs))) {
      Campaign.Listener listener =
          new Campaign.Listener() {
            @Override
            public void tested() {
              progress.step();
            }

            @Override
            public void found(Finding finding) {
              terminal.printError((terminal.interactive() ? "\n" : "") + finding.headline());
            }
          };
      return campaign.apply(new Campaign(worker, settings, listener));
    }
  }

  private Report merged() {
    try {
      List<Map.Entry<String, Report>> shards = new ArrayList<>();
      for (String file : paths) {
        String text = new String(SourceFiles.read(terminal, file), UTF_8);
        shards.add(Map.entry(file, Report.fromJson(file, text)));
      }
      return Report.merge(shards);
    } catch (Report.Unusable unusable) {
      throw CommandFailure.usage("cannot merge: " + unusable.getMessage());
    }
  }
}
