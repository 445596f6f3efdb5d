package gtlc.cli.shell;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The option of every command that runs, compiles or shows a program under one strategy. */
public final class CastsOption {
  private static final String ALL = "all";

  @Option(
      names = "--casts",
      paramLabel = "NAME",
      description =
          "How types are enforced: merged (the default), lambda, monotonic, transient or erased.")
  String name = Strategy.MERGED.toString();

  public Strategy strategy() {
    return named(name, "");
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
    String names =
        Arrays.stream(Strategy.values()).map(Strategy::toString).collect(Collectors.joining(", "));
    return Strategy.named(name)
        .orElseThrow(
            () ->
                CommandFailure.usage(
                    "--casts needs one of "
                        + names
                        + further
                        + ", but got "
                        + Printable.quote(name)));
  }
}
