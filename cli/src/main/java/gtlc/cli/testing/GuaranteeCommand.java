package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.CountProgress;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.Terminal;
import gtlc.driver.TypedTree;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Worker;
import gtlc.lab.guarantee.Loosening;
import gtlc.lab.guarantee.Walk;
import gtlc.lab.lattice.Configuration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "guarantee",
    description = "Check that loosening a program's types does not change what it does.",
    customSynopsis = {"gtlc guarantee [OPTIONS] FILE", "       gtlc guarantee [OPTIONS] LESS MORE"},
    footer = {
      "",
      "Exit status: 0 the guarantee held, 1 counterexample, 3 a program is rejected",
      "or LESS is not a less precise version of MORE, 5 inconclusive."
    })
public final class GuaranteeCommand implements Callable<Integer> {
  private static final int MOST_SAMPLES = 10_000;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..2",
      description =
          "One program, to try its configurations; or two versions of one, the less precise first.")
  List<String> files = new ArrayList<>();

  @Mixin SubjectOptions options = new SubjectOptions();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many configurations to draw if there are over 512 (100).")
  int samples = 100;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the sample (1).")
  long seed = 1;

  public GuaranteeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (samples < 0 || samples > MOST_SAMPLES) {
      throw CommandFailure.usage(
          "--samples needs a count from 0 to " + MOST_SAMPLES + ", but got " + samples);
    }
    long steps = options.steps(SubjectOptions.STEPS_FOR_A_FILE);
    List<TypedTree> programs = files.stream().map(this::load).toList();
    TypedTree more = programs.get(programs.size() - 1);
    if (programs.size() > 1) {
      Loosening.obstacle(programs.get(0), more)
          .ifPresent(
              obstacle -> {
                throw CommandFailure.rejected(List.of(obstacle));
              });
    }
    List<Subject> subjects =
        options.input.subject(terminal, more.files()).underEach(options.strategies.chosen());
    Set<Walk.Verdict> verdicts = EnumSet.noneOf(Walk.Verdict.class);
    try (Worker worker = Worker.forAnyProgram()) {
      for (Subject subject : subjects) {
        Walk walk = new Walk(worker, subject, more, steps);
        Walk.Result result =
            programs.size() == 1 ? walkLattice(walk) : walk.against(programs.get(0));
        terminal.print((verdicts.isEmpty() ? "" : "\n") + result.text());
        verdicts.add(result.verdict());
      }
    }
    if (verdicts.contains(Walk.Verdict.BROKEN)) {
      return ExitStatus.REFUTED;
    }
    return verdicts.contains(Walk.Verdict.INCONCLUSIVE) ? ExitStatus.INCONCLUSIVE : ExitStatus.OK;
  }

  private TypedTree load(String file) {
    return GivenPrograms.surface(terminal, file, "which has no annotations to loosen");
  }

  private Walk.Result walkLattice(Walk walk) {
    List<Configuration> chosen = walk.choose(samples, seed);
    try (CountProgress progress = new CountProgress(terminal, "Configurations", chosen.size())) {
      return walk.through(chosen, progress::step);
    }
  }
}
