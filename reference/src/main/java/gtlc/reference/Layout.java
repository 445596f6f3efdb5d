package gtlc.reference;

import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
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
    private final @Nullable CastSides cast;
    private int size;

    private Region(@Nullable CastSides cast) {
      this.cast = cast;
    }

    /** The cast whose expansion this region is in, if any. */
    @Nullable CastSides cast() {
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
  private final IdentityHashMap<Term, CastSides> casts = new IdentityHashMap<>();
  private final Deque<Visit> pending = new ArrayDeque<>();

  private final Region topLevel = new Region(null);

  /** The region of the program, or of all the programs that one interpreter has run. */
  Region topLevel() {
    return topLevel;
  }

  void add(Term program) {
    pending.push(new Visit(program, topLevel));
    visitPending();
  }

  Slot slot(Variable variable) {
    return Objects.requireNonNull(slots.get(variable), variable.name());
  }

  /** The region of a cast's expansion, which is not built or laid out until the cast runs. */
  Region expansion(Term.CastLambda cast, CastSides sides) {
    if (!regions.containsKey(cast)) {
      open(cast, sides, List.of(), cast.expansion());
      visitPending();
    }
    return region(cast);
  }

  /** The region that a lambda or a loop opens. */
  Region region(Term owner) {
    return Objects.requireNonNull(regions.get(owner));
  }

  /** The cast that a projection or a tightening is a part of, or null if it stands alone. */
  @Nullable CastSides castAround(Term check) {
    return casts.get(check);
  }

  private void open(Term owner, @Nullable CastSides cast, List<Variable> parameters, Term body) {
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

  private void visitPending() {
    while (!pending.isEmpty()) {
      Visit next = pending.pop();
      next.term().accept(new Placement(next.region()));
    }
  }

  /** Gives slots to what a term binds, and leaves its subterms pending. */
  private final class Placement implements Term.Visitor<Void> {
    private final Region region;

    Placement(Region region) {
      this.region = region;
    }

    @Override
    public Void visit(Term.Use use) {
      return null;
    }

    @Override
    public Void visit(Term.Constant constant) {
      return null;
    }

    @Override
    public Void visit(Term.Lambda lambda) {
      open(lambda, region.cast, lambda.parameters(), lambda.body());
      return null;
    }

    @Override
    public Void visit(Term.Apply apply) {
      return later(Terms.children(apply));
    }

    @Override
    public Void visit(Term.Inject inject) {
      return later(Terms.children(inject));
    }

    @Override
    public Void visit(Term.Project project) {
      return check(project);
    }

    @Override
    public Void visit(Term.Tighten tighten) {
      return check(tighten);
    }

    private Void check(Term check) {
      if (region.cast != null) {
        casts.put(check, region.cast);
      }
      return later(Terms.children(check));
    }

    @Override
    public Void visit(Term.Blame blame) {
      return null;
    }

    @Override
    public Void visit(Term.CastLambda cast) {
      return null;
    }

    @Override
    public Void visit(Term.Guard guard) {
      return later(Terms.children(guard));
    }

    @Override
    public Void visit(Term.ProjectField field) {
      return later(Terms.children(field));
    }

    @Override
    public Void visit(Term.Block block) {
      for (Term.Statement statement : block.statements()) {
        Terms.variables(statement).forEach(variable -> bind(variable, region));
      }
      return later(Terms.children(block));
    }

    @Override
    public Void visit(Term.If branch) {
      return later(Terms.children(branch));
    }

    @Override
    public Void visit(Term.Switch branch) {
      return later(Terms.children(branch));
    }

    @Override
    public Void visit(Term.Repeat loop) {
      open(loop, region.cast, List.of(loop.index(), loop.accumulator()), loop.body());
      return later(List.of(loop.from(), loop.below(), loop.start()));
    }

    @Override
    public Void visit(Term.PrimitiveCall call) {
      return later(Terms.children(call));
    }

    @Override
    public Void visit(Term.Tuple tuple) {
      return later(Terms.children(tuple));
    }

    @Override
    public Void visit(Term.Field field) {
      return later(Terms.children(field));
    }

    @Override
    public Void visit(Term.Store store) {
      return later(Terms.children(store));
    }

    private Void later(List<Term> terms) {
      for (Term term : terms) {
        pending.push(new Visit(term, region));
      }
      return null;
    }
  }
}
