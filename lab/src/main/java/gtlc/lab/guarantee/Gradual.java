package gtlc.lab.guarantee;

import gtlc.lab.engine.Run;
import gtlc.lab.engine.Run.Ending;
import java.util.Optional;

/**
 * The paper's {@code gradual M M′}, for a looser M and a more precise M′, with output and run-time
 * errors added. Its clauses are:
 *
 * <ol>
 *   <li>if M′ halts, M halts;
 *   <li>if M′ diverges, M diverges;
 *   <li>if M halts, M′ halts or blames;
 *   <li>if M diverges, M′ diverges or blames;
 *   <li>if M blames, M′ blames.
 * </ol>
 *
 * <p>No run shows that a program diverges. So a run that was cut short can break the clauses only
 * by what it has printed, and is otherwise inconclusive.
 */
final class Gradual {
  private Gradual() {}

  /** What is wrong with the two runs, if anything is. */
  static Optional<String> violation(Run less, Run more) {
    if (less.ending() == Ending.INCONCLUSIVE) {
      boolean overran =
          more.ending() != Ending.BLAME
              && more.ending() != Ending.INCONCLUSIVE
              && !more.output().startsWith(less.output());
      return unless(less.couldPrintAs(more) && !overran, "prints something else");
    }
    return switch (more.ending()) {
      case VALUE, RUNTIME_ERROR ->
          unless(less.ending() != Ending.BLAME, "blames where the more precise one does not")
              .or(() -> unless(less.output().equals(more.output()), "prints something else"))
              .or(() -> unless(less.cause().equals(more.cause()), "ends in another way"));
      default ->
          unless(
              less.output().startsWith(more.output()),
              "does not first print all that the more precise one prints");
    };
  }

  private static Optional<String> unless(boolean holds, String fault) {
    return holds ? Optional.empty() : Optional.of("the looser program " + fault);
  }
}
