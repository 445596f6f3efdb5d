package gtlc.backend;

import static gtlc.backend.Library.OBJECT;

import gtlc.backend.Instruction.Convert;
import gtlc.backend.Node.Arm;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import gtlc.backend.Node.Switch;
import gtlc.frontend.tree.StoreOperation;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives every value the representation that its pool allows, and turns operations into
 * instructions. The kind that a context wants is pushed down to the leaves, so a value is boxed
 * only where it really enters a mixed pool.
 */
final class Lowering {
  /** A lowered function, and the kinds of its parameters before any packing. */
  private record Target(Symbol symbol, List<Kind> parameters) {}

  private final Flow flow;
  private final Layouts layouts;
  private final SiteTable sites = new SiteTable();
  private final CastTable castTable = new CastTable();
  private final CastLowering casts;
  private final StoreLowering stores;

  private final Map<Local, Node> reads = new HashMap<>();
  private final Map<Symbol, Target> targets = new HashMap<>();
  private final Map<Symbol, Symbol> entries = new HashMap<>();
  private final Set<Local> flatVectors = new HashSet<>();

  private Lowering(Flow flow, boolean counting) {
    Coercions coercions = new Coercions(flow);
    this.flow = flow;
    this.layouts = new Layouts(coercions);
    this.casts = new CastLowering(flow, coercions, layouts, sites, castTable, counting);
    this.stores = new StoreLowering(layouts, sites);
  }

  static Lowered lower(Flow flow, boolean counting) {
    Lowering pass = new Lowering(flow, counting);
    Node program = pass.lower(flow.program, Kind.REFERENCE);
    return new Lowered(program, pass.layouts, pass.sites, pass.castTable, pass.flatVectors);
  }

  private Node lower(Node node) {
    return lower(node, flow.of(node).kind());
  }

  private Node lower(Node node, Kind wanted) {
    if (node instanceof Op op) {
      return Convert.to(wanted, operation(op, wanted));
    } else if (node instanceof Block block) {
      List<Step> steps = new ArrayList<>();
      for (Step step : block.steps()) {
        step(step, steps);
      }
      return Block.of(steps, lower(block.result(), wanted));
    } else if (node instanceof If branch) {
      Node test = lower(branch.test(), Kind.BOOLEAN);
      return new If(test, lower(branch.then(), wanted), lower(branch.otherwise(), wanted));
    } else if (node instanceof Switch choice) {
      return SwitchLowering.lower(
          lower(choice.key(), Kind.LONG),
          Nodes.map(choice.arms(), arm -> new Arm(arm.keys(), lower(arm.body(), wanted))),
          lower(choice.otherwise(), wanted));
    }
    return Convert.to(wanted, inOwnKind(node));
  }

  private Node inOwnKind(Node node) {
    if (node instanceof Constant constant) {
      return new Constant(Kind.ofTag(Tags.of(constant.value())), constant.value());
    } else if (node instanceof Read read) {
      return Objects.requireNonNull(reads.get(read.local()));
    } else if (node instanceof Closure closure) {
      return new Closure(Objects.requireNonNull(entries.get(closure.function())));
    } else if (node instanceof Call call) {
      Target target = Objects.requireNonNull(targets.get(call.function()));
      return new Call(target.symbol(), pack(call.arguments(), target.parameters()), call.line());
    }
    return repeat((Repeat) node);
  }

  private Node repeat(Repeat loop) {
    Node from = lower(loop.from(), Kind.LONG);
    Node below = lower(loop.below(), Kind.LONG);
    Node start = lower(loop.start(), flow.of(loop).kind());
    Local index = declare(loop.index());
    Local accumulator = declare(loop.accumulator());
    Node body = lower(loop.body(), accumulator.kind);
    Repeat lowered = new Repeat(index, from, below, accumulator, start, body);
    List<Family> accumulated = flow.of(loop).families;
    Family tuple = accumulated.size() == 1 ? accumulated.get(0).root() : null;
    return tuple != null && Tags.isTuple(tuple.tag) && !Layouts.isWide(tuple.parts().size())
        ? TupleAccumulator.inPlace(lowered, layouts.record(tuple))
        : lowered;
  }

  private void step(Step step, List<Step> steps) {
    if (step instanceof Define define) {
      define(define.group(), steps);
      return;
    }
    Let let = (Let) step;
    Node value = lower(let.value());
    if (!(value instanceof Constant || value instanceof Read)) {
      steps.add(new Let(let.local() == null ? null : declare(let.local()), value));
    } else if (let.local() != null) {
      reads.put(let.local(), value);
    }
  }

  private Local declare(Local original) {
    Pool pool = flow.of(original);
    Local local = Local.of(original.name, pool.kind());
    reads.put(original, new Read(local));
    Family vector = pool.family(Tags.VECTOR);
    if (vector != null && !pool.isMixed() && vector.outgoing().kind() != Kind.REFERENCE) {
      flatVectors.add(local);
    }
    return local;
  }

  private void define(List<Definition> group, List<Step> steps) {
    List<Definition> reached = new ArrayList<>();
    List<Definition> lowered = new ArrayList<>();
    for (Definition function : group) {
      Symbol original = function.symbol();
      if (flow.isReached(original)) {
        reached.add(function);
        Target target =
            new Target(
                new Symbol(original.name, flow.result(original).kind(), original.line),
                Nodes.map(function.parameters(), parameter -> flow.of(parameter).kind()));
        targets.put(original, target);
        Family family = flow.closureFamily(original);
        if (family != null) {
          Definition entry = entry(target, layouts.protocol(family));
          entries.put(original, entry.symbol());
          lowered.add(entry);
        }
      }
    }
    for (Definition function : reached) {
      Symbol symbol = Objects.requireNonNull(targets.get(function.symbol())).symbol();
      List<Local> parameters = parameters(function.parameters());
      lowered.add(new Definition(symbol, parameters, lower(function.body(), symbol.result)));
    }
    if (!lowered.isEmpty()) {
      steps.add(new Define(lowered));
    }
  }

  private List<Local> parameters(List<Local> originals) {
    if (!Layouts.isWide(originals.size())) {
      return Nodes.map(originals, this::declare);
    }
    Local array = Local.of("arguments", Kind.REFERENCE);
    for (int i = 0; i < originals.size(); i++) {
      Local original = originals.get(i);
      Node element = Library.arrayGet(new Read(array), i);
      reads.put(original, Convert.to(flow.of(original).kind(), element));
    }
    return List.of(array);
  }

  /** Adapts the signature that a whole family shares to the function's own. */
  private static Definition entry(Target target, Protocol protocol) {
    Signature signature = protocol.signature;
    Symbol function = target.symbol();
    List<Local> parameters = Nodes.map(signature.parameters(), kind -> Local.of("argument", kind));
    List<Node> arguments = new ArrayList<>();
    for (Local parameter : parameters) {
      boolean packed = Layouts.isWide(signature.arity());
      Kind kind = packed ? Kind.REFERENCE : target.parameters().get(arguments.size());
      arguments.add(Convert.to(kind, new Read(parameter)));
    }
    return new Definition(
        new Symbol(function.name, signature.result(), function.line, protocol),
        parameters,
        Convert.to(signature.result(), new Call(function, arguments, function.line)));
  }

  /** The operands in these kinds or, if they are too many, in one array. */
  private List<Node> pack(List<Node> operands, List<Kind> kinds) {
    if (Layouts.isWide(operands.size())) {
      return List.of(Library.arrayOf(Nodes.map(operands, node -> lower(node, Kind.REFERENCE))));
    }
    List<Node> lowered = new ArrayList<>();
    for (Node operand : operands) {
      lowered.add(lower(operand, kinds.get(lowered.size())));
    }
    return lowered;
  }

  /** The result is in the wanted kind where that saves a conversion, and in its own otherwise. */
  private Node operation(Op op, Kind wanted) {
    Node.Operator operator = op.operator();
    List<Node> operands = op.operands();
    if (operator instanceof Operation.Compute compute) {
      List<Kind> kinds =
          Nodes.map(compute.primitive().parameters(), type -> Kind.ofTag(TypeTags.of(type)));
      return new PrimitiveLowering(compute, pack(operands, kinds), sites).lower();
    } else if (operator instanceof Operation.Known) {
      return lower(operands.get(0), wanted);
    } else if (operator instanceof Operation.Cast cast) {
      Instruction check = casts.check(op, cast);
      return check == null
          ? lower(operands.get(0), wanted)
          : new Op(check, List.of(lower(operands.get(0), Kind.REFERENCE)), op.line());
    } else if (operator instanceof Operation.Apply) {
      return apply(op);
    } else if (operator instanceof Operation.Store store) {
      return store(op, store);
    } else if (operator instanceof Operation.MakeTuple) {
      return tuple(op);
    } else if (operator instanceof Operation.Field field) {
      return field(operands.get(0), field);
    } else if (operator instanceof Operation.ProjectField field) {
      Node tuple = operands.get(0);
      return casts.projectField(field, lower(tuple, Kind.REFERENCE), flow.of(tuple), wanted);
    } else if (operator instanceof Operation.Print print) {
      return PrimitiveLowering.print(print.tag(), lower(operands.get(0)));
    } else if (operator instanceof Operation.EmptyBox) {
      Layout box = layouts.record(made(op));
      return Op.of(box.make(), Constant.dummy(box.fields().get(0)));
    } else if (operator instanceof Operation.ReadTooEarly early) {
      Node name = Op.of(new Instruction.Text(early.name()));
      String descriptor = "(Ljava/lang/String;I)" + OBJECT;
      return Library.callStatic(
          Library.FAILURE, "readTooEarly", descriptor, name, sites.error(early.span()));
    }
    Operation.Origin origin = ((Operation.Blame) operator).origin();
    Node label = Constant.ofInt(sites.label(origin, origin.label().negated()));
    return Library.callStatic(Library.FAILURE, "blameTerm", "(I)" + OBJECT, label);
  }

  private Family made(Op allocation) {
    return flow.of(allocation).families.get(0).root();
  }

  private Node unreachable(List<Node> operands) {
    return Library.unreachable(Nodes.map(operands, this::lower));
  }

  private Node apply(Op op) {
    Node callee = op.operands().get(0);
    List<Node> arguments = op.operands().subList(1, op.operands().size());
    Family family = flow.of(callee).family(Tags.function(arguments.size()));
    if (family == null) {
      return unreachable(op.operands());
    }
    Protocol protocol = layouts.protocol(family);
    List<Node> operands =
        Nodes.concat(
            List.of(lower(callee, Kind.REFERENCE)),
            pack(arguments, protocol.signature.parameters()));
    return new Op(new Instruction.Apply(protocol, false), operands, op.line());
  }

  private Node tuple(Op op) {
    if (Layouts.isWide(op.operands().size())) {
      Node fields = pack(op.operands(), List.of()).get(0);
      String descriptor = "(" + Library.OBJECTS + ")" + OBJECT;
      return Library.callStatic(Library.RUNTIME + "value/WideTuple", "of", descriptor, fields);
    }
    Layout layout = layouts.record(made(op));
    return new Op(layout.make(), pack(op.operands(), layout.fields()), op.line());
  }

  private Node field(Node operand, Operation.Field field) {
    Family family = flow.of(operand).family(Tags.tuple(field.width()));
    if (family == null) {
      return unreachable(List.of(operand));
    }
    Node tuple = lower(operand, Kind.REFERENCE);
    return Layouts.isWide(field.width())
        ? Library.call(Library.TUPLE, "field", "(I)" + OBJECT, tuple, Constant.ofInt(field.index()))
        : Op.of(layouts.record(family).get(field.index()), tuple);
  }

  private Node store(Op op, Operation.Store store) {
    boolean allocates = StoreLowering.allocates(store.operation());
    Family family = allocates ? made(op) : flow.of(op.operands().get(0)).family(store.tag());
    if (family == null) {
      return unreachable(op.operands());
    }
    Kind content = (allocates ? family.outgoing() : family.part(0)).kind();
    return stores.lower(
        store, family, pack(op.operands(), operandKinds(store.operation(), content)));
  }

  private static List<Kind> operandKinds(StoreOperation operation, Kind content) {
    return switch (operation) {
      case BOX -> List.of(content);
      case VECTOR -> List.of(Kind.LONG, content);
      case UNBOX, VECTOR_LENGTH -> List.of(Kind.REFERENCE);
      case BOX_SET -> List.of(Kind.REFERENCE, content);
      case VECTOR_REF -> List.of(Kind.REFERENCE, Kind.LONG);
      case VECTOR_SET -> List.of(Kind.REFERENCE, Kind.LONG, content);
    };
  }
}
