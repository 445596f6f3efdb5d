package gtlc.castinsert.lint;

import gtlc.castinsert.lint.Lint.Violation;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Types;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Checks that a mark holds its cast's expansion, up to the names of variables and the choice of
 * which closed lambdas are named as helpers. That choice follows the graphs of the two types, and
 * one type has many graphs. See Note [Helper casts].
 */
final class Marks {
  private record Pair(Term expected, Term actual) {}

  private final Term.CastLambda mark;
  private final Map<Variable, Term> helpers = new HashMap<>();
  private final Deque<Pair> closedFunctions = new ArrayDeque<>();

  /** For each of the mark's closed lambdas, the expected ones that it has been compared with. */
  private final IdentityHashMap<Term, Set<Term>> compared = new IdentityHashMap<>();

  private Marks(Term.CastLambda mark) {
    this.mark = mark;
  }

  /** The mark's two types must be consistent. */
  static void check(Term.CastLambda mark) {
    new Marks(mark).compareWith(Casts.expansion(mark.from(), mark.to(), mark.label()));
  }

  private void compareWith(Term expansion) {
    closedFunctions.add(new Pair(withoutHelpers(expansion), withoutHelpers(mark.expansion())));
    while (!closedFunctions.isEmpty()) {
      Pair pair = closedFunctions.remove();
      Term expected = resolve(pair.expected());
      Term actual = resolve(pair.actual());
      Set<Term> partners =
          compared.computeIfAbsent(
              actual, unseen -> Collections.newSetFromMap(new IdentityHashMap<>(1)));
      if (partners.add(expected)) {
        compare(expected, actual, new HashMap<>());
      }
    }
    for (Term.Let helper : helpersOf(mark.expansion())) {
      require(compared.containsKey(helper.value()), helper.value());
    }
  }

  private static List<Term.Let> helpersOf(Term expansion) {
    return expansion instanceof Term.Block block
            && block.statements().size() == 1
            && block.statements().get(0) instanceof Term.Letrec letrec
        ? letrec.bindings()
        : List.of();
  }

  private Term withoutHelpers(Term expansion) {
    List<Term.Let> bindings = helpersOf(expansion);
    bindings.forEach(binding -> helpers.put(binding.variable(), binding.value()));
    return bindings.isEmpty() ? expansion : ((Term.Block) expansion).result();
  }

  private Term resolve(Term function) {
    return function instanceof Term.Use use
        ? helpers.getOrDefault(use.variable(), function)
        : function;
  }

  /** The renaming takes each expected variable in scope to the mark's. */
  private void compare(Term expected, Term actual, Map<Variable, Variable> renaming) {
    if (expected instanceof Term.Use e && actual instanceof Term.Use a) {
      require(a.variable().equals(renaming.get(e.variable())), actual);
    } else if (expected instanceof Term.Lambda e && actual instanceof Term.Lambda a) {
      require(e.parameters().size() == a.parameters().size(), actual);
      for (int i = 0; i < e.parameters().size(); i++) {
        require(Types.same(e.parameters().get(i).type(), a.parameters().get(i).type()), actual);
        renaming.put(e.parameters().get(i), a.parameters().get(i));
      }
      compare(e.body(), a.body(), renaming);
    } else if (expected instanceof Term.Apply e && actual instanceof Term.Apply a) {
      if (resolve(e.callee()) instanceof Term.Lambda) {
        closedFunctions.add(new Pair(e.callee(), a.callee()));
      } else {
        compare(e.callee(), a.callee(), renaming);
      }
      compareAll(e.arguments(), a.arguments(), actual, renaming);
    } else if (expected instanceof Term.Inject e && actual instanceof Term.Inject a) {
      require(e.ground().equals(a.ground()), actual);
      compare(e.operand(), a.operand(), renaming);
    } else if (expected instanceof Term.Project e && actual instanceof Term.Project a) {
      require(e.ground().equals(a.ground()) && sameLabel(e.label(), a.label()), actual);
      compare(e.operand(), a.operand(), renaming);
    } else if (expected instanceof Term.Tuple e && actual instanceof Term.Tuple a) {
      compareAll(e.fields(), a.fields(), actual, renaming);
    } else if (expected instanceof Term.Field e && actual instanceof Term.Field a) {
      require(e.index() == a.index(), actual);
      compare(e.tuple(), a.tuple(), renaming);
    } else if (expected instanceof Term.Guard e && actual instanceof Term.Guard a) {
      compare(e.store(), a.store(), renaming);
      closedFunctions.add(new Pair(e.read(), a.read()));
      closedFunctions.add(new Pair(e.write(), a.write()));
    } else {
      require(false, actual);
    }
  }

  private void compareAll(
      List<Term> expected, List<Term> actual, Term whole, Map<Variable, Variable> renaming) {
    require(expected.size() == actual.size(), whole);
    for (int i = 0; i < expected.size(); i++) {
      compare(expected.get(i), actual.get(i), renaming);
    }
  }

  /** Whether blame on the two reads the same. */
  private static boolean sameLabel(Label a, Label b) {
    Span s = a.span();
    Span t = b.span();
    return a.negated() == b.negated()
        && Objects.equals(a.text(), b.text())
        && s.line() == t.line()
        && s.column() == t.column()
        && s.source().name().equals(t.source().name());
  }

  private void require(boolean matches, Term actual) {
    if (!matches) {
      throw new Violation(
          "⊢cast",
          actual,
          "the marked term is not the expansion of the cast from "
              + (CastPrinter.print(mark.from()) + " to " + CastPrinter.print(mark.to()))
              + " with the mark's label");
    }
  }
}
