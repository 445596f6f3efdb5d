package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Whole-program flow analysis: which ground types can reach each node and variable.
 *
 * <p>A cast is a copy. Its two sides therefore share their families, which is why no cast converts
 * anything. At {@code -O0} the analysis still picks the layouts of structures, but assumes that any
 * ★ may hold every base type.
 */
final class Flow {
  final Node program;
  final Level level;

  private final FlowGraph graph = new FlowGraph();
  private final IdentityHashMap<Node, Pool> nodes = new IdentityHashMap<>();
  private final Map<Local, Pool> locals = new HashMap<>();
  private final Map<Symbol, Definition> definitions = new HashMap<>();
  private final Map<Symbol, Pool> results = new HashMap<>();
  private final Map<Symbol, Pool> closures = new HashMap<>();
  private final List<Definition> reached = new ArrayList<>();
  private final List<Op> casts = new ArrayList<>();

  Flow(Node program, Level level) {
    this.program = program;
    this.level = level;
    visit(program);
    // A function adds its flows once it is mentioned, so dead code widens nothing.
    for (int i = 0; i < reached.size(); i++) {
      Definition function = reached.get(i);
      graph.connect(visit(function.body()), result(function.symbol()));
    }
    graph.solve();
  }

  Pool of(Node node) {
    return Objects.requireNonNull(nodes.get(node));
  }

  Pool of(Local local) {
    return Objects.requireNonNull(locals.get(local), local.name);
  }

  Pool result(Symbol function) {
    return Objects.requireNonNull(results.get(function), function.name);
  }

  boolean isReached(Symbol function) {
    return results.containsKey(function);
  }

  int nodeCount() {
    return nodes.size();
  }

  List<Definition> functions() {
    return reached;
  }

  /** The pools of the parameters, and then that of the result. */
  List<Pool> signature(Definition function) {
    return Nodes.concat(
        Nodes.map(function.parameters(), this::of), List.of(result(function.symbol())));
  }

  /** The family that the function joins as a value, if it is ever used as one. */
  @Nullable Family closureFamily(Symbol function) {
    Pool pool = closures.get(function);
    return pool == null ? null : pool.families.get(0).root();
  }

  /** Every cast and every projection of a field. */
  List<Op> casts() {
    return casts;
  }

  private Pool visit(Node node) {
    Pool pool = poolOf(node);
    nodes.put(node, pool);
    return pool;
  }

  private Pool poolOf(Node node) {
    if (node instanceof Constant constant) {
      return graph.base(Tags.of(constant.value()));
    } else if (node instanceof Read read) {
      return of(read.local());
    } else if (node instanceof Op op) {
      return operation(op, Nodes.map(op.operands(), this::visit));
    } else if (node instanceof Block block) {
      return block(block);
    } else if (node instanceof Call call) {
      List<Local> parameters = reach(call.function()).parameters();
      for (int i = 0; i < parameters.size(); i++) {
        graph.connect(visit(call.arguments().get(i)), of(parameters.get(i)));
      }
      return result(call.function());
    } else if (node instanceof Closure closure) {
      return closure(closure.function());
    } else if (node instanceof Repeat loop) {
      declare(loop.index());
      Pool accumulator = declare(loop.accumulator());
      visit(loop.from());
      visit(loop.below());
      graph.connect(visit(loop.start()), accumulator);
      graph.connect(visit(loop.body()), accumulator);
      return accumulator;
    }
    // A conditional: the first child chooses among the rest.
    List<Pool> children = Nodes.map(Nodes.children(node), this::visit);
    Pool join = new Pool(TypeTags.ANY);
    for (Pool arm : children.subList(1, children.size())) {
      graph.connect(arm, join);
    }
    return join;
  }

  private Pool block(Block block) {
    for (Step step : block.steps()) {
      if (step instanceof Let let) {
        Pool value = visit(let.value());
        if (let.local() != null) {
          locals.put(let.local(), value);
        }
      } else {
        for (Definition function : ((Define) step).group()) {
          definitions.put(function.symbol(), function);
        }
      }
    }
    return visit(block.result());
  }

  private Pool declare(Local local) {
    Pool pool = ofStaticTag(local.tag);
    locals.put(local, pool);
    return pool;
  }

  private Definition reach(Symbol symbol) {
    Definition function = Objects.requireNonNull(definitions.get(symbol), symbol.name);
    if (!isReached(symbol)) {
      results.put(symbol, new Pool(TypeTags.ANY));
      for (Local parameter : function.parameters()) {
        declare(parameter);
      }
      reached.add(function);
    }
    return function;
  }

  private Pool closure(Symbol symbol) {
    Pool pool = closures.get(symbol);
    if (pool == null) {
      List<Local> parameters = reach(symbol).parameters();
      Family family = new Family(Tags.function(parameters.size()));
      for (int i = 0; i < parameters.size(); i++) {
        graph.connect(family.part(i), of(parameters.get(i)));
      }
      graph.connect(result(symbol), family.outgoing());
      pool = graph.holding(family);
      closures.put(symbol, pool);
    }
    return pool;
  }

  private Pool operation(Op op, List<Pool> operands) {
    Node.Operator operator = op.operator();
    if (operator instanceof Operation.Compute compute) {
      return graph.base(TypeTags.of(compute.primitive().result()));
    } else if (operator instanceof Operation.Known known) {
      return narrow(operands.get(0), known.tag());
    } else if (operator instanceof Operation.Cast cast) {
      casts.add(op);
      Pool result = narrow(operands.get(0), TypeTags.of(cast.to()));
      // An injection has a pool of its own, so that reports can follow its values.
      return result.equals(operands.get(0)) ? copy(result, new Pool(TypeTags.ANY)) : result;
    } else if (operator instanceof Operation.Apply) {
      int tag = Tags.function(operands.size() - 1);
      return exchange(operands.get(0), tag, operands.subList(1, operands.size()));
    } else if (operator instanceof Operation.Store store) {
      return store(store, operands);
    } else if (operator instanceof Operation.EmptyBox box) {
      return allocate(Tags.BOX, ofStaticTag(box.contentTag()));
    } else if (operator instanceof Operation.MakeTuple) {
      Family family = new Family(Tags.tuple(operands.size()));
      for (int i = 0; i < operands.size(); i++) {
        graph.connect(operands.get(i), family.part(i));
      }
      return graph.holding(family);
    } else if (operator instanceof Operation.Print) {
      return graph.base(Tags.UNIT);
    }
    Pool result = new Pool(TypeTags.ANY);
    if (operator instanceof Operation.Field field) {
      watch(
          operands.get(0),
          Tags.tuple(field.width()),
          tuple -> graph.connect(tuple.part(field.index()), result));
    } else if (operator instanceof Operation.ProjectField field) {
      casts.add(op);
      graph.watch(
          operands.get(0),
          family -> {
            if (field.accepts(family.tag)) {
              graph.connect(family.part(field.index()), result);
            }
          });
    }
    return result;
  }

  private Pool store(Operation.Store store, List<Pool> operands) {
    Pool first = operands.get(0);
    Pool last = operands.get(operands.size() - 1);
    return switch (store.operation()) {
      case BOX, VECTOR -> allocate(store.tag(), copy(last, ofStaticTag(store.contentTag())));
      case UNBOX, VECTOR_REF -> exchange(first, store.tag(), List.of());
      case BOX_SET, VECTOR_SET -> {
        watch(first, store.tag(), family -> graph.connect(last, family.part(0)));
        yield graph.base(Tags.UNIT);
      }
      case VECTOR_LENGTH -> graph.base(Tags.INT);
    };
  }

  /** A store holds only what its own type allows, whatever is written through a guard. */
  private Pool allocate(int tag, Pool content) {
    Family family = new Family(tag);
    graph.connect(family.part(0), content);
    graph.connect(content, family.outgoing());
    return graph.holding(family);
  }

  /** Hands values to a function or a store, and gives what comes back. */
  private Pool exchange(Pool target, int tag, List<Pool> incoming) {
    Pool result = new Pool(TypeTags.ANY);
    watch(
        target,
        tag,
        family -> {
          for (int i = 0; i < incoming.size(); i++) {
            graph.connect(incoming.get(i), family.part(i));
          }
          graph.connect(family.outgoing(), result);
        });
    return result;
  }

  private void watch(Pool pool, int tag, Consumer<Family> action) {
    graph.watch(
        pool,
        family -> {
          if (family.tag == tag) {
            action.accept(family);
          }
        });
  }

  private Pool narrow(Pool pool, int tag) {
    boolean unchanged = tag == TypeTags.ANY && level == Level.OPTIMIZED;
    return unchanged ? pool : copy(pool, ofStaticTag(tag));
  }

  private Pool copy(Pool from, Pool to) {
    graph.connect(from, to);
    return to;
  }

  private Pool ofStaticTag(int tag) {
    if (Tags.isBase(tag)) {
      return graph.base(tag);
    }
    Pool pool = new Pool(tag);
    if (tag == TypeTags.ANY && level == Level.O0) {
      for (int base = 0; Tags.isBase(base); base++) {
        graph.connect(graph.base(base), pool);
      }
    }
    return pool;
  }
}
