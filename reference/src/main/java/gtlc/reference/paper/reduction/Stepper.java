package gtlc.reference.paper.reduction;

import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.reference.paper.syntax.Op;
import gtlc.runtime.io.Console;
import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.launch.DeepThread;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program by the paper's small-step semantics: substitution on de Bruijn terms. It shares
 * with the interpreter only the meaning of the primitives and the headings of results.
 */
public final class Stepper {
  /** However few steps are allowed, results of this many pieces print. */
  private static final long PRINTABLE_PIECES = 1_000_000;

  private final List<Replay> earlier;
  private final CastProgram program;
  private final Console console;
  private final long budget;
  private final @Nullable Trace trace;

  private Stepper(
      List<Replay> earlier,
      CastProgram program,
      Console console,
      long budget,
      @Nullable Trace trace) {
    this.earlier = earlier;
    this.program = program;
    this.console = console;
    this.budget = budget;
    this.trace = trace;
  }

  /** Takes at most this many steps, and flushes the program's output. */
  public static Outcome run(
      CastProgram program, InputStream input, OutputStream output, long budget) {
    return new Stepper(List.of(), program, new Console(input, output), budget, null).outcome();
  }

  /** As {@link #run}, and writes each term and rule on indented lines among the program's own. */
  public static Outcome trace(
      CastProgram program, InputStream input, OutputStream output, long budget) {
    return trace(List.of(), program, input, output, budget);
  }

  /** The same, for a program that uses the variables of earlier statements. */
  public static Outcome trace(
      List<Replay> earlier,
      CastProgram program,
      InputStream input,
      OutputStream output,
      long budget) {
    Trace trace = new Trace(output);
    Console console = new Console(input, trace.programOutput());
    return new Stepper(earlier, program, console, budget, trace).outcome();
  }

  private Outcome outcome() {
    Outcome outcome = null;
    try {
      outcome = withinLimits();
      console.flush();
      if (trace != null) {
        trace.endLine();
      }
      return console.withWarning(outcome, program.source().name());
    } catch (OutputFailure failure) {
      return outcome == null || outcome instanceof Outcome.Finished ? failure.outcome() : outcome;
    }
  }

  private Outcome withinLimits() {
    try {
      return reduce();
    } catch (Results.TooLong tooLong) {
      return exhausted(Outcome.Resource.STEPS);
    } catch (StackOverflowError tooDeep) {
      return exhausted(Outcome.Resource.STACK);
    } catch (OutOfMemoryError tooLarge) {
      return exhausted(Outcome.Resource.HEAP);
    }
  }

  private Outcome reduce() {
    // The last result is the term's value, so that a file of one term takes just the paper's steps.
    List<Term.Statement> statements = program.statements();
    int last = statements.size() - 1;
    Term.Print result = last >= 0 && statements.get(last) instanceof Term.Print end ? end : null;
    Term whole =
        result == null
            ? new Term.Block(statements, new Term.Constant(new Literal.OfUnit()))
            : new Term.Block(statements.subList(0, last), result.value());

    Results results = new Results(console, Math.max(budget, PRINTABLE_PIECES));
    Additions additions = new Additions(program.strategy(), console, results);
    State state = Replay.before(whole, earlier, program.strategy());
    for (long steps = 0; ; steps++) {
      DeepThread.poll();
      if (trace != null) {
        trace.term(steps, state);
      }
      if (!state.isReducible()) {
        break;
      } else if (steps >= budget) {
        return exhausted(Outcome.Resource.STEPS);
      }
      Step step = Reduction.contract(state.focus(), additions::contract);
      if (trace != null) {
        console.flush();
        trace.rule(state, step);
      }
      state = state.replaceRedex(step.reduct());
    }

    if (state.focus().op() instanceof Op.Blame blame) {
      Label label = blame.label();
      return new Outcome.Blame(
          place(label.span()),
          label.negated(),
          label.text(),
          blame.mismatch(),
          label.boundary(),
          label.account());
    } else if (state.focus().op() instanceof Op.Fail error) {
      return new Outcome.RuntimeError(place(error.span()), error.cause());
    } else if (result != null) {
      results.print(state.focus(), result.type());
    }
    return new Outcome.Finished();
  }

  private Outcome exhausted(Outcome.Resource resource) {
    return new Outcome.Exhausted(program.source().name(), resource);
  }

  private static Place place(Span span) {
    return new Place(span.source().name(), span.line(), span.column(), span.excerpt());
  }
}
