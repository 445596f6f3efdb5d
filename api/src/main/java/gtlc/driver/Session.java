package gtlc.driver;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.check.Definitions;
import gtlc.frontend.derive.DefinitionTypes;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.reference.paper.reduction.Stepper;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Text;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The driver for a REPL. Each entry goes through the stages that a file does, and runs in the
 * reference interpreter, among the definitions of the entries before it.
 */
public final class Session {
  private final Definitions definitions = new Definitions();
  private History history;

  public Session(Strategy strategy) {
    this.history = new History(strategy);
  }

  /** Checks what was typed. Nothing changes until the entry is run. */
  public Checked<Entry> check(Sources typed) {
    return inTurn(() -> definitions.check(typed)).map(Entry::new);
  }

  /** Checks a program by itself. To run it adds what is in scope at the end of its main file. */
  public Checked<Entry> checkFile(Sources file) {
    return inTurn(() -> definitions.checkFile(file)).map(Entry::new);
  }

  /** Text that has passed the type checker. */
  public final class Entry {
    private final Definitions.Entry checked;

    private Entry(Definitions.Entry checked) {
      this.checked = checked;
    }

    /** Runs the forms up to the first that fails, and keeps the definitions that were made. */
    public Outcome run(InputStream input, OutputStream output) {
      return inTurn(
          () -> {
            Set<Variable> made = new HashSet<>();
            try {
              return run(new RecordedInput(input), output, made);
            } finally {
              definitions.keep(checked, made);
            }
          });
    }

    private Outcome run(RecordedInput input, OutputStream output, Set<Variable> made) {
      Program program = checked.program();
      Console console = new Console(input, output);
      Outcome outcome = new Outcome.Finished();
      for (Program.Form form : program.forms()) {
        outcome = history.run(program.withForms(List.of(form)), console, input);
        if (!(outcome instanceof Outcome.Finished)) {
          break;
        }
        form.bindings().forEach(binding -> made.add(binding.variable()));
      }
      return console.withWarning(outcome, program.source().name());
    }

    /** A line for each expression, and for each name that is defined. */
    public String types() {
      return types(form -> true);
    }

    /** Only the lines of the names that the main file defines. */
    public String definitionTypes() {
      Source main = checked.program().source();
      return types(
          form ->
              form.bindings().stream()
                  .anyMatch(binding -> binding.variable().span().source().equals(main)));
    }

    private String types(Predicate<Program.Form> isShown) {
      return inTurn(
          () ->
              checked.program().forms().stream()
                  .filter(isShown)
                  .map(form -> DefinitionTypes.of(form, definitions.typeNames()))
                  .collect(Collectors.joining()));
    }

    /** The entry in the cast calculus, without labels. */
    public String casts() {
      return inTurn(
          () ->
              history.translate(checked.program()).statements().stream()
                  .map(Session::print)
                  .collect(Collectors.joining()));
    }

    /**
     * Writes the reduction sequence. It works on a copy of the session's state, and defines
     * nothing.
     */
    public Outcome trace(InputStream input, OutputStream output, long steps) {
      return inTurn(
          () -> {
            CastProgram term = history.translate(checked.program());
            return Stepper.trace(history.before(term), term, input, output, steps);
          });
    }
  }

  private static String print(Term.Statement statement) {
    List<Variable> variables = Terms.variables(statement);
    List<Term> terms = Terms.children(statement);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < terms.size(); i++) {
      String text = CastPrinter.print(terms.get(i));
      out.append(
          variables.isEmpty()
              ? text + "\n"
              : Text.revealed(variables.get(i).name()) + " =\n" + text.indent(2));
    }
    return out.toString();
  }

  public Strategy strategy() {
    return history.strategy();
  }

  /**
   * Goes on under another strategy, with the same definitions: see Note [Replaying a session]. If
   * one of them fails under it, nothing changes and that is the outcome.
   */
  public Outcome switchTo(Strategy strategy) {
    return inTurn(
        () -> {
          History other = new History(strategy);
          Outcome failure = history.replayIn(other);
          history = failure == null ? other : history;
          return failure == null ? new Outcome.Finished() : failure;
        });
  }

  /** For completion. */
  public SortedSet<String> namesInScope() {
    return inTurn(definitions::namesInScope);
  }

  /**
   * How many more brackets a text opens than it closes. Empty if it ends in a string or a comment.
   */
  public static OptionalInt openBrackets(String text) {
    return DataBuilder.openBrackets(Source.of("", text));
  }

  /** Work that was interrupted may take a moment to stop, and the next must wait for it. */
  private <T> T inTurn(Supplier<T> work) {
    return DeepStack.call(
        () -> {
          synchronized (this) {
            return work.get();
          }
        });
  }
}
