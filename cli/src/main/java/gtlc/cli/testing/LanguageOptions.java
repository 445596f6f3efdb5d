package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.lab.features.Dialect;
import gtlc.lab.features.Features;
import picocli.CommandLine.Option;

/** The options that say how much of the language a generated or shrunk program may use. */
final class LanguageOptions {
  @Option(
      names = "--features",
      paramLabel = "GROUPS",
      description = {
        "What programs may use, with commas between (all). -NAME takes a group out. The groups:"
            + " core, arithmetic, wide-integers, floats, chars, control, recursion, loops, tuples,"
            + " boxes, vectors, monotonic, recursive-types, io, timers, primitive-values,"
            + " type-tests, sugar, modules, errors."
      })
  String features = "all";

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "Whose language to write: gtlc (the default) or grift.")
  String dialect = Dialect.GTLC.toString();

  Features features() {
    return features(features, Choice.of("--dialect", dialect, Dialect.values()));
  }

  static Features features(String groups, Dialect dialect) {
    try {
      return Features.parse(groups, dialect);
    } catch (IllegalArgumentException wrong) {
      throw CommandFailure.usage("--features: " + wrong.getMessage());
    }
  }
}
