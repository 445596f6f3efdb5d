package gtlc.api;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Span;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import java.util.List;

/** From the compiler's own types, which may change, to the public ones, which do not. */
final class Translation {
  private Translation() {}

  static List<Diagnostic> diagnostics(Checked<?> checked) {
    return checked.diagnostics().stream().map(Translation::diagnostic).toList();
  }

  private static Diagnostic diagnostic(gtlc.frontend.diagnostic.Diagnostic original) {
    return new Diagnostic(
        range(original.span()),
        original.code(),
        original.message(),
        original.label(),
        original.notes().stream().map(Translation::note).toList(),
        original.hint(),
        original.render());
  }

  private static Diagnostic.Note note(gtlc.frontend.diagnostic.Diagnostic.Note original) {
    Span span = original.span();
    return new Diagnostic.Note(original.message(), span == null ? null : range(span));
  }

  private static Diagnostic.Range range(Span span) {
    String file = span.source().name();
    return new Diagnostic.Range(
        new Position(file, span.line(), span.column()),
        new Position(file, span.endLine(), span.endColumn()));
  }

  static Result result(Checked<Outcome> run) {
    if (!(run instanceof Checked.Accepted<Outcome> accepted)) {
      return new Rejected(diagnostics(run));
    }
    Outcome outcome = accepted.value();
    String text = outcome.message();
    if (outcome instanceof Outcome.Finished) {
      return new Result.Finished();
    } else if (outcome instanceof Outcome.OutputClosed) {
      return new Result.OutputClosed();
    } else if (outcome instanceof Outcome.Blame blame) {
      Outcome.Mismatch check = blame.mismatch();
      return new Result.Blamed(
          position(blame.place()),
          blame.context(),
          blame.label(),
          check == null
              ? null
              : new Result.Mismatch(check.expected(), check.actual(), check.value()),
          text);
    } else if (outcome instanceof Outcome.RuntimeError error) {
      return new Result.Failed(position(error.place()), error.cause(), text);
    } else if (outcome instanceof Outcome.OutputFailed failure) {
      return new Result.Failed(null, "cannot write the output: " + failure.reason(), text);
    }
    return switch (((Outcome.Exhausted) outcome).resource()) {
      case STACK -> new Result.Failed(null, "out of stack", text);
      case HEAP -> new Result.Failed(null, "out of memory", text);
      case STEPS -> new Result.Inconclusive(text);
    };
  }

  private static Position position(Place place) {
    return new Position(place.file(), place.line(), place.column());
  }
}
