package gtlc.frontend.diagnostic;

import java.util.List;
import java.util.function.Function;

/** What a phase makes of its input: a value, or the reasons why there is none. */
public sealed interface Checked<T> {
  record Accepted<T>(T value) implements Checked<T> {}

  /** At least one diagnostic, in source order. */
  record Rejected<T>(List<Diagnostic> diagnostics) implements Checked<T> {
    public Rejected {
      diagnostics = List.copyOf(diagnostics);
    }

    public Rejected(Diagnostic diagnostic) {
      this(List.of(diagnostic));
    }
  }

  /** The reasons for a rejection; none if the input was accepted. */
  default List<Diagnostic> diagnostics() {
    return List.of();
  }

  /** Transforms an accepted value, and passes a rejection on. */
  default <U> Checked<U> map(Function<? super T, ? extends U> step) {
    return this instanceof Accepted<T> accepted
        ? new Accepted<>(step.apply(accepted.value()))
        : new Rejected<>(diagnostics());
  }

  /** As {@link #map}, for a step that may itself reject. */
  default <U> Checked<U> flatMap(Function<? super T, Checked<U>> step) {
    return this instanceof Accepted<T> accepted
        ? step.apply(accepted.value())
        : new Rejected<>(diagnostics());
  }

  /** The value, for an input that is known to be good. */
  default T orElseThrow() {
    if (this instanceof Accepted<T> accepted) {
      return accepted.value();
    }
    throw new IllegalStateException(diagnostics().get(0).render());
  }
}
