package gtlc.backend.ir;

import gtlc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of a function, or of the body of a loop. */
public final class Symbol extends Numbered {
  private final List<Sort> results;
  private final Span span;
  private final Symbol origin;

  Symbol(int number, String name, List<? extends Sort> results, Span span, @Nullable Symbol from) {
    super(number, name);
    this.results = List.copyOf(results);
    this.span = span;
    this.origin = from == null ? this : from.origin;
  }

  /** One or more. */
  public List<Sort> results() {
    return results;
  }

  public Sort result() {
    return results.get(0);
  }

  public Span span() {
    return span;
  }

  /** The function of the source that this one is a version, a copy or a part of. */
  public Symbol origin() {
    return origin;
  }
}
