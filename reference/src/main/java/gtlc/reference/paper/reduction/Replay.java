package gtlc.reference.paper.reduction;

import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.reference.paper.syntax.DeBruijn;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import gtlc.runtime.io.Console;
import gtlc.runtime.launch.DeepThread;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Statements that have run before, with the input that they were given. A term under substitution
 * has no environment to look them up in, so the stepper reduces them again, and shows nothing of
 * it.
 */
public record Replay(List<Term.Statement> statements, InputStream input) {
  /** The term with the variables of the earlier statements replaced by their values. */
  static State before(Term last, List<Replay> earlier, Strategy strategy) {
    // Each group ends in a call of the rest. No other application stands outside all frames.
    Term whole = last;
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Term rest = new Term.Lambda(Display.NOWHERE, List.of(), whole);
      whole =
          new Term.Block(
              earlier.get(i).statements, new Term.Apply(Display.NOWHERE, rest, List.of()));
    }
    State state = State.of(DeBruijn.of(whole));
    for (Replay group : earlier) {
      Console console = new Console(group.input, OutputStream.nullOutputStream());
      Additions additions = new Additions(strategy, console, new Results(console, Long.MAX_VALUE));
      for (boolean isOver = false; !isOver && state.isReducible(); ) {
        DeepThread.poll();
        isOver = state.frames() == null && state.focus().op() instanceof Op.App;
        state = state.replaceRedex(Reduction.contract(state.focus(), additions::contract).reduct());
      }
    }
    return state;
  }
}
