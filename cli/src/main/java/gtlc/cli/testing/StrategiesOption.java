package gtlc.cli.testing;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --casts} of the commands that can take several strategies. */
final class StrategiesOption {
  @Option(
      names = "--casts",
      paramLabel = "NAMES",
      description =
          "merged, lambda, monotonic, transient or erased; several with commas between; or all. Without it, what a `;; casts:` line says, or merged.")
  @Nullable String names;

  /** Empty if the option is not given. */
  List<Strategy> chosen() {
    return names == null ? List.of() : CastsOption.several(names);
  }
}
