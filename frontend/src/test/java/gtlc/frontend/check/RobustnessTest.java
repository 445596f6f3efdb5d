package gtlc.frontend.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.tree.Program;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A short, seeded sample of what the fuzz targets explore. */
class RobustnessTest {
  private final Random random = new Random(1);

  private byte[] choices() {
    byte[] choices = new byte[random.nextInt(30)];
    random.nextBytes(choices);
    return choices;
  }

  private String plausible() {
    return PlausibleProgram.from(choices());
  }

  @Test
  void plausibleModulesAreAcceptedOrExplained() {
    int linked = 0;
    for (int i = 0; i < 1000; i++) {
      Checked<Program> answer = Frontend.check(PlausibleProgram.modules(choices()));
      linked +=
          Robustness.verify(answer) && answer.orElseThrow().files().files().size() > 1 ? 1 : 0;
    }
    assertTrue(linked > 5, linked + " accepted with an import");
  }

  @Test
  void plausibleProgramsAreAcceptedOrExplained() {
    int accepted = 0;
    for (int i = 0; i < 500; i++) {
      accepted += Robustness.verify(Snippets.check(plausible())) ? 1 : 0;
    }
    assertTrue(accepted > 50 && accepted < 450, accepted + " accepted");
  }

  @Test
  void damagedFilesAreAcceptedOrExplained() {
    for (int i = 0; i < 1000; i++) {
      byte[] bytes = plausible().getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Robustness.verify(Decoder.decode("t", bytes).flatMap(Frontend::check));
    }
  }
}
