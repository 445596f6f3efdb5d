package gtlc.cli.bench;

import com.google.gson.GsonBuilder;
import gtlc.backend.ir.Level;
import gtlc.backend.load.CastProfile;
import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.InputOption;
import gtlc.cli.shell.LevelOption;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.CastTerm;
import gtlc.lab.profile.HotCast;
import gtlc.lab.report.ProfileReport;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "profile", description = "Run a program, and count what each of its casts does.")
public final class ProfileCommand implements Callable<Integer> {
  private static final int FORMAT_VERSION = 1;

  /** The document that {@code --json} prints. */
  record Document(
      int formatVersion,
      String file,
      String strategy,
      boolean optimized,
      int exitStatus,
      List<HotCast> casts) {}

  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();
  @Mixin CastsOption enforcement = new CastsOption();
  @Mixin InputOption input = new InputOption();

  @Option(
      names = "--json",
      description = "Print the counts as JSON, and the program's output on standard error.")
  boolean json;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ProfileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String name = SourceFiles.name(file);
    Watched output = new Watched(json ? terminal.err() : terminal.out());
    CastTerm term = enforcement.load(terminal, file);
    Strategy strategy = term.program().strategy();
    CastProfile profile =
        input.feed(terminal, in -> term.at(level.level()).profile(in, output, Long.MAX_VALUE));
    int status = terminal.report(profile.outcome());
    List<HotCast> casts = HotCast.hottestFirst(profile);
    if (json) {
      Document document =
          new Document(
              FORMAT_VERSION, name, strategy.toString(), level.level() != Level.O0, status, casts);
      GsonBuilder gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping();
      terminal.print(gson.create().toJson(document) + "\n");
    } else {
      terminal.print(output.gap + ProfileReport.of(casts, name, strategy));
    }
    return status;
  }

  /** Knows what it takes to leave a blank line after the program's output. */
  private static final class Watched extends FilterOutputStream {
    private String gap = "";

    Watched(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      if (length > 0) {
        gap = bytes[offset + length - 1] == '\n' ? "\n" : "\n\n";
      }
    }
  }
}
