package gtlc.cli;

import gtlc.cli.bench.BenchCommand;
import gtlc.cli.bench.ProfileCommand;
import gtlc.cli.paper.PrecisionCommand;
import gtlc.cli.paper.RelateCommand;
import gtlc.cli.paper.StepCommand;
import gtlc.cli.paper.TypesCommand;
import gtlc.cli.program.CheckCommand;
import gtlc.cli.program.CompileCommand;
import gtlc.cli.program.InterpretCommand;
import gtlc.cli.program.RunCommand;
import gtlc.cli.program.ShowCommand;
import gtlc.cli.repl.ReplCommand;
import gtlc.cli.shell.Terminal;
import gtlc.cli.testing.DifftestCommand;
import gtlc.cli.testing.GenerateCommand;
import gtlc.cli.testing.GuaranteeCommand;
import gtlc.cli.testing.ShrinkCommand;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The top-level command, and the table of those under it. A command is a class with picocli's
 * annotations and a constructor that takes the {@link Terminal}.
 */
@Command(
    name = "gtlc",
    synopsisSubcommandLabel = "COMMAND",
    description = "A compiler from the gradually typed lambda calculus to JVM bytecode.",
    footer = {
      "",
      "Exit status: 0 finished, 1 blame, 2 wrong command line or unreadable file,",
      "3 program rejected, 4 run-time error, 5 inconclusive, 70 bug in gtlc.",
      "",
      "`gtlc COMMAND --help` describes a command."
    })
final class Commands {
  /** In the order in which the help lists them. */
  private static final List<Map.Entry<String, Class<?>>> TABLE =
      List.of(
          Map.entry("run", RunCommand.class),
          Map.entry("compile", CompileCommand.class),
          Map.entry("interpret", InterpretCommand.class),
          Map.entry("repl", ReplCommand.class),
          Map.entry("step", StepCommand.class),
          Map.entry("types", TypesCommand.class),
          Map.entry("precision", PrecisionCommand.class),
          Map.entry("relate", RelateCommand.class),
          Map.entry("check", CheckCommand.class),
          Map.entry("profile", ProfileCommand.class),
          Map.entry("bench", BenchCommand.class),
          Map.entry("difftest", DifftestCommand.class),
          Map.entry("guarantee", GuaranteeCommand.class),
          Map.entry("generate", GenerateCommand.class),
          Map.entry("shrink", ShrinkCommand.class),
          Map.entry("show", ShowCommand.class));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static {
    // No option has such a type, and picocli would load and initialise each of them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private Commands() {}

  /**
   * The model of the command that the arguments name, or of all if they name none. Reading the
   * annotations of every command would cost more than compiling a small program.
   */
  static CommandLine forArguments(Terminal terminal, String... arguments) {
    List<Map.Entry<String, Class<?>>> wanted = TABLE;
    for (Map.Entry<String, Class<?>> command : TABLE) {
      if (arguments.length > 0 && command.getKey().equals(arguments[0])) {
        wanted = List.of(command);
      }
    }
    CommandLine commandLine = new CommandLine(new Commands(), new Factory(terminal));
    for (Map.Entry<String, Class<?>> command : wanted) {
      commandLine.addSubcommand(command.getKey(), command.getValue());
    }
    return commandLine.setExpandAtFiles(false);
  }

  private record Factory(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      try {
        return type.getDeclaredConstructor(Terminal.class).newInstance(terminal);
      } catch (NoSuchMethodException notACommand) {
        return CommandLine.defaultFactory().create(type);
      }
    }
  }
}
