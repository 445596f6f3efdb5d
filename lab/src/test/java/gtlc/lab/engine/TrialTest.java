package gtlc.lab.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.lab.engine.Run.Ending;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialTest {
  @ParameterizedTest
  @CsvSource({"'', false", "a, false", "ab, false", "ax, true", "abb, true"})
  void aRunThatWasCutShortMayPrintOnlyAPrefix(String output, boolean dissents) {
    Run whole = new Run(Engine.INTERPRETER, Ending.VALUE, "ab", "", "");
    Run cut = new Run(Engine.O0, Ending.INCONCLUSIVE, output, "out of stack\n", "");
    assertEquals(dissents, new Trial(null, List.of(whole, cut), List.of()).dissent().isPresent());
  }
}
