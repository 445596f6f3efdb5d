package gtlc.backend;

import gtlc.backend.Node.Arm;
import gtlc.backend.Node.Block;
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
import gtlc.backend.Operation.Origin;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * From the cast calculus to the intermediate form: each cast becomes one node, each lambda gets a
 * name, calls of known functions become direct, and {@code letrec} disappears.
 */
final class Importer {
  private record Typed(Node node, Type type) {}

  private record TypedDefinition(Definition definition, Type type) {}

  /** What a variable of the source has become. */
  private sealed interface Binding {}

  private record Plain(Local local) implements Binding {}

  private record Named(Symbol function) implements Binding {}

  private record Cell(Local content, Local ready) implements Binding {}

  private final Map<Variable, Binding> bindings = new HashMap<>();
  private final boolean optimize;
  private final CastInlining casts;
  private final LetrecUses letrecUses;

  private Importer(CastProgram program, Level level) {
    this.optimize = level == Level.OPTIMIZED;
    this.casts = new CastInlining(optimize);
    this.letrecUses = new LetrecUses(program.statements());
  }

  static Node translate(CastProgram program, Level level) {
    return Block.of(new Importer(program, level).steps(program.statements()), Constant.unit());
  }

  private List<Step> steps(List<Term.Statement> statements) {
    List<Step> steps = new ArrayList<>();
    for (Term.Statement statement : statements) {
      if (statement instanceof Term.Let let) {
        bind(List.of(let), steps);
      } else if (statement instanceof Term.Letrec letrec) {
        letrec(letrec.bindings(), steps);
      } else if (statement instanceof Term.Effect effect) {
        steps.add(new Let(null, node(effect.term())));
      } else if (statement instanceof Term.Print print) {
        Operation operation = new Operation.Print(TypeTags.of(print.type()));
        steps.add(new Let(null, Op.of(operation, node(print.value()))));
      }
    }
    return steps;
  }

  private boolean isFunction(Term term) {
    return optimize ? CastTerms.lambdaUnderCasts(term) != null : term instanceof Term.Lambda;
  }

  /** Binds one value, or a group of functions. */
  private void bind(List<Term.Let> group, List<Step> steps) {
    Term.Let first = group.get(0);
    if (isFunction(first.value())) {
      List<Symbol> symbols = Nodes.map(group, let -> declare(let.variable().name(), let.value()));
      for (int i = 0; i < group.size(); i++) {
        bindings.put(group.get(i).variable(), new Named(symbols.get(i)));
      }
      List<Definition> definitions = new ArrayList<>();
      for (int i = 0; i < group.size(); i++) {
        definitions.add(function(symbols.get(i), group.get(i).value()).definition());
      }
      steps.add(new Define(definitions));
      return;
    }
    Node value = node(first.value());
    if (value instanceof Block block && block.result() instanceof Closure) {
      steps.addAll(block.steps());
      value = block.result();
    }
    if (value instanceof Closure closure) {
      bindings.put(first.variable(), new Named(closure.function()));
    } else {
      steps.add(new Let(local(first.variable()), value));
    }
  }

  private void letrec(List<Term.Let> letrec, List<Step> steps) {
    LetrecPlan plan = LetrecPlan.of(letrec, letrecUses, this::isFunction);
    List<Cell> cells = new ArrayList<>();
    for (Term.Let let : plan.cells()) {
      String name = let.variable().name();
      Cell cell = new Cell(Local.tagged(name, Tags.BOX), Local.tagged(name + "$ready", Tags.BOX));
      cells.add(cell);
      bindings.put(let.variable(), cell);
      steps.add(new Let(cell.content(), Op.of(new Operation.EmptyBox(TypeTags.ANY))));
      steps.add(new Let(cell.ready(), Op.of(new Operation.EmptyBox(Tags.BOOL))));
    }
    for (List<Term.Let> group : plan.groups()) {
      bind(group, steps);
    }
    for (int i = 0; i < cells.size(); i++) {
      steps.add(fill(cells.get(i).content(), node(plan.cells().get(i).value())));
      steps.add(fill(cells.get(i).ready(), new Constant(Kind.REFERENCE, true)));
    }
  }

  private static Step fill(Local box, Node content) {
    Operation set = new Operation.Store(StoreOperation.BOX_SET, TypeTags.ANY, null);
    return new Let(null, Op.of(set, new Read(box), content));
  }

  private Local local(Variable variable) {
    Local local = Local.tagged(variable.name(), TypeTags.of(variable.type()));
    bindings.put(variable, new Plain(local));
    return local;
  }

  private Symbol declare(String name, Term function) {
    Term.Lambda lambda = Objects.requireNonNull(CastTerms.lambdaUnderCasts(function));
    return casts.declare(name, lambda.parameters().size(), lambda.span().line());
  }

  private TypedDefinition function(Symbol symbol, Term term) {
    CastTerms.Applied applied = CastTerms.match(term);
    if (applied != null) {
      Definition inner = function(symbol, applied.operand()).definition();
      return new TypedDefinition(casts.cast(applied.cast(), inner), applied.cast().to());
    }
    Term.Lambda lambda = (Term.Lambda) term;
    List<Local> parameters = Nodes.map(lambda.parameters(), this::local);
    Typed body = term(lambda.body());
    return new TypedDefinition(
        new Definition(symbol, parameters, body.node()),
        Type.function(Nodes.map(lambda.parameters(), Variable::type), body.type()));
  }

  private Typed anonymous(Term term) {
    TypedDefinition function = function(declare("lambda", term), term);
    Definition definition = function.definition();
    Step define = new Define(List.of(definition));
    return new Typed(Block.of(List.of(define), new Closure(definition.symbol())), function.type());
  }

  private Node node(Term term) {
    return term(term).node();
  }

  private Typed term(Term term) {
    if (isFunction(term)) {
      return anonymous(term);
    }
    CastTerms.Applied applied = CastTerms.match(term);
    return applied == null ? uncast(term) : cast(applied);
  }

  /** A run of casts that is known not to be a function. Asking again at each would be quadratic. */
  private Typed cast(CastTerms.Applied applied) {
    CastTerms.Applied inner = CastTerms.match(applied.operand());
    Typed operand = inner == null ? term(applied.operand()) : cast(inner);
    return new Typed(casts.cast(applied.cast(), operand.node()), applied.cast().to());
  }

  private Typed uncast(Term term) {
    if (term instanceof Term.Use use) {
      return new Typed(use(use.variable(), use.span()), use.variable().type());
    } else if (term instanceof Term.Constant constant) {
      Literal literal = constant.value();
      return new Typed(new Constant(Kind.REFERENCE, value(literal)), literal.type());
    } else if (term instanceof Term.Apply apply) {
      return apply(apply);
    } else if (term instanceof Term.PrimitiveCall call) {
      Operation compute = new Operation.Compute(call.primitive(), call.span());
      Node node = new Op(compute, Nodes.map(call.arguments(), this::node), call.span().line());
      return new Typed(node, call.primitive().result());
    } else if (term instanceof Term.Block block) {
      List<Step> steps = steps(block.statements());
      Typed result = term(block.result());
      return new Typed(Block.of(steps, result.node()), result.type());
    } else if (term instanceof Term.If branch) {
      Node test = node(branch.test());
      Typed then = term(branch.then());
      return new Typed(new If(test, then.node(), node(branch.otherwise())), then.type());
    } else if (term instanceof Term.Switch choice) {
      return choice(choice);
    } else if (term instanceof Term.Repeat loop) {
      return repeat(loop);
    } else if (term instanceof Term.Store store) {
      return store(store);
    } else if (term instanceof Term.CastLambda mark) {
      return term(asLambda(mark));
    } else if (term instanceof Term.Blame blame) {
      Origin origin = new Origin(blame.label(), blame.type(), blame.type());
      return new Typed(Op.of(new Operation.Blame(origin)), blame.type());
    }
    return tupleForm(term);
  }

  private Typed tupleForm(Term term) {
    if (term instanceof Term.Tuple tuple) {
      List<Typed> fields = Nodes.map(tuple.fields(), this::term);
      Node node = new Op(new Operation.MakeTuple(), Nodes.map(fields, Typed::node), 0);
      return new Typed(node, Type.tuple(Nodes.map(fields, Typed::type)));
    } else if (term instanceof Term.Field field) {
      Typed tuple = term(field.tuple());
      Operation read = new Operation.Field(Tags.size(TypeTags.of(tuple.type())), field.index());
      return loaded(Op.of(read, tuple.node()), TypeTags.part(tuple.type(), field.index()));
    } else if (term instanceof Term.ProjectField field) {
      Origin origin = new Origin(field.label(), Type.Dyn.DYN, Type.Dyn.DYN);
      Operation read = new Operation.ProjectField(field.index(), origin);
      int line = field.label().span().line();
      return loaded(new Op(read, List.of(node(field.operand())), line), Type.Dyn.DYN);
    }
    throw new IllegalArgumentException("a guard stands outside a marked cast");
  }

  private Node use(Variable variable, Span span) {
    Binding binding = Objects.requireNonNull(bindings.get(variable), variable.name());
    if (binding instanceof Plain plain) {
      return new Read(plain.local());
    } else if (binding instanceof Cell cell) {
      Operation unbox = new Operation.Store(StoreOperation.UNBOX, TypeTags.ANY, span);
      return new If(
          Op.of(unbox, new Read(cell.ready())),
          loaded(Op.of(unbox, new Read(cell.content())), variable.type()).node(),
          new Op(new Operation.ReadTooEarly(variable.name(), span), List.of(), span.line()));
    }
    return new Closure(((Named) binding).function());
  }

  private Typed apply(Term.Apply apply) {
    Typed callee = term(apply.callee());
    List<Node> arguments = Nodes.map(apply.arguments(), this::node);
    Type result = TypeTags.part(callee.type(), arguments.size());
    int line = apply.span().line();
    return new Typed(casts.call(callee.node(), arguments, TypeTags.of(result), line), result);
  }

  private Typed choice(Term.Switch choice) {
    Node key = node(choice.key());
    Set<Long> taken = new HashSet<>();
    List<Arm> arms = new ArrayList<>();
    for (Term.Arm arm : choice.arms()) {
      List<Long> keys = new ArrayList<>();
      for (Long candidate : arm.keys()) {
        if (taken.add(candidate)) {
          keys.add(candidate);
        }
      }
      if (!keys.isEmpty()) {
        arms.add(new Arm(keys, node(arm.body())));
      }
    }
    Typed otherwise = term(choice.otherwise());
    return new Typed(new Switch(key, arms, otherwise.node()), otherwise.type());
  }

  private Typed repeat(Term.Repeat loop) {
    Node repeat =
        new Repeat(
            local(loop.index()),
            node(loop.from()),
            node(loop.below()),
            local(loop.accumulator()),
            node(loop.start()),
            node(loop.body()));
    return new Typed(repeat, loop.accumulator().type());
  }

  private Typed store(Term.Store store) {
    List<Typed> operands = Nodes.map(store.operands(), this::term);
    Type last = operands.get(operands.size() - 1).type();
    Operation operation = new Operation.Store(store.operation(), TypeTags.of(last), store.span());
    Node node = new Op(operation, Nodes.map(operands, Typed::node), store.span().line());
    return switch (store.operation()) {
      case BOX -> new Typed(node, Type.ref(last));
      case VECTOR -> new Typed(node, Type.vect(last));
      case UNBOX, VECTOR_REF -> loaded(node, TypeTags.part(operands.get(0).type(), 0));
      case BOX_SET, VECTOR_SET -> new Typed(node, Type.Base.UNIT);
      case VECTOR_LENGTH -> new Typed(node, Type.Base.INT);
    };
  }

  /** The analysis may see more in a field or a store than this static type allows. */
  private static Typed loaded(Node load, Type type) {
    return new Typed(Op.of(new Operation.Known(TypeTags.of(type)), load), type);
  }

  /** A mark that is not applied on the spot: {@code ƛ x. mark · x}. */
  private static Term asLambda(Term.CastLambda mark) {
    Span span = mark.label().span();
    Variable value = new Variable("value", mark.from(), mark.label().span());
    Term body = new Term.Apply(span, mark, List.of(new Term.Use(span, value)));
    return new Term.Lambda(span, List.of(value), body);
  }

  private static @Nullable Object value(Literal literal) {
    if (literal instanceof Literal.OfInt number) {
      return number.value();
    } else if (literal instanceof Literal.OfFloat number) {
      return number.value();
    } else if (literal instanceof Literal.OfBool truth) {
      return truth.value();
    }
    return literal instanceof Literal.OfChar character ? (Object) character.codePoint() : null;
  }
}
