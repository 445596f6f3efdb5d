package gtlc.lab.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Dialect;
import gtlc.lab.features.Features;
import gtlc.lab.foreign.Rendition;
import gtlc.lab.generate.Generator;
import gtlc.lab.grift.GriftDialect;
import gtlc.lab.sexp.ProgramFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedFilesTest {
  @TempDir Path directory;

  @Test
  void eachFileSaysWhatItDoesWhereverItIsRead() throws IOException {
    Corpus corpus =
        new Corpus(new Supply(Generator.USUAL, 3), List.of(Strategy.TRANSIENT), 1, directory);
    int written = 0;
    for (int number = 1; number <= 15; number++) {
      written += corpus.write(number);
    }
    List<Path> programs;
    try (Stream<Path> entries = Files.list(directory)) {
      programs =
          entries
              .map(each -> Files.isDirectory(each) ? each.resolve(ProgramFiles.MAIN) : each)
              .toList();
    }
    assertEquals(written, programs.size());
    assertTrue(
        written > 25 && programs.stream().anyMatch(each -> each.endsWith(ProgramFiles.MAIN)));
    for (Path file : programs) {
      Source main = Source.of(file.toString(), Files.readString(file));
      Subject program =
          Subject.of(Driver.typeCheck(Loader.onDisk(main, file)).orElseThrow().files());
      assertEquals(Strategy.TRANSIENT, program.strategy());
      Run run = Rendition.of(program, Dialect.GTLC, Runner.IN_THIS_PROCESS, Supply.STEPS).run();
      assertTrue(
          main.text().endsWith(String.join("\n", Expectations.of(program, run)) + "\n"),
          main.text());
    }
  }

  @Test
  void aPositionInAnotherFileStartsWithItsName() {
    Subject program =
        Subject.of(
            Bundle.of(
                List.of(
                    Source.of("p/main.gtlc", "(module m (imports lib/a) (print-int 1) (f #t))"),
                    Source.of(
                        "p/lib/a.gtlc",
                        "(module a (exports f)\n(define f (ann not Dyn \"p\")) (f 1))"))));
    Run run = Rendition.of(program, Dialect.GTLC, Runner.IN_THIS_PROCESS, Supply.STEPS).run();
    assertEquals(List.of(";; blame: lib/a.gtlc:2:11 context [p]"), Expectations.of(program, run));
  }

  @Test
  void programsForGriftAreInItsDialect() {
    Supply supply =
        new Supply(new Generator(Features.parse("all", Dialect.GRIFT), Generator.USUAL_SIZE), 1);
    for (int number = 1; number <= 12; number++) {
      Subject program = supply.program(number);
      assertEquals(List.of(), GriftDialect.objections(program.files().main().text()));
      assertNull(supply.render(program).obstacle());
    }
  }
}
