package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The term inside a mark. It can be as large as the two types, and the back end never reads it, so
 * that of an inserted cast is built when it is first asked for.
 */
public final class Expansion {
  private final Type from;
  private final Type to;
  private final Supplier<Term> builder;
  private @Nullable Term term;

  Expansion(Type from, Type to, Supplier<Term> builder) {
    this.from = from;
    this.to = to;
    this.builder = builder;
  }

  /** The mark's first type, as the very node that the term is written with. */
  public Type from() {
    return from;
  }

  /** The mark's second type, likewise. */
  public Type to() {
    return to;
  }

  /** Always the same object, since its variables are told apart by identity. */
  synchronized Term term() {
    if (term == null) {
      term = builder.get();
    }
    return term;
  }
}
