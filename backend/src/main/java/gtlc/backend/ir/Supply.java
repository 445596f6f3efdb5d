package gtlc.backend.ir;

import gtlc.backend.ir.Atom.Var;
import gtlc.frontend.source.Span;
import gtlc.runtime.launch.DeepThread;
import java.util.List;

/** Makes the variables and symbols of one compilation. */
public final class Supply {
  private int next;

  public Var variable(String name, Sort sort) {
    DeepThread.poll();
    return new Var(next++, name, sort);
  }

  public Var copy(Var variable) {
    return variable(variable.name(), variable.sort());
  }

  public List<Var> variables(String name, List<? extends Sort> sorts) {
    return Lists.map(sorts, sort -> variable(name, sort));
  }

  public Symbol symbol(String name, Sort result, Span span) {
    return new Symbol(next++, name, List.of(result), span, null);
  }

  /** A symbol with the same origin, and the suffix after its name. */
  public Symbol derive(Symbol from, String suffix, List<? extends Sort> results) {
    String name = from.name().endsWith(suffix) ? from.name() : from.name() + suffix;
    return new Symbol(next++, name, results, from.span(), from);
  }
}
