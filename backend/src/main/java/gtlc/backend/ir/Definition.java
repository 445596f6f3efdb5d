package gtlc.backend.ir;

import gtlc.backend.ir.Atom.Var;
import java.util.List;

/** A function, or the body of a loop. */
public record Definition<O extends Operator>(Symbol symbol, List<Var> parameters, Block<O> body) {
  @SuppressWarnings("ReferenceEquality")
  public Definition<O> withBody(Block<O> newBody) {
    return newBody == body ? this : new Definition<>(symbol, parameters, newBody);
  }
}
