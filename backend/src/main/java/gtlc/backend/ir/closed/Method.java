package gtlc.backend.ir.closed;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A function without free variables.
 *
 * @param lambda for the code of a closure, which is its first parameter
 */
public record Method(Definition<Closed> code, @Nullable Lambda lambda) {
  public Symbol symbol() {
    return code.symbol();
  }

  public Block<Closed> body() {
    return code.body();
  }

  public Method withBody(Block<Closed> body) {
    return new Method(code.withBody(body), lambda);
  }
}
