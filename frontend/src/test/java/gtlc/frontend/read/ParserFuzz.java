package gtlc.frontend.read;

import com.code_intelligence.jazzer.junit.FuzzTest;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.check.Robustness;

/** Any bytes give a program or a diagnostic. Run on request: see docs/fuzzing.md. */
class ParserFuzz {
  @FuzzTest(maxDuration = "15m")
  void anyBytes(byte[] file) {
    if (file != null) {
      Robustness.verify(Decoder.decode("fuzz", file).flatMap(Frontend::check));
    }
  }
}
