package gtlc.lab.generate;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.features.Feature;
import gtlc.lab.features.Features;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.forms.Draft;
import gtlc.lab.generate.forms.Sequence;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import java.util.List;
import java.util.Map;

/**
 * Makes well-typed programs. See Note [Intended types] for how.
 *
 * @param size about how many forms an expression at the top of a program has
 */
public record Generator(Features features, int size) {
  public static final int USUAL_SIZE = 10;
  public static final Generator USUAL = new Generator(Features.ALL, USUAL_SIZE);

  /** What the files of a program are named after. */
  public static String stem(long seed, long number) {
    return "seed-" + seed + "-" + number;
  }

  /**
   * One program of a seed, the same on any machine. Any input that it reads is on the main file's
   * last line, which starts with {@code ;; in:}.
   */
  public Bundle program(long seed, long number) {
    return program(seed, number, 0);
  }

  /** Each further attempt is another program under the same name, for when one will not do. */
  public Bundle program(long seed, long number, int attempt) {
    Dice dice = new Dice(seed, number + ((long) attempt << Integer.SIZE));
    Draft draft = new Draft(dice, features, size);
    String stem = stem(seed, number);
    if (features.has(Feature.MODULES) && dice.oneIn(4)) {
      return new ModuleGraph(dice, draft).files(stem);
    }
    Sequence forms = draft.module(Scope.EMPTY, Map.of());
    forms.fillAsMain();
    String text = String.join("\n", draft.takeHelpers()) + String.join("\n", forms.forms());
    return Bundle.of(
        List.of(Source.of(stem + ".gtlc", Sexp.read(text, Layout::of) + draft.input())));
  }
}
