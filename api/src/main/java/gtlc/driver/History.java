package gtlc.driver;

import gtlc.castinsert.insert.CastInsertion;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.reference.Interpreter;
import gtlc.reference.paper.reduction.Replay;
import gtlc.runtime.io.Console;
import gtlc.runtime.launch.DeepThread;
import gtlc.runtime.outcome.Outcome;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@link Session} under one strategy, and the forms that made them.
 *
 * <p>Note [Replaying a session]. Another strategy holds its values in another way, and the stepper
 * holds them in the term. So both work out the session's state afresh, from its definitions and
 * from the expressions that touched a cell or the input. They get the input that was recorded and
 * their output is dropped, so no effect is seen twice. A form that did not finish is not replayed.
 */
final class History {
  private static final Set<Primitive> STATEFUL_PRIMITIVES =
      EnumSet.of(
          Primitive.READ_INT, Primitive.READ_FLOAT, Primitive.READ_BOOL, Primitive.READ_CHAR);

  private final Strategy strategy;
  private final CastInsertion insertion;
  private final Interpreter interpreter = new Interpreter();
  private final List<Past> past = new ArrayList<>();

  /** For each variable of the cast terms, the number of the form that defined it. */
  private final Map<Variable, Integer> definers = new HashMap<>();

  /** A program of one form that has run to its end. The forms of one entry share their input. */
  private record Past(Program form, Term.Statement statement, RecordedInput input, Needs needs) {}

  /**
   * The earlier forms that some terms mention, and whether they or those use a cell or the input.
   */
  private final class Needs {
    private final BitSet forms = new BitSet();
    private boolean isStateful;

    Needs(List<Term.Statement> statements) {
      statements.forEach(statement -> Terms.children(statement).forEach(this::add));
      isStateful |= mentionsState();
    }

    private void add(Term term) {
      Integer definer = term instanceof Term.Use use ? definers.get(use.variable()) : null;
      if (definer != null) {
        forms.set(definer);
      }
      isStateful |=
          term instanceof Term.Store
              || (term instanceof Term.PrimitiveCall call
                  && STATEFUL_PRIMITIVES.contains(call.primitive()));
      Terms.children(term).forEach(this::add);
    }

    boolean mentionsState() {
      return forms.stream().anyMatch(form -> past.get(form).needs.isStateful);
    }
  }

  History(Strategy strategy) {
    this.strategy = strategy;
    this.insertion = new CastInsertion(strategy);
  }

  Strategy strategy() {
    return strategy;
  }

  CastProgram translate(Program program) {
    return insertion.translate(program);
  }

  /** Runs a program of one form, whose console reads from this input. */
  Outcome run(Program form, Console console, RecordedInput input) {
    CastProgram term = translate(form);
    Outcome outcome = interpreter.run(term, console, Long.MAX_VALUE);
    Term.Statement statement = term.statements().get(0);
    Needs needs = new Needs(term.statements());
    if (outcome instanceof Outcome.Finished
        && (needs.isStateful || !Terms.variables(statement).isEmpty())) {
      Terms.variables(statement).forEach(variable -> definers.put(variable, past.size()));
      past.add(new Past(form, statement, input, needs));
    }
    return outcome;
  }

  /** Brings a new history to the same state. Gives how a definition failed there, if one did. */
  @Nullable Outcome replayIn(History other) {
    for (List<Past> entry : byEntry(past.stream())) {
      RecordedInput input = entry.get(0).input.again();
      Console console = new Console(input, OutputStream.nullOutputStream());
      for (Past each : entry) {
        Outcome outcome = other.run(each.form, console, input);
        DeepThread.poll();
        if (outcome.exitStatus() != 0 && !Terms.variables(each.statement).isEmpty()) {
          return outcome;
        }
      }
    }
    return null;
  }

  /** What the stepper must replay before this program. */
  List<Replay> before(CastProgram program) {
    Needs needs = new Needs(program.statements());
    boolean needsState = needs.mentionsState();
    BitSet wanted = needs.forms;
    for (int form = past.size() - 1; form >= 0; form--) {
      Needs own = past.get(form).needs;
      if (wanted.get(form) || (needsState && own.isStateful)) {
        wanted.set(form);
        wanted.or(own.forms);
      }
    }
    return byEntry(wanted.stream().mapToObj(past::get)).stream()
        .map(
            entry ->
                new Replay(
                    entry.stream().map(Past::statement).toList(), entry.get(0).input.again()))
        .toList();
  }

  private static Collection<List<Past>> byEntry(Stream<Past> forms) {
    return forms
        .collect(Collectors.groupingBy(Past::input, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
