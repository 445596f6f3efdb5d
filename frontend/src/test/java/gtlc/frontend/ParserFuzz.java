package gtlc.frontend;

import com.code_intelligence.jazzer.junit.FuzzTest;

/** Any bytes give a program or a diagnostic. Run on request: see docs/fuzzing.md. */
class ParserFuzz {
  @FuzzTest(maxDuration = "15m")
  void anyBytes(byte[] file) {
    if (file != null) {
      Robustness.verify(Source.decode("fuzz", file).flatMap(Frontend::check));
    }
  }
}
