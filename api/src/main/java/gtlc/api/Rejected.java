package gtlc.api;

import java.util.List;
import java.util.stream.Collectors;

/** The program has errors, listed in source order, and none of it ran. */
public record Rejected(List<Diagnostic> diagnostics) implements Compilation, Result {
  public Rejected {
    diagnostics = List.copyOf(diagnostics);
  }

  @Override
  public int exitStatus() {
    return 3;
  }

  @Override
  public String text() {
    return diagnostics.stream().map(Diagnostic::text).collect(Collectors.joining());
  }
}
