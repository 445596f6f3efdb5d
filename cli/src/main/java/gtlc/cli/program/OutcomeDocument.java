package gtlc.cli.program;

import com.google.gson.GsonBuilder;
import gtlc.api.CastStrategy;
import gtlc.api.Diagnostic;
import gtlc.api.Position;
import gtlc.api.Rejected;
import gtlc.api.Result;
import gtlc.api.SourceFile;
import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.Terminal;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What {@code run --json} and {@code interpret --json} print. See docs/running.md.
 *
 * @param message what standard error would have had
 */
public record OutcomeDocument(
    int formatVersion,
    String file,
    String strategy,
    String outcome,
    int exitStatus,
    String output,
    String message,
    @Nullable Position position,
    @Nullable Blame blame,
    @Nullable String cause,
    List<Diagnostic> diagnostics) {
  static final String OPTION = "Print the output and the outcome as one JSON document.";

  private static final int FORMAT_VERSION = 1;

  /** The last three are null for a {@code blame} term. */
  public record Blame(
      boolean context,
      @Nullable String label,
      @Nullable String expected,
      @Nullable String actual,
      @Nullable String value) {
    static Blame of(Result.Blamed blamed) {
      Result.Mismatch check = blamed.mismatch();
      return check == null
          ? new Blame(blamed.context(), blamed.label(), null, null, null)
          : new Blame(
              blamed.context(), blamed.label(), check.expected(), check.actual(), check.value());
    }
  }

  /** The document for several strategies. */
  public record Several(int formatVersion, List<OutcomeDocument> runs) {}

  static OutcomeDocument of(
      SourceFile source, Strategy strategy, BiFunction<CastStrategy, OutputStream, Result> engine) {
    KeptOutput output = new KeptOutput();
    Result result = engine.apply(CastStrategy.valueOf(strategy.name()), output);
    Result.Blamed blamed = result instanceof Result.Blamed each ? each : null;
    Result.Failed failed = result instanceof Result.Failed each ? each : null;
    return new OutcomeDocument(
        FORMAT_VERSION,
        source.name(),
        strategy.toString(),
        word(result.exitStatus()),
        result.exitStatus(),
        output.text(),
        result.text(),
        blamed != null ? blamed.position() : failed != null ? failed.position() : null,
        blamed == null ? null : Blame.of(blamed),
        failed == null ? null : failed.cause(),
        result instanceof Rejected rejected ? rejected.diagnostics() : List.of());
  }

  private static String word(int status) {
    return switch (status) {
      case ExitStatus.OK -> "finished";
      case ExitStatus.REFUTED -> "blame";
      case ExitStatus.REJECTED -> "rejected";
      case ExitStatus.RUNTIME_ERROR -> "runtime-error";
      case ExitStatus.INCONCLUSIVE -> "inconclusive";
      default -> throw new IllegalArgumentException("no run ends with status " + status);
    };
  }

  /** Gives the status of the run. */
  int print(Terminal terminal) {
    print(this, terminal);
    return exitStatus;
  }

  /** Gives the status of a comparison: blame and run-time errors are what it is there to show. */
  static int printAll(List<OutcomeDocument> runs, Terminal terminal) {
    print(new Several(FORMAT_VERSION, runs), terminal);
    return runs.stream()
        .mapToInt(OutcomeDocument::exitStatus)
        .filter(status -> status == ExitStatus.REJECTED || status == ExitStatus.INCONCLUSIVE)
        .min()
        .orElse(ExitStatus.OK);
  }

  private static void print(Object document, Terminal terminal) {
    GsonBuilder gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting();
    terminal.print(gson.create().toJson(document) + "\n");
  }
}
