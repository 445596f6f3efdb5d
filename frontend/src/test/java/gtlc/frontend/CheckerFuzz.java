package gtlc.frontend;

import com.code_intelligence.jazzer.junit.FuzzTest;

/** Any balanced forms give a program or a diagnostic. Run on request: see docs/fuzzing.md. */
class CheckerFuzz {
  @FuzzTest(maxDuration = "15m")
  void anyForms(byte[] choices) {
    if (choices != null) {
      Robustness.verify(Snippets.check(PlausibleProgram.from(choices)));
    }
  }
}
