package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gtlc.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The two ways to get gtlc: the archive, and a clone. */
@DisabledOnOs(OS.WINDOWS)
class InstallationIT {
  private static final String VERSION = System.getProperty("gtlc.version");
  private static final Case TOUR = Case.at(Case.ROOT.resolve("examples/tour.gtlc"));

  @TempDir static Path home;

  @TempDir Path directory;

  @BeforeAll
  static void unpack() throws Exception {
    String script =
        """
        mkdir 'my tools' bin; tar -xzf "$ROOT/dist/target/gtlc-$VERSION.tar.gz" -C 'my tools'
        find 'my tools' -type f -exec chmod a-w {} +
        ln -s "$INSTALLED/bin/gtlc" bin/gtlc; gtlc --version
        """;
    assertEquals("gtlc " + VERSION + "\n", outputOf(home, script));
  }

  /** Runs a script that must succeed in silence. It has the installed gtlc on its PATH. */
  private static String outputOf(Path directory, String script) throws Exception {
    Run run = shell(directory, script);
    assertEquals(new Run(0, run.output(), ""), run);
    return run.output();
  }

  private static Run shell(Path directory, String script) throws Exception {
    Map<String, String> variables =
        Map.of(
            "ROOT",
            Case.ROOT.toString(),
            "VERSION",
            VERSION,
            "INSTALLED",
            installed("").toString(),
            "XDG_CACHE_HOME",
            home.resolve("cache").toString(),
            "MAVEN_OPTS",
            "-Dmaven.repo.local=" + System.getProperty("gtlc.repository"),
            "PATH",
            home.resolve("bin") + ":" + System.getenv("PATH"));
    return Shell.run(directory, variables, "set -e\n" + script, TOUR.input());
  }

  private static Path installed(String file) {
    return home.resolve("my tools/gtlc-" + VERSION).resolve(file);
  }

  @Test
  void compilesAndRunsWithoutWritingToTheInstallation() throws Exception {
    String script = "gtlc compile \"$INSTALLED/examples/tour.gtlc\"; java -jar tour.jar";
    TOUR.verify(shell(directory, script), TOUR.name());
    assertTrue(Files.size(directory.resolve("tour.jar")) < 100_000);
    String written = "find \"$INSTALLED\" -type f -newer \"$INSTALLED/LICENSE\"";
    assertEquals("", outputOf(directory, written));
  }

  @Test
  void loadsSharedClassesAndNothingFromTheCheckout() throws Exception {
    String script = "JAVA_OPTS=-Xlog:class+load gtlc run \"$INSTALLED/examples/tour.gtlc\"";
    String log = outputOf(directory, script);
    assertTrue(log.contains("gtlc.backend.Pipeline source: shared objects file"), log);
    assertFalse(log.contains(Case.ROOT + "/"), log);
  }

  @Test
  void doesWithoutACache() throws Exception {
    String script = "echo 1 >p.gtlc; XDG_CACHE_HOME=$PWD/p.gtlc gtlc run p.gtlc";
    assertEquals("Int : 1\n", outputOf(directory, script));
  }

  @Test
  void aJarDependsOnItsSourceAlone() throws Exception {
    String script =
        """
        mkdir a b; cp "$ROOT/benchmarks/interpreter.gtlc" a/p.gtlc; cp a/p.gtlc b/p.gtlc
        TZ=Pacific/Auckland gtlc compile "$PWD/a/p.gtlc" -o one.jar
        cd b; JAVA_OPTS='-Duser.language=tr -XX:+UnlockExperimentalVMOptions -XX:hashCode=3' \\
          gtlc compile p.gtlc -o ../two.jar
        """;
    outputOf(directory, script);
    assertArrayEquals(
        Files.readAllBytes(directory.resolve("one.jar")),
        Files.readAllBytes(directory.resolve("two.jar")));
  }

  @Test
  void everyLibraryHasANotice() throws Exception {
    List<String> notices = Files.readAllLines(installed("THIRD-PARTY.txt"));
    List<String> libraries =
        outputOf(directory, "cd \"$INSTALLED\"; ls lib/* | grep -v ^lib/gtlc").lines().toList();
    assertFalse(libraries.isEmpty());
    assertEquals(
        List.of(),
        libraries.stream().filter(library -> !notices.contains(library)).toList(),
        "add these to cli/src/main/licenses/libraries.txt");
    assertTrue(Files.readString(installed("LICENSE")).startsWith("MIT License"));
  }

  @Test
  void theSingleJarHasTheSameNotices() throws Exception {
    try (ZipFile jar = new ZipFile(Case.ROOT.resolve("cli/target/gtlc.jar").toFile())) {
      for (String name : List.of("THIRD-PARTY.txt", "LICENSE")) {
        assertArrayEquals(
            Files.readAllBytes(installed(name)),
            jar.getInputStream(jar.getEntry(name)).readAllBytes());
      }
    }
  }

  /** No test runs the batch file, so this holds it to the one list of options. */
  @Test
  void bothLaunchersTakeEveryOptionFromOneFile() throws Exception {
    String options = Files.readString(installed("lib/gtlc-jvm.conf"));
    options.lines().forEach(line -> assertTrue(line.matches("|#.*|\\w+=\"[^\"%$]+\""), line));
    String bash =
        Files.readString(installed("bin/gtlc")) + Files.readString(installed("lib/gtlc-jvm.sh"));
    String batch = Files.readString(installed("bin/gtlc.bat"));
    Set<String> groups = matches("options_\\w+", options);
    assertEquals(groups, matches("(?<=\\$)options_\\w+", bash));
    groups.removeAll(List.of("options_cramped", "options_huge_pages", "options_ample_memory"));
    assertEquals(groups, matches("(?<=%)options_\\w+", batch), "all that is not for Linux alone");
    assertTrue(batch.contains("\\lib\\gtlc-jvm.conf"));
  }

  private static Set<String> matches(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void theManPageHasEveryCommandAndOption() throws Exception {
    String page = Files.readString(installed("share/man/man1/gtlc.1"), UTF_8).replace("\\-", "-");
    Main.allCommands().getSubcommands().values().forEach(command -> assertDescribes(page, command));
  }

  private static void assertDescribes(String page, CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    if (command.getCommandSpec().usageMessage().hidden()) {
      return;
    }
    assertTrue(page.contains(".SS " + name + "\n"), name);
    for (OptionSpec option : command.getCommandSpec().options()) {
      assertTrue(option.hidden() || page.contains(option.longestName()), option.longestName());
    }
    command.getSubcommands().values().forEach(under -> assertDescribes(page, under));
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        set +e; source "$INSTALLED/share/bash-completion/completions/gtlc"
        offer() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE=$*
          _complete_gtlc 2>/dev/null; echo $COMPREPLY
        }
        offer gtlc interp; offer gtlc show byte; offer gtlc check --js
        """;
    assertEquals("interpret\nbytecode\n--json\n", outputOf(directory, script));
  }

  /** The origin is made from the files, so that this also works in a copy without history. */
  @Test
  void aCloneBuildsItselfAndRuns() throws Exception {
    assumeTrue(shell(directory, "command -v git && command -v mvn").status() == 0);
    String script =
        """
        export GIT_CONFIG_GLOBAL=/dev/null; unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
        git init --quiet --bare origin
        origin() { git --git-dir=origin --work-tree="$ROOT" -c user.name=t -c user.email=t@t "$@"; }
        origin add --all; origin commit --quiet --message=all
        git clone --quiet "file://$PWD/origin" clone; cd clone
        ./gtlc --version >log 2>&1 || { cat log >&2; exit 1; }
        rm log; git status --porcelain >&2
        ./gtlc run examples/tour.gtlc
        """;
    TOUR.verify(shell(directory, script), "examples/tour.gtlc");
  }
}
