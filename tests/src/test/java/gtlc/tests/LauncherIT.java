package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped command and its jars, as processes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final byte[] NO_INPUT = {};

  private static Checkout built;

  @TempDir Path directory;

  @BeforeAll
  static void build(@TempDir Path root) throws Exception {
    built = Checkout.create(root.resolve("a checkout"));
    assertEquals(0, built.shell(root, "\"$GTLC\" --version", NO_INPUT).status());
  }

  private Run shell(String program, String script) throws Exception {
    Files.writeString(directory.resolve("p.gtlc"), program);
    return built.shell(directory, script, NO_INPUT);
  }

  @Test
  void buildsOnceForEachStateOfTheSources() throws Exception {
    Checkout checkout = Checkout.create(directory.resolve("checkout"));
    String threeAtOnce =
        "\"$GTLC\" -V >/dev/null & \"$GTLC\" -V >/dev/null & \"$GTLC\" check -; wait";
    Run first = checkout.shell(directory, threeAtOnce, NO_INPUT);
    assertTrue(first.errors().matches("gtlc: building.*\n  \\[1/1] gtlc-cli\n"), first.errors());
    assertEquals(1, checkout.builds());

    checkout.edit("broken");
    Run broken = checkout.shell(directory, "\"$GTLC\" --version", NO_INPUT);
    assertEquals(2, broken.status());
    assertTrue(broken.errors().contains("it is broken"), broken.errors());

    checkout.edit("mended");
    Run mended = checkout.shell(directory, "\"$GTLC\" interpret -", "(+ 1 2)".getBytes(UTF_8));
    assertEquals("Int : 3\n", mended.output());
    assertEquals(3, checkout.builds());
  }

  @Test
  void aBuildEndsWithItsLauncher() throws Exception {
    Checkout checkout = Checkout.create(directory.resolve("checkout"));
    checkout.edit("slow");
    // The pipe ends when the last process that holds it does.
    String script =
        """
        mkfifo started; export STARTED=$PWD/started
        "$GTLC" -V 2>/dev/null & exec 3<started; read -r build <&3
        disown; kill -KILL $!; read -r -t 20 <&3; status=$?; kill $build 2>/dev/null; echo $status
        """;
    assertEquals(new Run(0, "1\n", ""), checkout.shell(directory, script, NO_INPUT));
  }

  @Test
  void worksThroughLinksAndOnAccentedPathsInTheCLocale() throws Exception {
    String script =
        """
        mkdir bin; ln -s "$GTLC" link; ln -s ../link bin/gtlc
        mv p.gtlc 'déjà vu.GTLC'; bin/gtlc interpret 'déjà vu.GTLC'
        status=$?; rm 'déjà vu.GTLC' link bin/gtlc; exit $status
        """;
    Run run = shell("#\\λ (%/ 1 0)", script);
    assertEquals(4, run.status());
    assertEquals("Char : #\\λ\n", run.output());
    assertTrue(run.errors().startsWith("déjà vu.GTLC:1:5: runtime error: "), run.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void theLocaleChangesNothing(String language) throws Exception {
    String script =
        """
        export JAVA_OPTS=-Duser.language=%s; mv p.gtlc I.GRIFT; "$GTLC" compile I.GRIFT
        echo 1234.5 | "$GTLC" interpret I.GRIFT; echo 1234.5 | java $JAVA_OPTS -jar I.jar
        """;
    Run run = shell("(read-float) #\\I (not (ann 1234 Dyn))", script.formatted(language));
    assertEquals("Float : 1234.500000000\nChar : #\\I\n".repeat(2), run.output());
    assertEquals(
        2,
        run.errors().lines().filter("I.GRIFT:1:23: blame: expected Bool, got Int"::equals).count());
  }

  @Test
  void anArchiveThatDoesNotFitIsIgnoredSilently() throws Exception {
    Run run = shell("1", "JAVA_OPTS=-XX:-UseCompressedOops \"$GTLC\" interpret p.gtlc");
    assertEquals(new Run(0, "Int : 1\n", ""), run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpret", "run"})
  void aClosedPipeEndsTheProgramQuietly(String command) throws Exception {
    String endless = "(define (loop) : Unit (print-bool #t) (loop)) (loop)";
    Run run = shell(endless, "set -o pipefail; \"$GTLC\" " + command + " p.gtlc | head -n 1");
    assertEquals(new Run(0, "#t\n", ""), run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpret", "run"})
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnError(String command) throws Exception {
    Run run = shell("1", "\"$GTLC\" " + command + " p.gtlc >/dev/full");
    assertEquals(4, run.status());
    assertTrue(run.errors().contains("cannot write the output"), run.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpret", "run"})
  void anExhaustedHeapIsOneLine(String command) throws Exception {
    String hoard = "0 (define (grow rest) (grow (tuple (vector 1000 0) rest))) (grow ())";
    Run run = shell(hoard, "JAVA_OPTS=-Xmx32m \"$GTLC\" " + command + " p.gtlc");
    assertEquals(4, run.status());
    assertEquals("Int : 0\n", run.output());
    assertTrue(run.errors().matches("p.gtlc: runtime error: out of memory.*\n"), run.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpret", "run"})
  void aHeapFilledFromAGlobalOrFromTheStackIsOneLine(String command) throws Exception {
    String global =
        "(define all (box (ann () Dyn)))"
            + "(repeat (i 0 99999999) (u ()) (box-set! all (tuple i (unbox all))))";
    String stack =
        "(define (f [n : Int]) : Int"
            + " (let ([v (vector 999 n)]) (+ (f (+ n 1)) (vector-ref v (%% n 999))))) (f 0)";
    for (String program : List.of(global, stack)) {
      Run run = shell(program, "JAVA_OPTS=-Xmx24m \"$GTLC\" " + command + " p.gtlc");
      assertEquals(4, run.status());
      assertTrue(run.errors().matches("p.gtlc: runtime error: out of memory.*\n"), run.errors());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpret", "run"})
  void endlessRecursionIsOneLine(String command) throws Exception {
    String endless = "0 (define (f [n : Int]) : Int (+ 1 (f n))) (f 0)";
    Run run = shell(endless, "\"$GTLC\" " + command + " p.gtlc");
    assertEquals(4, run.status());
    assertEquals("Int : 0\n", run.output());
    // On a small machine, the interpreter's heap ends first.
    assertTrue(
        run.errors().matches("p.gtlc: runtime error: out of (stack|memory).*\n"), run.errors());
  }

  @Test
  void aHeapThatFillsSlowlyIsNotCollectedToItsLastByte() throws Exception {
    String program =
        """
        0 (define junk (box (vector 1 0))) (define all (box (ann () Dyn)))
        (repeat (i 0 9999999999) (u ())
          (begin (box-set! junk (vector 400 i)) (box-set! all (tuple (vector 200 i) (unbox all)))))
        (unbox all) (unbox junk)
        """;
    Run run = shell(program, "JAVA_OPTS='-Xmx200m -Xlog:gc' \"$GTLC\" run p.gtlc");
    assertEquals(4, run.status());
    assertTrue(run.errors().matches("p.gtlc: runtime error: out of memory.*\n"), run.errors());
    // If the JVM had stopped the program, a last collection would have freed its data.
    assertFalse(run.output().matches("(?s).*Full.*M->\\dM.*"), run.output());
    assertTrue(run.output().contains("Int : 0\n"), run.output());
  }

  @Test
  void aHeapThatIsFullOfGarbageIsNotExhausted() throws Exception {
    String options =
        "-XX:+DisableExplicitGC -XX:+UseSerialGC -Xms200m -Xmx200m -Xmn198m -XX:SurvivorRatio=999";
    String program = "(repeat (i 0 2000000) (s 0) (tuple-proj (tuple s i) 0))";
    Run run = shell(program, "JAVA_OPTS='" + options + "' \"$GTLC\" interpret p.gtlc");
    assertEquals(new Run(0, "Int : 0\n", ""), run);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLimitOnAddressSpaceLeavesRoomForADeepRecursion() throws Exception {
    String program = "(define (f [n : Int]) : Int (if (= n 0) 0 (+ 1 (f (- n 1))))) (f 1000000)";
    Run run = shell(program, "ulimit -v 5000000; \"$GTLC\" run p.gtlc");
    assertEquals(new Run(0, "Int : 1000000\n", ""), run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseParallelGC", "-Xmx32m"})
  void theUsersOptionsWinOverTheLaunchers(String option) throws Exception {
    Run run = shell("1", "JAVA_OPTS=" + option + " \"$GTLC\" check p.gtlc");
    assertEquals(new Run(0, "", ""), run);
  }

  @Test
  void runHasTheOptionsOfAnExecutable() throws Exception {
    String script =
        """
        "$GTLC" compile --executable p.gtlc; export JAVA_OPTS=-XX:+PrintVMOptions
        ./p | sort >executable; "$GTLC" run p.gtlc | sort >run
        grep -c UseSerialGC executable; comm -23 executable run
        """;
    assertEquals(new Run(0, "1\n", ""), shell("1", script));
  }

  @Test
  void anEndlessFileIsRejected() throws Exception {
    Run run = shell("", "JAVA_OPTS=-Xmx512m \"$GTLC\" run /dev/zero");
    String message = "/dev/zero:1:1: error: the file is larger than the limit of 32 MiB\n";
    assertEquals(new Run(3, "", message), run);
  }

  @Test
  void theInterpretersTailCallsTakeNoSpace() throws Exception {
    String loop =
        "(define (f [n : Int]) : Int (if (= n 0) 7 (let ([m (- n 1)]) (f m)))) (f 2000000)";
    Run run = shell(loop, "JAVA_OPTS=-Xmx32m \"$GTLC\" interpret p.gtlc");
    assertEquals(new Run(0, "Int : 7\n", ""), run);
  }

  @Test
  void theCompilerOutOfMemoryIsARejection() throws Exception {
    Run run = shell("(+ 1 2)\n".repeat(400_000), "JAVA_OPTS=-Xmx24m \"$GTLC\" check p.gtlc");
    assertEquals(3, run.status());
    assertTrue(
        run.errors().startsWith("p.gtlc:1:1: error: there is not enough memory"), run.errors());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "basics/literals",
        "numbers/reading",
        "blame/write-through-guard",
        "runtime-errors/index",
        "space/deep-recursion"
      })
  void aJarNeedsOnlyJava(String name) throws Exception {
    Case example = Case.at(Case.CASES.resolve(name + ".gtlc"));
    Files.writeString(directory.resolve("p.gtlc"), example.text());
    String script = "\"$GTLC\" compile \"$PWD/p.gtlc\" && rm p.gtlc && java -jar p.jar";
    example.verify(built.shell(directory, script, example.input()), "p.gtlc");
  }
}
