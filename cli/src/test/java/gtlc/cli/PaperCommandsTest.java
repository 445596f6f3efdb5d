package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.cli.shell.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands for the paper, on its examples. An @ stands for their directory. */
class PaperCommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step @collapse.cast                  | 0 | ⟶  collapse
          step @collide.cast                   | 1 | collide.cast:6:33: blame: expected Int, got Bool
          step @omega.cast --max-steps 4       | 5 | inconclusive
          step @function-cast.cast             | 0 | Dynamic : 42
          step @omega.cast --max-steps -1      | 2 | --max-steps needs a count
          run @guarantee-loose.cast            | 0 | Dynamic : #t
          run @guarantee-precise.cast          | 1 | blame: expected Int, got Bool
          precision @guarantee-loose.cast @guarantee-precise.cast | 0 | is derivable
          precision @guarantee-precise.cast @guarantee-loose.cast | 1 | hint: M′ ⊑ M is
          precision @tour.gtlc @omega.cast     | 3 | gtlc guarantee
          relate @guarantee-loose.cast @guarantee-precise.cast    | 0 | held for 100 steps
          relate @omega.cast @collapse.cast    | 1 | refuted at step index 100
          relate @omega.cast @collapse.cast --max-steps 0 | 5 | inconclusive
          relate @omega.cast @tour.gtlc        | 3 | gtlc guarantee
          relate @omega.cast @omega.cast --steps 100001   | 2 | from 0 to 100000
          """)
  void endsAsItShould(String line, int status, String expected) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), both, new PrintStream(both, true, UTF_8), false, false);
    assertEquals(status, Main.run(terminal, line.replace("@", "../examples/").split(" ", -1)));
    assertTrue(both.toString(UTF_8).contains(expected), both.toString(UTF_8));
  }
}
