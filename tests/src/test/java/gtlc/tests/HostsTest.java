package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gtlc.api.Gtlc;
import gtlc.api.Optimization;
import gtlc.api.SourceFile;
import gtlc.backend.ir.Level;
import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import gtlc.lab.results.ResultsFile;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jars, commands and the API under the limits, options and languages of other hosts. */
@EnabledOnOs(OS.LINUX)
class HostsTest {
  @TempDir Path directory;

  /** The script has p.gtlc, its p.jar, and gtlc without a launcher. */
  private Run shell(String program, String script) throws Exception {
    Files.writeString(directory.resolve("p.gtlc"), program);
    byte[] jar = Driver.jar(Source.of("p.gtlc", program), Level.OPTIMIZED).orElseThrow();
    Files.write(directory.resolve("p.jar"), jar);
    String gtlc = "gtlc() { java -XX:TieredStopAtLevel=1 $OPTIONS gtlc.cli.Main \"$@\"; }\n";
    Map<String, String> variables = Map.of("CLASSPATH", System.getProperty("java.class.path"));
    return Shell.run(directory, variables, gtlc + script, new byte[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v 5000000", "-v 6000000", "-d 800000"})
  void underALimitAnEndlessRecursionKeepsItsOutputAndNamesTheLimit(String limit) throws Exception {
    String program = "(+ 1 2) (define (f [n : Int]) : Int (+ 1 (f n))) (f 0)";
    String script = "ulimit " + limit + "; java -version &>/dev/null || exit 99; java -jar p.jar";
    Run run = shell(program, script);
    assumeTrue(run.status() != 99, "Java itself does not start under this limit");
    assertEquals(new Run(4, "Int : 3\n", run.errors()), run);
    String name = "ulimit " + limit.substring(0, 2);
    assertTrue(run.errors().matches("p.gtlc: .*out of stack.*" + name + ".*\n"), run.errors());
  }

  @Test
  void theCompilerNamesTheLimitThatAProgramIsTooDeepFor() throws Exception {
    Files.writeString(
        directory.resolve("deep.gtlc"), "(not ".repeat(99_000) + "#t" + ")".repeat(99_000));
    String script =
        """
        export MALLOC_ARENA_MAX=1; ulimit -v 1000000
        OPTIONS='-Xmx400m -XX:+UseSerialGC -XX:CompressedClassSpaceSize=32m'
        gtlc run p.gtlc; gtlc check deep.gtlc
        """;
    Run run = shell("(+ 1 2)", script);
    assertEquals(new Run(3, "Int : 3\n", run.errors()), run);
    assertTrue(run.errors().matches("deep.gtlc:1:1: .*too deeply.*ulimit -v.*\n"), run.errors());
  }

  /** Fills its own heap but for a thirtieth, and then runs a program that needs little. */
  static final class FullHost {
    private static final List<byte[]> own = new ArrayList<>();

    public static void main(String[] arguments) {
      Runtime jvm = Runtime.getRuntime();
      while (((long) own.size() << 18) < jvm.maxMemory() - jvm.maxMemory() / 30) {
        own.add(new byte[1 << 18]);
      }
      InputStream none = InputStream.nullInputStream();
      String busy = "(repeat (i 0 200000000) (s 1) (binary-xor (* s 31) i)) 1";
      SourceFile file = SourceFile.of("p.gtlc", busy);
      System.err.print(Gtlc.run(file, Optimization.FULL, none, System.out).text());
      file = SourceFile.of("p.gtlc", "(repeat (i 0 50000) (s 1) (* (+ s i) 0))");
      System.err.print(Gtlc.interpret(file, none, System.out).text());
    }
  }

  @Test
  void aProgramThatFitsIsNotOutOfMemoryInAHostThatIsNearlyFull() throws Exception {
    String options = "-Xms560m -Xmx560m -Xmn12m -XX:+UseSerialGC -XX:+DisableExplicitGC";
    Run run = shell("1", "java " + options + " '" + FullHost.class.getName() + "'");
    assertEquals(new Run(0, run.output(), ""), run);
    assertTrue(run.output().endsWith("Int : 1\nInt : 0\n"), run.output());
  }

  @Test
  void theWorkerInheritsNoOptions() throws Exception {
    Run run = shell("1", "_JAVA_OPTIONS='-Xms512m -XX:+UseParallelGC' gtlc difftest p.gtlc");
    assertEquals(0, run.status(), run.errors());
  }

  @Test
  void aBenchmarkRunsWithTheOptionsThatItRecordsAndNoOthers() throws Exception {
    String script =
        """
        export JAVA_TOOL_OPTIONS=-Da JDK_JAVA_OPTIONS=-Db _JAVA_OPTIONS=-Xmx512m
        gtlc bench p.gtlc --samples 0 --runs-O0 0 --jvm-option=-Xmx16m
        """;
    Run run = shell("(define v (vector 9000000 1)) (vector-ref v (char->int #\\a)) v", script);
    assertTrue(run.errors().contains("_JAVA_OPTIONS does not reach the runs"), run.errors());
    assertTrue(
        run.output().contains("exit status 4: p.gtlc: runtime error: out of memory"), run.output());
    Path results = directory.resolve("bench-results");
    assertEquals(
        List.of("-Xmx16m"),
        ResultsFile.read(results.resolve(ResultsFile.NAME)).settings().jvmOptions());
    assertTrue(Files.readString(results.resolve("report.html")).contains("JVM options -Xmx16m"));
  }

  @Test
  void aClosedPipeIsToldFromAFullDiskInAnotherLanguage() throws Exception {
    String script =
        """
        export LC_ALL=C.UTF-8 LANGUAGE=de; set -o pipefail
        java -jar p.jar >/dev/full; java -jar p.jar | head -n 1
        """;
    Run run = shell("(define (loop) : Unit (print-bool #t) (loop)) (loop)", script);
    assumeTrue(!run.errors().contains("No space"), "the system does not speak German");
    assertEquals(new Run(0, "#t\n", run.errors()), run);
    assertTrue(run.errors().matches("gtlc: .*cannot write the output: .*\n"), run.errors());
  }
}
