package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gtlc.cli.Main;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Executable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code gtlc compile --executable} writes, as a process and as a jar. */
@DisabledOnOs(OS.WINDOWS)
class ExecutableTest {
  private static final Run ONE = new Run(0, "Int : 1\n", "");

  @TempDir Path directory;

  /** Compiles p.gtlc, and gives what went to standard output. */
  private byte[] compile(String program, String output) throws IOException {
    Path source = Files.writeString(directory.resolve("p.gtlc"), program);
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false, false);
    int status = Main.run(terminal, "compile", "--executable", source.toString(), "-o", output);
    assertEquals(0, status, err.toString(UTF_8));
    return out.toByteArray();
  }

  /** Runs a script beside the program's executable, p. */
  private Run shell(String program, String script) throws Exception {
    compile(program, directory.resolve("p").toString());
    return shell(script);
  }

  private Run shell(String script) throws Exception {
    return Shell.run(directory, Map.of(), script, new byte[0]);
  }

  @Test
  void inputOutputAndStatusesPassThrough() throws Exception {
    String program = "#\\λ (%/ 6 (read-int)) (not (ann 1 Dyn))";
    Run blamed = shell(program, "echo 2 | ./p");
    assertEquals(1, blamed.status());
    assertEquals("Char : #\\λ\nInt : 3\n", blamed.output());
    assertTrue(blamed.errors().startsWith("p.gtlc:1:28: blame: "), blamed.errors());
    assertEquals(blamed, shell("echo 2 | java -jar p"));
    assertEquals(4, shell("echo 0 | ./p").status());
  }

  @Test
  void aSignalReachesJavaItself() throws Exception {
    // The pipe has no reader left once every process of the program has gone.
    String script =
        """
        mkfifo out; ./p >out & exec 3<out; read -r line <&3
        kill -TERM $!; wait $!; echo $?; cat <&3 >/dev/null
        """;
    String endless = "(define (loop) : Unit (print-bool #t) (loop)) (loop)";
    assertEquals(new Run(0, "143\n", ""), shell(endless, script));
  }

  @Test
  void itRunsFromAnyPathThroughLinksAndOnThePath() throws Exception {
    String script =
        """
        set -e; mkdir 'my * tools' bin; mv p 'my * tools/déjà vu'; './my * tools/déjà vu'
        ln -s '../my * tools/déjà vu' bin/link; PATH=$PWD/bin:$PATH link; rm -r bin my*
        """;
    assertEquals(new Run(0, ONE.output().repeat(2), ""), shell("1", script));
  }

  @Test
  void itReplacesAPlainFileAndHasTheModeThatTheUmaskAllows() throws Exception {
    Files.writeString(directory.resolve("p"), "old");
    String script = "mkdir d; [[ $(ls -ld p | cut -c2-10) == $(ls -ld d | cut -c2-10) ]] && ./p";
    assertEquals(ONE, shell("1", script));
  }

  @Test
  void javaHomeSelectsJavaAndThePathDoesWithoutIt() throws Exception {
    assertEquals(
        ONE,
        shell("1", "ln -s \"$JAVA_HOME\" 'a jdk'; JAVA_HOME='a jdk' PATH=/none ./p; rm 'a jdk'"));
    assertEquals(ONE, shell("unset JAVA_HOME; ./p"));
    assertEquals(
        new Run(
            2, "", "./p: cannot find none/bin/java: install Java, 17 or later, or set JAVA_HOME\n"),
        shell("JAVA_HOME=none ./p"));
    assertEquals(2, shell("JAVA_HOME= PATH=/none ./p").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JAVA_OPTS         |                           | UseSerialGC = true
          JAVA_OPTS         | -XX:+UseG1GC              | UseG1GC = true
          JAVA_TOOL_OPTIONS | -XX:+UseParallelGC        | UseParallelGC = true
          JDK_JAVA_OPTIONS  | -XX:+UseG1GC              | UseG1GC = true
          _JAVA_OPTIONS     | -XX:+UseParallelGC        | UseParallelGC = true
          JAVA_OPTS         | @options                  | UseParallelGC = true
          JAVA_TOOL_OPTIONS | -XX:VMOptionsFile=options | UseParallelGC = true
          JAVA_OPTS         | -Da=b@c -Xmx16m           | UseSerialGC = true
          JAVA_TOOL_OPTIONS | -Xmx16m                   | MaxHeapSize = 16777216
          JDK_JAVA_OPTIONS  | -Xmn64m                   | NewSize = 67108864
          JAVA_TOOL_OPTIONS | -XX:NewRatio=5            | NewRatio = 5
          JDK_JAVA_OPTIONS  | -XX:+UsePerfData          | UsePerfData = true
          """)
  void theUsersOptionsWin(String variable, String options, String flag) throws Exception {
    Files.writeString(directory.resolve("options"), "-XX:+UseParallelGC");
    String given = (options == null ? "" : options) + " -XX:+PrintFlagsFinal";
    Run run = shell("1", variable + "='" + given + "' ./p");
    assertEquals(0, run.status(), run.errors());
    assertTrue(run.output().replaceAll(" +", " ").contains(" " + flag + " "), run.output());
    assertTrue(run.output().endsWith(ONE.output()));
  }

  @Test
  void itsBytesDependOnTheSourceAlone() throws Exception {
    Path file = directory.resolve("another name");
    compile("1", file.toString());
    assertArrayEquals(Files.readAllBytes(file), compile("1", "-"));
  }

  @Test
  void itsDefaultNameHasNoExtensionAndIsNeverTheSources() throws Exception {
    Files.writeString(directory.resolve("p.gtlc"), "1");
    Map<String, String> variables = Map.of("CLASSPATH", System.getProperty("java.class.path"));
    String script =
        """
        gtlc() { java -XX:TieredStopAtLevel=1 gtlc.cli.Main compile --executable "$@"; }
        gtlc p.gtlc && ./p; cp p.gtlc bare; gtlc bare
        """;
    assertEquals(
        new Run(
            2,
            ONE.output(),
            "gtlc: will not overwrite the source file bare: give another name with -o\n"),
        Shell.run(directory, variables, script, new byte[0]));
  }

  /** From 65,535 entries on, a zip ends in another way. */
  @ParameterizedTest
  @ValueSource(ints = {3, 66_000})
  void itIsAZipWithNothingAmiss(int entries) throws Exception {
    var jar = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(jar)) {
      for (int i = 0; i < entries; i++) {
        zip.putNextEntry(new ZipEntry("entry-" + i));
        zip.write(i);
      }
    }
    Path file = Files.write(directory.resolve("p"), Executable.of(jar.toByteArray()));
    try (var zip = new ZipFile(file.toFile())) {
      assertEquals(entries, zip.size());
      assertEquals(2, zip.getInputStream(zip.getEntry("entry-2")).read());
    }
    assumeTrue(shell("command -v unzip").status() == 0, "there is no unzip on the PATH");
    assertEquals(new Run(0, "", ""), shell("unzip -tqq p"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDeepRecursionThatAllocatesGetsOneFullCollection() throws Exception {
    String program =
        """
        (define last (box (vector 1 0)))
        (define (descend [n : Int]) : Int
          (box-set! last (vector 12 n))
          (if (= n 0) (vector-length (unbox last)) (+ 1 (descend (- n 1)))))
        (descend 5000000)
        """;
    String log = shell(program, "JAVA_OPTS=-Xlog:gc ./p").output();
    assertTrue(log.contains("Int : 5000012\n"), log);
    assertEquals(1, log.lines().filter(line -> line.contains("System.gc()")).count(), log);
  }

  @Test
  void theYoungGenerationStaysSmallWhenNothingSurvives() throws Exception {
    String program =
        """
      (repeat (i 0 160000) (sum 0)
        (let ([v (vector 3000 i)])
          (repeat (j 0 500) (s sum) (%% (+ s (vector-ref v j)) (+ j 7)))))
      """;
    String log = shell(program, "JAVA_OPTS=-Xlog:gc ./p").output();
    // It makes 1,920 MB of garbage, in packed vectors.
    assertTrue(log.lines().filter(line -> line.contains("Pause Young")).count() > 140, log);
  }
}
