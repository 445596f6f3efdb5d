package gtlc.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.CountProgress;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.frontend.source.Bundle;
import gtlc.lab.corpus.Supply;
import gtlc.lab.difftest.Campaign;
import gtlc.lab.difftest.Examiner;
import gtlc.lab.difftest.Finding;
import gtlc.lab.difftest.Opponent;
import gtlc.lab.difftest.Report;
import gtlc.lab.difftest.Setup;
import gtlc.lab.difftest.Tester;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Worker;
import gtlc.lab.engine.Workers;
import gtlc.lab.features.Dialect;
import gtlc.lab.foreign.Comparison;
import gtlc.lab.generate.Generator;
import gtlc.lab.sexp.ProgramFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "difftest",
    description = "Check that compiled code, or another compiler, does what the interpreter does.",
    sortOptions = false,
    footer = {
      "",
      "To test your own compiler: gtlc difftest --against './mycc {}' --features core",
      "",
      "Exit status: 0 no disagreement, 1 counterexample, 2 the command fails on a",
      "trivial program, 3 a FILE is rejected, 5 a given program was inconclusive."
    })
public final class DifftestCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 256;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "The programs to test. Without any, programs are generated.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "COMMAND",
      description =
          "Test this shell command. {} in it is the program's file, and {casts} the strategy.")
  @Nullable String against;

  @Option(
      names = "--compare",
      paramLabel = "LEVEL",
      description = "What must agree with the command: output (the default), status or blame.")
  @Nullable String compare;

  @Mixin ShellOptions shell = new ShellOptions();

  @Mixin GeneratorOptions generated = new GeneratorOptions();

  @Mixin SubjectOptions options = new SubjectOptions();

  @Option(names = "--jobs", paramLabel = "N", description = "Test N programs at once (1).")
  int jobs = 1;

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
  @Nullable String out;

  @Option(
      names = "--shrink-time",
      paramLabel = "SECONDS",
      description = "How long to shrink each program that fails (90).")
  double shrinkTime = 90;

  @Option(names = "--fail-fast", description = "Stop at the first program that fails.")
  boolean failFast;

  @Option(
      names = "--print",
      paramLabel = "K",
      description = "Only print program K of the seed. With --out, save its files too.")
  @Nullable Integer print;

  public DifftestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    checkOptions();
    if (print != null) {
      print(print);
      return ExitStatus.OK;
    }
    Report report = merge ? merged() : campaign();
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
    boolean choosesGenerated =
        generated.seed != null
            || generated.count != null
            || generated.size != null
            || print != null;
    if (print != null && print < 1) {
      throw CommandFailure.usage("--print needs a program's number, from 1, but got " + print);
    } else if (jobs < 1 || jobs > MOST_JOBS) {
      throw CommandFailure.usage(
          "--jobs needs a count from 1 to " + MOST_JOBS + ", but got " + jobs);
    } else if (merge && paths.isEmpty()) {
      throw CommandFailure.usage("--merge needs the JSON file of each shard");
    } else if (!paths.isEmpty() && choosesGenerated) {
      throw CommandFailure.usage(
          "--seed, --count, --size and --print choose generated programs, so they do not go with files");
    } else if (paths.isEmpty() && options.input.file != null) {
      throw CommandFailure.usage("--input needs a FILE to run: a generated program has its own");
    } else if (against == null && (compare != null || shell.timeout != null)) {
      throw CommandFailure.usage(
          "--compare and --timeout are for the command that --against gives");
    } else if (comparison() == Comparison.BLAME && dialect() == Dialect.GRIFT) {
      throw CommandFailure.usage(
          "Grift blames by other rules, so --dialect grift needs --compare output or status");
    }
  }

  private Comparison comparison() {
    return compare == null
        ? Comparison.OUTPUT
        : Choice.of("--compare", compare, Comparison.values());
  }

  private Dialect dialect() {
    return generated.language.features().dialect();
  }

  private void print(int number) {
    Bundle files = new Supply(generated.generator(), generated.seed()).program(number).files();
    terminal.print(ProgramFiles.runnable(files));
    if (out != null) {
      try {
        ProgramFiles.save(
            files, SourceFiles.path(out).resolve(Generator.stem(generated.seed(), number)));
      } catch (IOException failure) {
        throw CommandFailure.file("write in", out, failure);
      }
    }
  }

  private Report campaign() {
    List<Strategy> strategies = options.strategies.chosen();
    Campaign.Options settings =
        new Campaign.Options(
            strategies,
            generated.generator(),
            against == null
                ? null
                : new Setup.Against(against, comparison().toString(), shell.timeout()),
            OptionValues.shard(shard),
            jobs,
            SourceFiles.path(out == null ? "difftest-findings" : out),
            Choice.seconds("--shrink-time", shrinkTime, true),
            failFast);
    List<Subject> given =
        GivenPrograms.load(terminal, paths).stream()
            .map(files -> options.input.subject(terminal, files))
            .toList();
    int count = given.isEmpty() ? generated.count() : given.size();
    long steps = options.steps(given.isEmpty() ? Supply.STEPS : SubjectOptions.STEPS_FOR_A_FILE);
    try (Workers workers =
        new Workers(given.isEmpty() ? Worker::forSmallPrograms : Worker::forAnyProgram)) {
      if (against == null) {
        return run(new Examiner(workers, steps, !strategies.isEmpty()), settings, given, count);
      }
      Runner runner = given.isEmpty() ? Runner.IN_THIS_PROCESS : workers;
      return shell.with(
          "--against",
          against,
          strategies,
          command -> {
            Opponent opponent = new Opponent(command, comparison(), dialect(), runner, steps);
            Optional<String> fault = opponent.probe(strategies);
            if (fault.isPresent()) {
              throw ShellOptions.unusable("nothing was tested: " + fault.get());
            }
            return run(opponent, settings, given, count);
          });
    }
  }

  private Report run(Tester tester, Campaign.Options settings, List<Subject> given, int count) {
    try (CountProgress progress =
        new CountProgress(terminal, "Programs", settings.shard().shareOf(count))) {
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
      Campaign campaign = new Campaign(tester, settings, listener);
      return given.isEmpty() ? campaign.generated(generated.seed(), count) : campaign.given(given);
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
