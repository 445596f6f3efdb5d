package gtlc.backend.ir.closed;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * A function without free variables.
 *
 * @param lambda for the code of a closure, which is its first parameter
 * @param protocol the way in which that code is called
 */
public record Method(
    Definition<Closed> code, @Nullable Lambda lambda, @Nullable Protocol protocol) {
  public Method(Definition<Closed> code, @Nullable Lambda lambda) {
    this(code, lambda, lambda == null ? null : lambda.protocol());
  }

  public Symbol symbol() {
    return code.symbol();
  }

  public Block<Closed> body() {
    return code.body();
  }

  public Method withBody(Block<Closed> body) {
    return new Method(code.withBody(body), lambda, protocol);
  }
}
