package gtlc.backend.ir;

import java.util.List;

/** Steps in order, and then the expression that gives the block's values. */
public record Block<O extends Operator>(List<Step<O>> steps, Expr<O> result) {
  public static <O extends Operator> Block<O> of(Expr<O> result) {
    return new Block<>(List.of(), result);
  }
}
