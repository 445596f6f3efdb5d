package gtlc.backend.ir;

import gtlc.backend.ir.Atom.Var;
import gtlc.frontend.source.Span;
import gtlc.runtime.launch.DeepThread;
import java.util.List;

/** Makes the variables and symbols of one compilation. */
public final class Supply {
  private int pagesTaken;

  // Symbols are far fewer, so a table of them stays small if they have pages of their own.
  private final Numbers variables = new Numbers();
  private final Numbers symbols = new Numbers();

  private final class Numbers {
    private int next;

    int take() {
      if (next % SideTable.PAGE == 0) {
        next = SideTable.PAGE * pagesTaken++;
      }
      return next++;
    }
  }

  public Var variable(String name, Sort sort) {
    DeepThread.poll();
    return new Var(variables.take(), name, sort);
  }

  public Var copy(Var variable) {
    return variable(variable.name(), variable.sort());
  }

  public List<Var> variables(String name, List<? extends Sort> sorts) {
    return Lists.map(sorts, sort -> variable(name, sort));
  }

  public Symbol symbol(String name, Sort result, Span span) {
    return new Symbol(symbols.take(), name, List.of(result), span, null);
  }

  /** A symbol with the same origin, and the suffix after its name. */
  public Symbol derive(Symbol from, String suffix, List<? extends Sort> results) {
    String name = from.name().endsWith(suffix) ? from.name() : from.name() + suffix;
    return new Symbol(symbols.take(), name, results, from.span(), from);
  }
}
