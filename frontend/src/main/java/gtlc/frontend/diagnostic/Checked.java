package gtlc.frontend.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a phase makes of its input: a value, or the reasons why there is none. */
public sealed interface Checked<T> {
  record Accepted<T>(T value, List<Diagnostic> warnings) implements Checked<T> {
    public Accepted(T value) {
      this(value, List.of());
    }
  }

  /** At least one diagnostic, in source order. */
  record Rejected<T>(List<Diagnostic> diagnostics, List<Diagnostic> warnings)
      implements Checked<T> {
    public Rejected {
      diagnostics = List.copyOf(diagnostics);
    }

    public Rejected(List<Diagnostic> diagnostics) {
      this(diagnostics, List.of());
    }

    public Rejected(Diagnostic diagnostic) {
      this(List.of(diagnostic));
    }
  }

  /** They have no bearing on whether the input is accepted. */
  List<Diagnostic> warnings();

  /** The reasons for a rejection; none if the input was accepted. */
  default List<Diagnostic> diagnostics() {
    return List.of();
  }

  /** Transforms an accepted value, and passes a rejection on. */
  default <U> Checked<U> map(Function<? super T, ? extends U> step) {
    return this instanceof Accepted<T> accepted
        ? new Accepted<>(step.apply(accepted.value()), warnings())
        : new Rejected<>(diagnostics(), warnings());
  }

  /** As {@link #map}, for a step that may itself reject. */
  default <U> Checked<U> flatMap(Function<? super T, Checked<U>> step) {
    if (!(this instanceof Accepted<T> accepted)) {
      return new Rejected<>(diagnostics(), warnings());
    }
    Checked<U> next = step.apply(accepted.value());
    List<Diagnostic> all = new ArrayList<>(warnings());
    all.addAll(next.warnings());
    return next instanceof Accepted<U> last
        ? new Accepted<>(last.value(), all)
        : new Rejected<>(next.diagnostics(), all);
  }

  /** The value, for an input that is known to be good. */
  default T orElseThrow() {
    if (this instanceof Accepted<T> accepted) {
      return accepted.value();
    }
    throw new IllegalStateException(diagnostics().get(0).render());
  }
}
