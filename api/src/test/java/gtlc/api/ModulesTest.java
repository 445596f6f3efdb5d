package gtlc.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
  private static final SourceFile MAIN =
      SourceFile.of("app/main.gtlc", "(module main (imports ../lib/half) (half 8) (half 0))");
  private static final String HALF =
      "(module half (exports half)\n(define (half [n : Int]) : Int (%/ 32 n)))";

  private static String run(SourceFile program) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Result result = Gtlc.run(program, Optimization.FULL, InputStream.nullInputStream(), output);
    return output.toString(UTF_8) + ((Result.Failed) result).position();
  }

  @Test
  void importsComeFromMemory() {
    assertEquals("missing-module", Gtlc.check(MAIN).get(0).code());
    assertEquals(
        "Int : 4\nlib/half.gtlc:2:32", run(MAIN.withModules(SourceFile.of("lib/half.gtlc", HALF))));
  }

  @Test
  void importsComeFromDisk(@TempDir Path directory) throws IOException {
    Files.writeString(directory.resolve("half.gtlc"), HALF);
    Path main =
        Files.writeString(directory.resolve("main.gtlc"), "(module main (imports half) (half 0))");
    assertEquals("half.gtlc:2:32", run(SourceFile.read(main)));
    SourceFile unsaved =
        SourceFile.of("main.gtlc", "(module main (imports half) (half 4) (half 0))");
    assertEquals("Int : 8\nhalf.gtlc:2:32", run(unsaved.locatedAt(main)));
  }

  @Test
  void aChainOf5000ImportsFitsTheStack() {
    SourceFile[] chain = new SourceFile[5000];
    for (int i = 0; i < chain.length; i++) {
      String text =
          i == 0
              ? "(exports n) (define n 0)"
              : "(imports m" + (i - 1) + ") (exports n) (define n (+ n 1))";
      chain[i] = SourceFile.of("m" + i + ".gtlc", "(module m " + text + ")");
    }
    SourceFile main = SourceFile.of("main.gtlc", "(module main (imports m4999) n (%/ n 0))");
    assertEquals("Int : 4999\nmain.gtlc:1:32", run(main.withModules(chain)));
  }
}
