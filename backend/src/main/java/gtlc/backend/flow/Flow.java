package gtlc.backend.flow;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Numbered;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.core.TypeTags;
import gtlc.frontend.source.Span;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whole-program flow analysis: which ground types can reach each variable and each result.
 *
 * <p>A cast is a copy. Its two sides therefore share their families, which is why no cast converts
 * anything. At {@code -O0} the analysis still picks the layouts of structures, but assumes that any
 * ★ may hold every base type.
 */
public final class Flow {
  /** A cast or a projection of a field, with the pools before and after it. */
  public record CastUse(Core operator, Pool operand, Pool result) {}

  /** A form on a monotonic cell, with the pool of that cell and the pool of its last operand. */
  public record CellUse(Core.Store store, @Nullable Span span, Pool subject, Pool last) {
    public List<Family> families() {
      return subject.families(store.tag());
    }
  }

  final FlowGraph graph = new FlowGraph();
  private final Level level;
  private final SideTable<Pool> pools = new SideTable<>();
  private final SideTable<Definition<Core>> definitions = new SideTable<>();
  private final SideTable<Pool> closures = new SideTable<>();
  private final List<Definition<Core>> reached = new ArrayList<>();
  private final List<CastUse> casts = new ArrayList<>();
  private final List<CellUse> cells = new ArrayList<>();
  final IdentityHashMap<Do<Core>, Family> tuples = new IdentityHashMap<>();

  Flow(CoreProgram program, Level level) {
    this.level = level;
    define(program.main());
    reach(program.main().symbol());
    // A function adds its flows once it is mentioned, so dead code widens nothing.
    Constraints constraints = new Constraints(this);
    for (int i = 0; i < reached.size(); i++) {
      Definition<Core> function = reached.get(i);
      constraints.block(function.body(), result(function.symbol()));
    }
    graph.solve();
  }

  public Level level() {
    return level;
  }

  public Pool of(Atom atom) {
    return atom instanceof Var variable
        ? pools.require(variable)
        : graph.base(StaticType.of(atom).tag());
  }

  public Pool result(Symbol function) {
    return pools.require(function);
  }

  /** Whether the program mentions the function or, for a variable, the function that binds it. */
  public boolean isReached(Numbered thing) {
    return pools.has(thing);
  }

  /** The family that the function joins as a value, if it is ever used as one. */
  public @Nullable Family closureFamily(Symbol function) {
    Pool pool = closures.get(function);
    return pool == null ? null : pool.family(pool.filter);
  }

  /** The family of the tuples that an operation makes. */
  public Family made(Do<Core> tuple) {
    return Objects.requireNonNull(tuples.get(tuple)).root();
  }

  /** All that the program has with this tag. */
  public List<Family> families(int tag) {
    Set<Family> roots = new LinkedHashSet<>();
    graph.made.getOrDefault(tag, List.of()).forEach(family -> roots.add(family.root()));
    return List.copyOf(roots);
  }

  public Kin kin() {
    return new Kin(graph.meetings);
  }

  public List<CastUse> casts() {
    return casts;
  }

  public List<CellUse> cells() {
    return cells;
  }

  List<Definition<Core>> functions() {
    return reached;
  }

  /** The pools of the parameters, and then that of the result. */
  List<Pool> signature(Definition<Core> function) {
    return Lists.concat(
        Lists.map(function.parameters(), this::of), List.of(result(function.symbol())));
  }

  /** Makes the analysis hold for the program in which one function is mentioned for another. */
  void redirect(Symbol from, Symbol to) {
    List<Var> given = reach(from).parameters();
    List<Var> taken = reach(to).parameters();
    for (int i = 0; i < given.size(); i++) {
      graph.connect(of(given.get(i)), of(taken.get(i)));
    }
    graph.connect(result(to), result(from));
    if (closures.has(from)) {
      graph.connect(closure(to), closure(from));
    }
  }

  void define(Definition<Core> function) {
    definitions.put(function.symbol(), function);
  }

  Definition<Core> definition(Symbol symbol) {
    return definitions.require(symbol);
  }

  Definition<Core> reach(Symbol symbol) {
    Definition<Core> function = definition(symbol);
    if (!isReached(symbol)) {
      pools.put(symbol, ofType(StaticType.resultOf(symbol)));
      function.parameters().forEach(this::declare);
      reached.add(function);
    }
    return function;
  }

  Pool declare(Var variable) {
    Pool pool = ofType(StaticType.of(variable));
    pools.put(variable, pool);
    return pool;
  }

  /** The pool of just this function as a value. */
  Pool closure(Symbol symbol) {
    Pool pool = closures.get(symbol);
    if (pool == null) {
      List<Var> parameters = reach(symbol).parameters();
      Family family = new Family(Tags.function(parameters.size()));
      for (int i = 0; i < parameters.size(); i++) {
        graph.connect(family.part(i), of(parameters.get(i)));
      }
      graph.connect(result(symbol), family.outgoing());
      pool = new Pool(family.tag());
      graph.make(family, pool);
      closures.put(symbol, pool);
    }
    return pool;
  }

  /** A new pool that lets in only what the type allows. */
  Pool ofType(StaticType type) {
    if (Tags.isBase(type.tag())) {
      return graph.base(type.tag());
    }
    Pool pool = new Pool(type.tag());
    if (type.tag() == TypeTags.ANY && level == Level.O0) {
      for (int base = 0; Tags.isBase(base); base++) {
        pool.baseTags |= 1 << base;
      }
    }
    return pool;
  }
}
