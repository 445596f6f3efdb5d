package gtlc.castinsert.lint;

import gtlc.castinsert.lint.Lint.Violation;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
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
  private final Casts casts;
  private final Map<Variable, Term> helpers = new HashMap<>();
  private final Deque<Pair> closedFunctions = new ArrayDeque<>();

  /** For each of the mark's closed lambdas, the expected ones that it has been compared with. */
  private final IdentityHashMap<Term, Set<Term>> compared = new IdentityHashMap<>();

  private Marks(Term.CastLambda mark, Casts casts) {
    this.casts = casts;
    this.mark = mark;
  }

  /** The mark's two types must be consistent. */
  static void check(Term.CastLambda mark, Casts casts) {
    new Marks(mark, casts).compareWith(casts.expansion(mark.from(), mark.to(), mark.label()));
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
    require(
        expected.getClass() == actual.getClass()
            && expected.accept(new Comparison(actual, renaming)),
        actual);
  }

  /** Compares an expected term with one of its own kind. Only some kinds occur in an expansion. */
  private final class Comparison implements Term.Visitor<Boolean> {
    private final Term actual;
    private final Map<Variable, Variable> renaming;

    Comparison(Term actual, Map<Variable, Variable> renaming) {
      this.actual = actual;
      this.renaming = renaming;
    }

    @Override
    public Boolean visit(Term.Use use) {
      return ((Term.Use) actual).variable().equals(renaming.get(use.variable()));
    }

    @Override
    public Boolean visit(Term.Lambda lambda) {
      List<Variable> parameters = ((Term.Lambda) actual).parameters();
      if (parameters.size() != lambda.parameters().size()) {
        return false;
      }
      for (int i = 0; i < parameters.size(); i++) {
        Variable expected = lambda.parameters().get(i);
        if (!casts.vanishes(expected.type(), parameters.get(i).type())) {
          return false;
        }
        renaming.put(expected, parameters.get(i));
      }
      return sameChildren(lambda);
    }

    @Override
    public Boolean visit(Term.Apply apply) {
      Term.Apply other = (Term.Apply) actual;
      if (resolve(apply.callee()) instanceof Term.Lambda) {
        closedFunctions.add(new Pair(apply.callee(), other.callee()));
      } else {
        compare(apply.callee(), other.callee(), renaming);
      }
      return sameTerms(apply.arguments(), other.arguments());
    }

    @Override
    public Boolean visit(Term.Inject inject) {
      return inject.ground().equals(((Term.Inject) actual).ground()) && sameChildren(inject);
    }

    @Override
    public Boolean visit(Term.Project project) {
      Term.Project other = (Term.Project) actual;
      return project.ground().equals(other.ground())
          && sameLabel(project.label(), other.label())
          && sameChildren(project);
    }

    @Override
    public Boolean visit(Term.Guard guard) {
      Term.Guard other = (Term.Guard) actual;
      compare(guard.store(), other.store(), renaming);
      closedFunctions.add(new Pair(guard.read(), other.read()));
      closedFunctions.add(new Pair(guard.write(), other.write()));
      return true;
    }

    @Override
    public Boolean visit(Term.Tighten tighten) {
      Term.Tighten other = (Term.Tighten) actual;
      return casts.vanishes(tighten.type(), other.type())
          && sameLabel(tighten.label(), other.label())
          && sameChildren(tighten);
    }

    @Override
    public Boolean visit(Term.Tuple tuple) {
      return sameChildren(tuple);
    }

    @Override
    public Boolean visit(Term.Field field) {
      return field.index() == ((Term.Field) actual).index() && sameChildren(field);
    }

    @Override
    public Boolean visit(Term.Constant constant) {
      return false;
    }

    @Override
    public Boolean visit(Term.Blame blame) {
      return false;
    }

    @Override
    public Boolean visit(Term.CastLambda nested) {
      return false;
    }

    @Override
    public Boolean visit(Term.ProjectField field) {
      return false;
    }

    @Override
    public Boolean visit(Term.Block block) {
      return false;
    }

    @Override
    public Boolean visit(Term.If choice) {
      return false;
    }

    @Override
    public Boolean visit(Term.Switch choice) {
      return false;
    }

    @Override
    public Boolean visit(Term.Repeat loop) {
      return false;
    }

    @Override
    public Boolean visit(Term.PrimitiveCall call) {
      return false;
    }

    @Override
    public Boolean visit(Term.Store store) {
      return false;
    }

    private boolean sameChildren(Term expected) {
      return sameTerms(Terms.children(expected), Terms.children(actual));
    }

    private boolean sameTerms(List<Term> expected, List<Term> found) {
      if (expected.size() != found.size()) {
        return false;
      }
      for (int i = 0; i < expected.size(); i++) {
        compare(expected.get(i), found.get(i), renaming);
      }
      return true;
    }
  }

  /** Whether blame on the two reads the same. */
  private static boolean sameLabel(Label a, Label b) {
    Span s = a.span();
    Span t = b.span();
    return a.negated() == b.negated()
        && Objects.equals(a.text(), b.text())
        && Objects.equals(a.boundary(), b.boundary())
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
