package gtlc.cli.program;

import picocli.CommandLine.Command;

@Command(
    name = "show",
    synopsisSubcommandLabel = "STAGE",
    commandListHeading = "Stages:%n",
    description = "Print a program at one stage of compilation.",
    subcommands = {
      ShowCastCommand.class,
      ShowTypesCommand.class,
      ShowOptimizedCommand.class,
      ShowIrCommand.class,
      ShowBytecodeCommand.class
    })
public final class ShowCommand {}
