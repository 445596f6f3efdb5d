package gtlc.api;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.source.Span;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import gtlc.runtime.outcome.Warning;
import java.util.List;

/** From the compiler's own types, which may change, to the public ones, which do not. */
final class Translation {
  private Translation() {}

  static List<Diagnostic> diagnostics(Checked<?> checked) {
    return checked.diagnostics().stream().map(Translation::diagnostic).toList();
  }

  static List<Diagnostic> warnings(Checked<?> checked) {
    return checked.warnings().stream().map(Translation::diagnostic).toList();
  }

  /** A warning about the input has no place in the text, and so has an empty range at its start. */
  static List<Diagnostic> inputWarnings(Checked<Outcome> run) {
    Warning warning =
        run instanceof Checked.Accepted<Outcome> accepted ? accepted.value().warning() : null;
    if (warning == null) {
      return List.of();
    }
    Position start = new Position(warning.file(), 1, 1);
    return List.of(
        new Diagnostic(
            new Diagnostic.Range(start, start),
            Code.UNREAD_INPUT.spelling(),
            warning.message(),
            null,
            List.of(),
            warning.hint(),
            warning.text()));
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
    return run instanceof Checked.Accepted<Outcome> accepted
        ? accepted.value().accept(new ToResult())
        : new Rejected(diagnostics(run));
  }

  private static final class ToResult implements Outcome.Visitor<Result> {
    @Override
    public Result visit(Outcome.Finished finished) {
      return new Result.Finished();
    }

    @Override
    public Result visit(Outcome.OutputClosed closed) {
      return new Result.OutputClosed();
    }

    @Override
    public Result visit(Outcome.OutputFailed failure) {
      return new Result.Failed(
          null, "cannot write the output: " + failure.reason(), failure.message());
    }

    @Override
    public Result visit(Outcome.Blame blame) {
      Outcome.Mismatch check = blame.mismatch();
      return new Result.Blamed(
          position(blame.place()),
          blame.context(),
          blame.label(),
          check == null
              ? null
              : new Result.Mismatch(check.expected(), check.actual(), check.value()),
          blame.message());
    }

    @Override
    public Result visit(Outcome.RuntimeError error) {
      return new Result.Failed(position(error.place()), error.cause(), error.message());
    }

    @Override
    public Result visit(Outcome.Exhausted exhausted) {
      String text = exhausted.message();
      return switch (exhausted.resource()) {
        case STACK -> new Result.Failed(null, "out of stack", text);
        case HEAP -> new Result.Failed(null, "out of memory", text);
        case STEPS, TIME -> new Result.Inconclusive(text);
      };
    }
  }

  private static Position position(Place place) {
    return new Position(place.file(), place.line(), place.column());
  }
}
