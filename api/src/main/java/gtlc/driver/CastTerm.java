package gtlc.driver;

import gtlc.backend.ir.Level;
import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Source;
import gtlc.reference.Interpreter;
import gtlc.reference.paper.reduction.Stepper;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** A program in the cast calculus. Each way to run it flushes the output. */
public record CastTerm(CastProgram program) implements Stage {
  public Source source() {
    return program.source();
  }

  @Override
  public Optional<TypedTree> typedTree() {
    return Optional.empty();
  }

  @Override
  public CastTerm castTerm(Strategy strategy) {
    if (!runsUnder(strategy)) {
      throw new IllegalArgumentException("the casts are not those of " + strategy);
    }
    return strategy == Strategy.MERGED
        ? this
        : new CastTerm(new CastProgram(source(), strategy, program.statements()));
  }

  @Override
  public boolean runsUnder(Strategy strategy) {
    return strategy == Strategy.MERGED || strategy.insertsAs(program.strategy());
  }

  /** The back end, set to work on this program at a level. */
  public CodeGeneration at(Level level) {
    return new CodeGeneration(program, level);
  }

  /** The text of a .cast file that behaves the same. */
  public String print() {
    return DeepStack.call(() -> CastPrinter.print(program));
  }

  /** Throws if the term is ill typed, which is a bug in whatever made it. */
  public void lint() {
    DeepStack.run(() -> Lint.check(program));
  }

  /** Runs in the reference interpreter, for at most this many transitions of its machine. */
  public Outcome interpret(InputStream input, OutputStream output, long steps) {
    return DeepStack.call(() -> Interpreter.run(program, input, output, steps));
  }

  /** Runs by the paper's small-step semantics, for at most this many reductions. */
  public Outcome reduce(InputStream input, OutputStream output, long steps) {
    return DeepStack.call(() -> Stepper.run(program, input, output, steps));
  }

  /** As {@link #reduce}, and writes each term and rule among the program's own output. */
  public Outcome trace(InputStream input, OutputStream output, long steps) {
    return DeepStack.call(() -> Stepper.trace(program, input, output, steps));
  }
}
