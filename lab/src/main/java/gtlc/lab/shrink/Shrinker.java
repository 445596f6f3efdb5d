package gtlc.lab.shrink;

import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Makes a program smaller while it keeps some property. It tries {@link Reductions} from the
 * outside in, and leaves it to the type checker to turn down those that make no sense.
 */
public final class Shrinker {
  private final Predicate<String> interesting;
  private final BooleanSupplier outOfTime;

  /** The smallest program so far, as one group of all its forms. */
  private Sexp best;

  private Shrinker(Sexp program, Predicate<String> interesting, BooleanSupplier outOfTime) {
    this.best = program;
    this.interesting = interesting;
    this.outOfTime = outOfTime;
  }

  /**
   * A well-typed program with the property, which no single reduction makes smaller unless the time
   * ran out. The given program must be such a one, and the property is asked of well-typed ones
   * only.
   */
  public static String shrink(
      String program, Predicate<String> interesting, BooleanSupplier outOfTime) {
    return Sexp.read(
        program,
        forms -> {
          Sexp whole = Sexp.group("(", forms);
          Shrinker shrinker = new Shrinker(whole, interesting, outOfTime);
          int before;
          do {
            before = shrinker.best.width();
            shrinker.reduce(shrinker.best, UnaryOperator.identity(), true);
          } while (shrinker.best.width() < before);
          return before == whole.width() ? program : Layout.of(shrinker.best.items());
        });
  }

  /**
   * Gives what the S-expression was reduced to. The context puts one in its place in the program.
   */
  private Sexp reduce(Sexp sexp, UnaryOperator<Sexp> context, boolean isProgram) {
    Sexp current = sexp;
    boolean reduced = true;
    while (reduced && !outOfTime.getAsBoolean()) {
      reduced = false;
      for (Sexp candidate : isProgram ? Reductions.ofProgram(current) : Reductions.of(current)) {
        if (candidate.width() < current.width() && accept(context.apply(candidate))) {
          current = candidate;
          reduced = true;
          break;
        }
      }
    }
    List<Sexp> items = new ArrayList<>(current.items());
    Sexp group = current;
    // Uses come after definitions, and must go before those can.
    for (int i = items.size() - 1; i >= 0 && !outOfTime.getAsBoolean(); i--) {
      int index = i;
      UnaryOperator<Sexp> inner =
          item -> {
            List<Sexp> changed = new ArrayList<>(items);
            changed.set(index, item);
            return context.apply(group.withItems(changed));
          };
      items.set(i, reduce(items.get(i), inner, false));
    }
    return current.isGroup() ? current.withItems(items) : current;
  }

  private boolean accept(Sexp program) {
    if (outOfTime.getAsBoolean()) {
      return false;
    }
    String text = Layout.of(program.items());
    if (!Driver.typeCheck(Source.of("shrunk.gtlc", text)).diagnostics().isEmpty()
        || !interesting.test(text)) {
      return false;
    }
    best = program;
    return true;
  }
}
