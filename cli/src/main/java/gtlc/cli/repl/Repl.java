package gtlc.cli.repl;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.Attempt;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.Language;
import gtlc.driver.Loader;
import gtlc.driver.Session;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Source;
import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.launch.Interruption;
import gtlc.runtime.outcome.Outcome;
import java.io.IOException;
import java.io.InputStream;

/** Answers entries until the input ends. Whatever goes wrong ends only the entry. */
public final class Repl {
  private static final int MOST_STEPS = 1_000;

  private final WatchedOutput output;
  private final Terminal terminal;
  private final Session session;
  private final Lines lines;
  private final ForwardReferences forwardReferences = new ForwardReferences();
  private int entries;
  private volatile boolean hasQuit;

  public Repl(Terminal terminal, Session session, Lines lines) {
    this.output = new WatchedOutput(terminal.out());
    this.terminal =
        new Terminal(
            terminal.in(), output, terminal.err(), terminal.interactive(), terminal.colour());
    this.session = session;
    this.lines = lines;
  }

  /** Gives the exit status. To interrupt the calling thread ends the current entry. */
  public int run() {
    while (!hasQuit && output.failure() == null) {
      try {
        Thread.interrupted();
        String entry = lines.entry();
        if (entry == null) {
          break;
        }
        enter(entry);
      } catch (Interruption atThePrompt) {
        // What had been typed is dropped.
      }
    }
    IOException failure = output.failure();
    return failure == null ? ExitStatus.OK : new OutputFailure(failure).outcome().exitStatus();
  }

  void enter(String entry) {
    var unused = Attempt.status(terminal, () -> answerUnlessInterrupted(entry));
  }

  private int answerUnlessInterrupted(String entry) {
    try {
      Driver.interruptibly(
          () -> {
            answer(entry);
            return true;
          });
    } catch (Interruption interruption) {
      Thread.interrupted();
      // A terminal has echoed the key, and has not ended that line.

      terminal.print(lines.isInteractive() ? "\n" : "");
      terminal.note("interrupted");
    }
    return ExitStatus.OK;
  }

  private void answer(String entry) {
    String word = Directive.firstWord(entry);
    Directive directive = Directive.heading(entry);
    if (directive != null) {
      obey(directive, entry.strip().substring(word.length()).strip());
    } else if (word.startsWith(":")) {
      throw CommandFailure.usage(
          "there is no command " + Printable.quote(word), ":help lists the commands");
    } else if (!entry.isBlank()) {
      entries++;
      run(SourceFiles.accepted(terminal, forwardReferences.check(entry, this::checkText)));
    }
  }

  private void obey(Directive directive, String operand) {
    if (directive.needsOperand() && operand.isEmpty()) {
      throw CommandFailure.usage("the command is " + directive.usage());
    }
    switch (directive) {
      case TYPE -> terminal.print(check(operand).types());
      case CAST -> terminal.print(check(operand).casts());
      case STEP -> report(check(operand).trace(input(), output, MOST_STEPS));
      case LOAD -> run(load(operand.replaceFirst("^\"(.*)\"$", "$1")));
      case CASTS -> chooseCasts(operand);
      case HELP -> terminal.print(Directive.help());
      case QUIT -> hasQuit = true;
    }
  }

  private Session.Entry check(String operand) {
    entries++;
    return SourceFiles.accepted(terminal, checkText(operand));
  }

  /** A module that is typed in finds its imports in the current directory. */
  private Checked<Session.Entry> checkText(String text) {
    Source source = Source.of("<entry " + entries + ">", text);
    return session.check(Loader.onDisk(source, SourceFiles.location(SourceFiles.STANDARD_STREAM)));
  }

  private Session.Entry load(String file) {
    if (file.equals(SourceFiles.STANDARD_STREAM)) {
      throw CommandFailure.usage("standard input holds the entries, and cannot be loaded");
    }
    String path =
        file.startsWith("~/") ? System.getProperty("user.home") + file.substring(1) : file;
    return SourceFiles.load(
        terminal,
        path,
        sources -> {
          if (Language.of(sources.main()) == Language.CAST) {
            throw CommandFailure.usage(
                file + " is in the cast calculus, and the REPL reads the surface language",
                "`gtlc run` and `gtlc step` take a .cast file");
          }
          return session.checkFile(sources);
        });
  }

  private void run(Session.Entry entry) {
    if (report(entry.run(input(), output)) && lines.isInteractive()) {
      terminal.print(entry.definitionTypes());
    }
  }

  private void chooseCasts(String name) {
    Strategy strategy =
        name.isEmpty()
            ? session.strategy()
            : Strategy.named(name)
                .orElseThrow(
                    () ->
                        CommandFailure.usage(
                            ":casts needs one of "
                                + Strategy.names()
                                + ", but got "
                                + Printable.quote(name)));
    if (strategy != session.strategy() && !report(session.switchTo(strategy))) {
      terminal.note(
          "that definition fails under " + strategy + ", so the casts stay " + session.strategy());
    } else if (name.isEmpty()) {
      terminal.print(
          "The casts are " + strategy + ". The strategies are " + Strategy.names() + ".\n");
    } else if (lines.isInteractive()) {
      terminal.print("The casts are " + strategy + ".\n");
    }
  }

  private InputStream input() {
    return new ProgramInput(
        () -> {
          endLine();
          return lines.programInput();
        });
  }

  /** Says whether the run finished. */
  private boolean report(Outcome outcome) {
    if (outcome instanceof Outcome.Exhausted end && end.resource() == Outcome.Resource.TIME) {
      throw Interruption.create();
    }
    endLine();
    return terminal.report(outcome) == ExitStatus.OK;
  }

  /** What a script gets is just what its entries print. */
  private void endLine() {
    if (lines.isInteractive() && output.isInLine()) {
      terminal.print("\n");
    }
  }
}
