package gtlc.frontend.diagnostic;

import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  /** File by file, in the order in which each had its first. */
  public List<Diagnostic> inSourceOrder() {
    Map<Source, Integer> files = new HashMap<>();
    found.forEach(each -> files.putIfAbsent(each.span().source(), files.size()));
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparing(
            Diagnostic::span,
            Comparator.<Span>comparingInt(span -> files.getOrDefault(span.source(), 0))
                .thenComparing(Span::compareStarts)));
    return sorted;
  }
}
