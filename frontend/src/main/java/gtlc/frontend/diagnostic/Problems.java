package gtlc.frontend.diagnostic;

import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Collects the errors of one run. */
public final class Problems {
  private final List<Diagnostic> found = new ArrayList<>();

  /** Thrown in place of recording more than {@link Limits#MAX_ERRORS}. */
  public static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooMany() {
      super(null, null, false, false);
    }
  }

  public void report(Diagnostic diagnostic) {
    if (found.size() == Limits.MAX_ERRORS) {
      Span last = inSourceOrder().get(found.size() - 1).span();
      found.add(Code.LIMIT.at(last, "checking stopped after " + Limits.MAX_ERRORS + " errors"));
      throw new TooMany();
    }
    found.add(diagnostic);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public List<Diagnostic> inSourceOrder() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort((a, b) -> Span.compareStarts(a.span(), b.span()));
    return sorted;
  }
}
