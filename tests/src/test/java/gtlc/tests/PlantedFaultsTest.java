package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faults in tests/faults keep up with the sources. Hunting them takes too long for a test. */
class PlantedFaultsTest {
  @TempDir Path directory;

  private Run check(String faults) throws Exception {
    Map<String, String> variables =
        Map.of("HUNT", Case.ROOT.resolve("tests/faults/hunt").toString());
    return Shell.run(directory, variables, "\"$HUNT\" --check " + faults, new byte[0]);
  }

  @Test
  void everyFaultStillApplies() throws Exception {
    Run run = check("");
    assertEquals(0, run.status(), run.errors());
  }

  @ParameterizedTest
  @CsvSource({
    "gone.xml, <project, there is no gone.xml",
    "pom.xml, <gone>, its text is not in pom.xml",
    "pom.xml, <module>, its text is in pom.xml more than once"
  })
  void aStaleFaultIsNamed(String file, String text, String reason) throws Exception {
    Files.writeString(
        directory.resolve("stale.fault"),
        "fault: Stale\nfile: " + file + "\n--- replace\n" + text + "\n--- with\nx\n");
    Run run = check("stale.fault");
    assertEquals(2, run.status());
    assertTrue(run.errors().contains("stale.fault no longer applies: " + reason), run.errors());
  }
}
