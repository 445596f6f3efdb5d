package gtlc.cli.shell;

import gtlc.lab.shard.Shard;

/** Checks the values of the options that several commands have. */
public final class OptionValues {
  private OptionValues() {}

  public static long maxSteps(long given) {
    if (given < 0) {
      throw CommandFailure.usage("--max-steps needs a count of 0 or more, but got " + given);
    }
    return given;
  }

  public static Shard shard(String given) {
    return Shard.parse(given)
        .orElseThrow(
            () -> CommandFailure.usage("--shard needs i/n, with i from 1 to n, but got " + given));
  }
}
