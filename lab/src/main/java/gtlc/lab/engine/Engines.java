package gtlc.lab.engine;

import gtlc.backend.ir.Level;
import gtlc.backend.load.CompiledProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.Stage;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Source;
import gtlc.lab.lattice.Answers;
import gtlc.runtime.outcome.Outcome;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;

/** Carries out one job in this process, while another thread may watch how far it has got. */
final class Engines {
  /** What is going on, and the processor time after which it counts as hanging. */
  record Phase(int number, Engine engine, String activity, Duration limit) {}

  /** For an engine that stops by itself, since it counts its steps. */
  private static final Duration UNLIMITED = Duration.ofDays(365);

  /** Compiled code that takes this many times as long as the interpreter is not coming back. */
  private static final int SLOWEST_RATIO = 10;

  private static final int LONGEST_TEXT_STEPPED = 10_000;
  private static final int MOST_SMALL_STEPS = 3_000;
  private static final int MOST_OUTPUT_BYTES = 16 << 20;
  private static final int SPARE_OUTPUT_BYTES = 1 << 12;

  private final Job job;
  private final Duration compileLimit;

  private final List<Run> runs = new CopyOnWriteArrayList<>();
  private volatile Phase phase;
  private List<String> executed = List.of();
  private Duration runLimit;
  private int outputLimit = MOST_OUTPUT_BYTES;

  Engines(Job job) {
    this.job = job;
    this.runLimit = job.care().grace();
    this.compileLimit = Duration.ofSeconds(20).plusMillis(job.subject().length() / 5);
    this.phase = new Phase(0, Engine.INTERPRETER, "cast insertion", compileLimit);
  }

  Phase phase() {
    return phase;
  }

  private void enter(Engine engine, String activity, Duration limit) {
    phase = new Phase(phase.number() + 1, engine, activity, limit);
  }

  /** The trial so far, ending in a phase that did not come back. */
  Trial abandon(Phase stuck) {
    List<Run> all = new ArrayList<>(runs);
    String message = " was stopped after " + stuck.limit().toMillis() + " ms of processor time";
    all.add(Run.fault(stuck.engine(), Run.Ending.HANG, stuck.activity() + message));
    return new Trial(null, all, List.of());
  }

  Trial run() {
    try {
      Checked<Stage> read = Driver.read(job.subject().files());
      if (!read.diagnostics().isEmpty()) {
        return new Trial(read.diagnostics().get(0).render(), List.of(), List.of());
      }
      if (!read.orElseThrow().runsUnder(job.subject().strategy())) {
        return new Trial(
            "its casts are in already, and are not those of " + job.subject().casts() + "\n",
            List.of(),
            List.of());
      }
      runAll(read.orElseThrow());
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      runs.add(
          Run.fault(
              phase.engine(), Run.Ending.INCONCLUSIVE, phase.activity() + " ran out of memory"));
    } catch (RuntimeException | Error crash) {
      runs.add(Run.fault(phase.engine(), Run.Ending.CRASH, phase.activity() + " threw " + crash));
    }
    return new Trial(null, List.copyOf(runs), executed);
  }

  private void runAll(Stage program) {
    Optional<TypedTree> tree = program.typedTree();
    Strategy strategy = job.subject().strategy();
    CastTerm term =
        job.comparable() && tree.isPresent()
            ? Answers.comparable(tree.get(), strategy)
            : program.castTerm(strategy);
    term.lint();
    long start = System.nanoTime();
    interpret(Engine.INTERPRETER, term);
    runLimit = runLimit.plusNanos(SLOWEST_RATIO * (System.nanoTime() - start));
    for (Engine engine : job.others()) {
      switch (engine) {
        case INTERPRETER -> {}
        case TREE -> tree.ifPresent(this::evaluate);
        case STEPPER -> stepIfShort(term);
        case REREAD -> {
          enter(engine, "printing and reading", compileLimit);
          Source printed = Source.of(term.source().name(), term.print());
          interpret(engine, Driver.castTerm(printed).orElseThrow());
        }
        case O0 -> compile(engine, term, Level.O0);
        case OPTIMIZED -> compile(engine, term, Level.OPTIMIZED);
      }
    }
  }

  private void evaluate(TypedTree tree) {
    Coverage coverage = new Coverage(tree.program().untyped());
    execute(
        Engine.TREE,
        UNLIMITED,
        (in, out) -> tree.evaluate(job.subject().strategy(), in, out, job.steps(), coverage));
    executed = coverage.executed();
  }

  private void interpret(Engine engine, CastTerm term) {
    execute(engine, UNLIMITED, (in, out) -> term.interpret(in, out, job.steps()));
  }

  private void stepIfShort(CastTerm term) {
    if (job.subject().length() <= LONGEST_TEXT_STEPPED) {
      execute(Engine.STEPPER, UNLIMITED, (in, out) -> term.reduce(in, out, MOST_SMALL_STEPS));
      runs.removeIf(
          run -> run.engine() == Engine.STEPPER && run.ending() == Run.Ending.INCONCLUSIVE);
    }
  }

  private void compile(Engine engine, CastTerm term, Level level) {
    enter(engine, "the compiler", compileLimit);
    CompiledProgram compiled =
        job.care() == Care.UNLINTED ? term.at(level).classes() : term.at(level).checkedClasses();
    execute(engine, runLimit, compiled::run);
  }

  /** A program that the interpreter could not finish may be endless, so it is run no more. */
  private void execute(
      Engine engine, Duration limit, BiFunction<InputStream, OutputStream, Outcome> program) {
    if (!runs.isEmpty() && runs.get(0).ending() == Run.Ending.INCONCLUSIVE) {
      return;
    }
    enter(engine, "the run", limit);
    BoundedOutput output = new BoundedOutput(outputLimit);
    Outcome outcome = program.apply(new ByteArrayInputStream(job.subject().input()), output);
    runs.add(Run.of(engine, outcome, Answers.withoutTimes(output.text())));
    if (engine == Engine.INTERPRETER) {
      // To print much more than the interpreter is a disagreement already.
      outputLimit = Math.min(2 * output.size() + SPARE_OUTPUT_BYTES, MOST_OUTPUT_BYTES);
    }
  }
}
