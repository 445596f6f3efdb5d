package gtlc.driver;

import gtlc.castinsert.insert.CastInsertion;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Program;
import gtlc.reference.TreeEvaluator;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;

/** A program of the surface language that has passed the type checker. */
public record TypedTree(Program program) implements Stage {
  public Source source() {
    return program.source();
  }

  public Bundle files() {
    return program.files();
  }

  @Override
  public Optional<TypedTree> typedTree() {
    return Optional.of(this);
  }

  @Override
  public CastTerm castTerm(Strategy strategy) {
    return new CastTerm(walk(new CastInsertion(strategy)::translate));
  }

  @Override
  public boolean runsUnder(Strategy strategy) {
    return true;
  }

  /** Runs the tree itself, with no casts inserted, for at most this many steps. */
  public Outcome evaluate(
      InputStream input, OutputStream output, long steps, TreeEvaluator.Observer observer) {
    return evaluate(Strategy.MERGED, input, output, steps, observer);
  }

  public Outcome evaluate(
      Strategy strategy,
      InputStream input,
      OutputStream output,
      long steps,
      TreeEvaluator.Observer observer) {
    return walk(tree -> TreeEvaluator.run(tree, strategy, input, output, steps, observer));
  }

  /** Runs a pass that may recurse as deep as the tree. */
  public <T> T walk(Function<Program, T> pass) {
    return DeepStack.call(() -> pass.apply(program));
  }
}
