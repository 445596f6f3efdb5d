package gtlc.frontend.diagnostic;

import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one run. */
public final class Problems {
  private final List<Diagnostic> found = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Thrown in place of recording more than {@link Limits#MAX_ERRORS}. */
  public static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooMany() {
      super(null, null, false, false);
    }
  }

  public void report(Diagnostic diagnostic) {
    if (diagnostic.isWarning()) {
      if (warnings.size() < Limits.MAX_ERRORS) {
        warnings.add(diagnostic);
      }
      return;
    }
    if (found.size() == Limits.MAX_ERRORS) {
      Span last = inSourceOrder(found).get(found.size() - 1).span();
      found.add(Code.LIMIT.at(last, "checking stopped after " + Limits.MAX_ERRORS + " errors"));
      throw new TooMany();
    }
    found.add(diagnostic);
  }

  /** The number of errors so far. */
  public int count() {
    return found.size();
  }

  /** Puts others in the place of the errors after the first few, if there are any. */
  public void revise(int kept, UnaryOperator<List<Diagnostic>> revision) {
    List<Diagnostic> latest = found.subList(kept, found.size());
    if (!latest.isEmpty()) {
      List<Diagnostic> revised = revision.apply(List.copyOf(latest));
      latest.clear();
      found.addAll(revised);
    }
  }

  /** What the work gives, unless it reports an error. */
  public <T> Checked<T> check(Supplier<T> work) {
    try {
      T value = work.get();
      if (found.isEmpty()) {
        return new Checked.Accepted<>(value, inSourceOrder(warnings));
      }
    } catch (TooMany stopped) {
      // The last of the errors says so.
    }
    // A warning has nothing to add to an error that it has caused, and that gives the same advice.
    Set<@Nullable String> advice = new HashSet<>();
    found.forEach(error -> advice.add(error.hint()));
    warnings.removeIf(warning -> advice.contains(warning.hint()));
    return new Checked.Rejected<>(inSourceOrder(found), inSourceOrder(warnings));
  }

  /** File by file, in the order in which each had its first. */
  private static List<Diagnostic> inSourceOrder(List<Diagnostic> found) {
    if (found.isEmpty()) {
      return List.of();
    }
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
