package gtlc.reference;

import gtlc.castinsert.term.Term;
import gtlc.frontend.tree.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable a slot, so that a lookup does not search through the definitions.
 *
 * <p>A region is code that runs at most once each time it is entered: the program, the expansion of
 * a cast, or the body of a lambda or a loop. All the variables that a region binds, however deeply
 * its blocks nest, therefore fit in one {@link Environment}.
 */
final class Layout {
  /** The slots of one region. The parameters come first. */
  static final class Region {
    private final Term.@Nullable CastLambda cast;
    private int size;

    private Region(Term.@Nullable CastLambda cast) {
      this.cast = cast;
    }

    /** The cast whose expansion this region is in, if any. */
    Term.@Nullable CastLambda cast() {
      return cast;
    }

    int size() {
      return size;
    }
  }

  record Slot(Region region, int index) {}

  private record Visit(Term term, Region region) {}

  private final IdentityHashMap<Variable, Slot> slots = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Region> regions = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Term.CastLambda> casts = new IdentityHashMap<>();
  private final Deque<Visit> pending = new ArrayDeque<>();

  Layout(Term program) {
    open(program, null, List.of(), program);
    while (!pending.isEmpty()) {
      Visit next = pending.pop();
      visit(next.term(), next.region());
    }
  }

  Slot slot(Variable variable) {
    return Objects.requireNonNull(slots.get(variable), variable.name());
  }

  /** The region that the program, a cast, a lambda or a loop opens. */
  Region region(Term owner) {
    return Objects.requireNonNull(regions.get(owner));
  }

  /** The cast that this projection is a part of, or null if it stands alone. */
  Term.@Nullable CastLambda castAround(Term.Project projection) {
    return casts.get(projection);
  }

  private void open(
      Term owner, Term.@Nullable CastLambda cast, List<Variable> parameters, Term body) {
    Region region = new Region(cast);
    // Several casts may share one closed term.
    if (regions.putIfAbsent(owner, region) == null) {
      parameters.forEach(parameter -> bind(parameter, region));
      pending.push(new Visit(body, region));
    }
  }

  private void bind(Variable variable, Region region) {
    slots.put(variable, new Slot(region, region.size++));
  }

  private void visit(Term term, Region region) {
    for (int i = 0; i < Operands.count(term); i++) {
      later(Operands.get(term, i), region);
    }
    Term operand = Operands.sole(term);
    if (operand != null) {
      later(operand, region);
    }
    if (term instanceof Term.Project && region.cast != null) {
      casts.put(term, region.cast);
    } else if (term instanceof Term.Lambda lambda) {
      open(lambda, region.cast, lambda.parameters(), lambda.body());
    } else if (term instanceof Term.Repeat loop) {
      open(loop, region.cast, List.of(loop.index(), loop.accumulator()), loop.body());
    } else if (term instanceof Term.CastLambda cast) {
      open(cast, region.cast == null ? cast : region.cast, List.of(), cast.expansion());
    } else if (term instanceof Term.If branch) {
      later(branch.then(), region);
      later(branch.otherwise(), region);
    } else if (term instanceof Term.Switch branch) {
      branch.arms().forEach(arm -> later(arm.body(), region));
      later(branch.otherwise(), region);
    } else if (term instanceof Term.Block block) {
      block.statements().forEach(statement -> visitStatement(statement, region));
      later(block.result(), region);
    }
  }

  private void visitStatement(Term.Statement statement, Region region) {
    if (statement instanceof Term.Let let) {
      bind(let.variable(), region);
      later(let.value(), region);
    } else if (statement instanceof Term.Letrec letrec) {
      letrec.bindings().forEach(binding -> visitStatement(binding, region));
    } else if (statement instanceof Term.Effect effect) {
      later(effect.term(), region);
    } else {
      later(((Term.Print) statement).value(), region);
    }
  }

  private void later(Term term, Region region) {
    pending.push(new Visit(term, region));
  }
}
