package gtlc.cli.shell;

import gtlc.backend.ir.Level;
import gtlc.backend.load.CompiledProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.frontend.source.Printable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that runs, compiles or shows a program under one strategy. */
public final class CastsOption {
  private static final String ALL = "all";

  @Option(
      names = "--casts",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description =
          "How types are enforced: merged (the default), lambda, monotonic, transient or erased.")
  @Nullable String name;

  public Strategy strategy() {
    return name == null ? Strategy.MERGED : named(name, "");
  }

  /** The program of a file, with the casts of the strategy in. */
  public CastTerm load(Terminal terminal, String file) {
    Strategy strategy = strategy();
    return SourceFiles.load(terminal, file, sources -> Driver.castTerm(sources, strategy));
  }

  /** Its classes. */
  public CompiledProgram compile(Terminal terminal, String file, Level level) {
    Strategy strategy = strategy();
    return SourceFiles.load(terminal, file, sources -> Driver.classes(sources, strategy, level));
  }

  /**
   * The strategies in the value of a {@code --casts} that takes {@code all}, or names with commas
   * between.
   */
  public static List<Strategy> several(String value) {
    return value.equals(ALL)
        ? List.of(Strategy.values())
        : Arrays.stream(value.split(",", -1))
            .map(name -> named(name, ", or " + ALL))
            .distinct()
            .toList();
  }

  private static Strategy named(String name, String further) {

    return Strategy.named(name)
        .orElseThrow(
            () ->
                CommandFailure.usage(
                    "--casts needs one of "
                        + Strategy.names()
                        + further
                        + ", but got "
                        + Printable.quote(name)));
  }

  /** For completion in a shell. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Strategy.values()).map(Strategy::toString).iterator();
    }
  }
}
