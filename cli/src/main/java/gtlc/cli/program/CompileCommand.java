package gtlc.cli.program;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.LevelOption;
import gtlc.cli.shell.OutputFiles;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.Executable;
import gtlc.driver.Language;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Compile a program to a jar that needs only `java -jar`.")
public final class CompileCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();
  @Mixin CastsOption casts = new CastsOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "The file to write, or - for standard output. By default it is named after FILE, in the"
              + " current directory.")
  @Nullable String output;

  @Option(
      names = "--executable",
      description = "Write a jar that also runs as ./OUT, with JVM options that suit it.")
  boolean executable;

  @Option(names = "--timings", description = "Print the time of each pass on standard error.")
  boolean timings;

  private final Map<String, Duration> times = new LinkedHashMap<>();

  public CompileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String target = output == null ? defaultOutput() : output;
    Strategy strategy = casts.strategy();
    byte[] jar = SourceFiles.load(terminal, file, sources -> jar(sources, strategy));
    if (target.equals(SourceFiles.STANDARD_STREAM)) {
      terminal.write(executable ? Executable.of(jar) : jar);
    } else {
      refuseToOverwriteSource(target);
      if (executable) {
        OutputFiles.writeExecutable(target, Executable.of(jar));
      } else {
        OutputFiles.write(target, jar);
      }
    }
    if (timings) {
      terminal.printError(timeTable());
    }
    return ExitStatus.OK;
  }

  private String timeTable() {
    times.put("total", times.values().stream().reduce(Duration.ZERO, Duration::plus));
    StringBuilder table = new StringBuilder();
    times.forEach(
        (pass, time) ->
            table.append(
                String.format(Locale.ROOT, "%-12s %9.1f ms\n", pass, time.toNanos() / 1e6)));
    return table.toString();
  }

  /**
   * A jar names its files from the main one's directory, so that it is the same wherever it is
   * built. Errors and warnings name them by their paths, which an editor needs to find them.
   */
  private Checked<byte[]> jar(Sources sources, Strategy strategy) {
    Checked<byte[]> jar =
        Driver.jar(sources.named(bareName()), strategy, level.level(), times::put);
    if (jar.diagnostics().isEmpty() && jar.warnings().isEmpty()) {
      return jar;
    }
    return Driver.castTerm(sources, strategy).map(again -> jar.orElseThrow());
  }

  private String bareName() {
    Path last = SourceFiles.path(file).getFileName();
    return SourceFiles.name(last == null ? file : last.toString());
  }

  private String defaultOutput() {
    if (file.equals(SourceFiles.STANDARD_STREAM)) {
      throw CommandFailure.usage(
          "a program on standard input has no name: give -o OUT" + extension());
    }
    String name = bareName();
    int dot = name.lastIndexOf('.');
    return (dot > 0 ? name.substring(0, dot) : name) + extension();
  }

  private String extension() {
    return executable ? "" : ".jar";
  }

  private void refuseToOverwriteSource(String target) {
    Path path = SourceFiles.path(target);
    if (!Files.isRegularFile(path)) {
      return;
    }
    try {
      boolean same =
          !file.equals(SourceFiles.STANDARD_STREAM)
              && Files.isSameFile(path, SourceFiles.path(file));
      if (same || Language.namesProgram(path.toRealPath().toString())) {
        throw CommandFailure.usage(
            "will not overwrite the source file " + target + ": give another name with -o");
      }
    } catch (IOException failure) {
      throw CommandFailure.file("write", target, failure);
    }
  }
}
