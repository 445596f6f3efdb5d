package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.lab.generate.Generator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose generated programs. */
final class GeneratorOptions {
  private static final int LARGEST_SIZE = 200;

  @Option(names = "--seed", paramLabel = "S", description = "Which programs to generate (1).")
  @Nullable Long seed;

  @Option(names = "--count", paramLabel = "N", description = "How many to generate (1000).")
  @Nullable Integer count;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "How large to make them, from 1 to 200 (10).")
  @Nullable Integer size;

  @Mixin LanguageOptions language = new LanguageOptions();

  long seed() {
    return seed == null ? 1 : seed;
  }

  int count() {
    if (count != null && count < 1) {
      throw CommandFailure.usage("--count needs a count of 1 or more, but got " + count);
    }
    return count == null ? 1000 : count;
  }

  Generator generator() {
    if (size != null && (size < 1 || size > LARGEST_SIZE)) {
      throw CommandFailure.usage(
          "--size needs a number from 1 to " + LARGEST_SIZE + ", but got " + size);
    }
    return new Generator(language.features(), size == null ? Generator.USUAL_SIZE : size);
  }
}
