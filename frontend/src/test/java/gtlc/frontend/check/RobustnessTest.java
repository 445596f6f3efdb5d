package gtlc.frontend.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.read.Decoder;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A short, seeded sample of what the fuzz targets explore. */
class RobustnessTest {
  private final Random random = new Random(1);

  private String plausible() {
    byte[] choices = new byte[random.nextInt(30)];
    random.nextBytes(choices);
    return PlausibleProgram.from(choices);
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
