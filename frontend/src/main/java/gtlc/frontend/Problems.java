package gtlc.frontend;

import java.util.ArrayList;
import java.util.List;

/** Collects the errors of one run. */
final class Problems {
  private final List<Diagnostic> found = new ArrayList<>();

  /** Thrown in place of recording more than {@link Limits#MAX_ERRORS}. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooMany() {
      super(null, null, false, false);
    }
  }

  void report(Diagnostic diagnostic) {
    if (found.size() == Limits.MAX_ERRORS) {
      Span last = inSourceOrder().get(found.size() - 1).span();
      found.add(Code.LIMIT.at(last, "checking stopped after " + Limits.MAX_ERRORS + " errors"));
      throw new TooMany();
    }
    found.add(diagnostic);
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  List<Diagnostic> inSourceOrder() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort((a, b) -> Span.compareStarts(a.span(), b.span()));
    return sorted;
  }
}
