package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.backend.ir.Level;
import gtlc.backend.load.CompiledProgram;
import gtlc.driver.CastTerm;
import gtlc.frontend.diagnostic.Checked;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case and example gives its stated result, in the same words, from every engine. */
class CorpusTest {
  @ParameterizedTest
  @MethodSource("gtlc.tests.Case#all")
  void givesItsStatedResult(Case example, @TempDir Path directory) throws Exception {
    Checked<CastTerm> loaded = example.castTerm();
    if (!loaded.diagnostics().isEmpty()) {
      example.verify(new Run(3, "", loaded.diagnostics().get(0).render()), example.name());
      return;
    }
    CastTerm program = loaded.orElseThrow();
    program.lint();
    Run interpreted =
        Run.of((in, out) -> program.interpret(in, out, Long.MAX_VALUE), example.input());
    example.verify(interpreted, example.name());
    for (Level level : Level.values()) {
      CompiledProgram compiled = program.at(level).checkedClasses();
      assertEquals(interpreted, Run.of(compiled::run, example.input()), level.name());
      Path jar = Files.write(directory.resolve(level + ".jar"), compiled.jar());
      assertEquals(interpreted, LoneJar.run(jar, example.input()), jar.toString());
    }
  }
}
