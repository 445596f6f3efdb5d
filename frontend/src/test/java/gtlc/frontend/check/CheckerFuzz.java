package gtlc.frontend.check;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any balanced forms give a program or a diagnostic. Run on request: see docs/fuzzing.md. */
class CheckerFuzz {
  /** From nothing, the fuzzer would spend minutes on inputs too short to nest. */
  static Stream<byte[]> seeds() {
    return IntStream.range(0, 200).mapToObj(CheckerFuzz::randomChoices);
  }

  private static byte[] randomChoices(int seed) {
    byte[] choices = new byte[20 + 2 * seed];
    new Random(seed).nextBytes(choices);
    return choices;
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "15m")
  void anyForms(byte[] choices) {
    if (choices != null) {
      Robustness.verify(Snippets.check(PlausibleProgram.from(choices)));
      Robustness.verify(Frontend.check(PlausibleProgram.modules(choices)));
    }
  }
}
