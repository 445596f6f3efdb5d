package gtlc.cli.program;

import com.google.gson.GsonBuilder;
import gtlc.api.Diagnostic;
import gtlc.api.Gtlc;
import gtlc.cli.shell.Attempt;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report the errors in programs without running them.")
public final class CheckCommand implements Callable<Integer> {
  private static final int FORMAT_VERSION = 1;

  /** The JSON document. It holds the API's diagnostics, field for field. */
  public record Report(
      int formatVersion, List<Diagnostic> diagnostics, List<Diagnostic> warnings) {}

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = SourceFiles.DESCRIPTION)
  List<String> files = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print the errors and warnings as JSON on standard output.")
  boolean json;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Report report = new Report(FORMAT_VERSION, new ArrayList<>(), new ArrayList<>());
    int status = ExitStatus.OK;
    for (String file : files) {
      int next = Attempt.status(terminal, () -> json ? collect(file, report) : check(file));
      // A file that could not be checked outranks one that was checked and rejected.
      if (status == ExitStatus.OK || (status == ExitStatus.REJECTED && next != ExitStatus.OK)) {
        status = next;
      }
    }
    if (json) {
      GsonBuilder gson = new GsonBuilder().serializeNulls().disableHtmlEscaping();

      terminal.print(gson.setPrettyPrinting().create().toJson(report) + "\n");
    }
    return status;
  }

  private int check(String file) {
    SourceFiles.load(terminal, file);
    return ExitStatus.OK;
  }

  private int collect(String file, Report report) {
    List<Diagnostic> diagnostics =
        Gtlc.check(SourceFiles.forApi(terminal, file).onWarning(report.warnings()::add));
    report.diagnostics().addAll(diagnostics);
    return diagnostics.isEmpty() ? ExitStatus.OK : ExitStatus.REJECTED;
  }
}
