package gtlc.backend.importer;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.tree.Builder;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Imports what binds variables: statements and functions. */
final class Bindings implements Term.Statement.Visitor<Bindings> {
  /** What a variable of the source has become. */
  private interface Binding {
    Value read(Span span);
  }

  private record Plain(Atom atom) implements Binding {
    @Override
    public Value read(Span span) {
      return Value.of(atom);
    }
  }

  /** A known function, whose closure is made only where it is needed. */
  private record Named(Symbol function, StaticType type) implements Binding {
    @Override
    public Value read(Span span) {
      return Value.closure(function, type, span);
    }
  }

  /** A variable of a {@code letrec} that may be read too early. */
  private final class Cell implements Binding {
    private final Variable variable;
    private final StaticType type;
    private final Atom content;
    private final Atom ready;

    Cell(Variable variable) {
      this.variable = variable;
      this.type = StaticType.of(variable.type());
      this.content = box(variable.name(), type);
      this.ready = box(variable.name() + "$ready", StaticType.BOOL);
      set(ready, new Constant(StaticType.BOOL, false));
    }

    private Atom box(String name, StaticType held) {
      StaticType box = StaticType.of(Type.ref(held.type()));
      return Value.of(new Core.EmptyBox(held), List.of(), null, box).named(name, code);
    }

    private void set(Atom box, Atom value) {
      Core set = plain(StoreOperation.BOX_SET, box);
      Value.of(set, List.of(box, value), null, StaticType.UNIT).named(code);
    }

    /** No cast ever reaches these boxes. */
    private static Core plain(StoreOperation operation, Atom box) {
      return new Core.Store(
          operation, (Type.Store) StaticType.of(box).type(), /* isMonotonic= */ false);
    }

    void fill(Atom value) {
      set(content, value);
      set(ready, new Constant(StaticType.BOOL, true));
    }

    @Override
    public Value read(Span span) {
      Core unbox = plain(StoreOperation.UNBOX, ready);
      Atom isReady = Value.of(unbox, List.of(ready), span, StaticType.BOOL).named(code);
      Expr<Core> value = new Do<>(plain(StoreOperation.UNBOX, content), List.of(content), span);
      Expr<Core> error = new Do<>(new Core.ReadTooEarly(variable), List.of(), span);
      return new Value(new If<>(isReady, Block.of(value), Block.of(error)), type);
    }
  }

  private final Map<Variable, Binding> bindings = new HashMap<>();
  private final Importer importer;
  private final Builder<Core> code;
  private final CastTerms castTerms;
  private final CastInlining casts;
  private final LetrecUses letrecUses;
  private final boolean optimize;

  Bindings(Importer importer, LetrecUses letrecUses, boolean optimize) {
    this.importer = importer;
    this.code = importer.code;
    this.castTerms = importer.castTerms;
    this.casts = importer.casts;
    this.letrecUses = letrecUses;
    this.optimize = optimize;
  }

  Value read(Variable variable, Span span) {
    return Objects.requireNonNull(bindings.get(variable), variable.name()).read(span);
  }

  Var declare(Variable variable) {
    Var declared = code.supply().variable(variable.name(), StaticType.of(variable.type()));
    bindings.put(variable, new Plain(declared));
    return declared;
  }

  void statements(List<Term.Statement> statements) {
    for (Term.Statement statement : statements) {
      statement.accept(this);
    }
  }

  @Override
  public Bindings visit(Term.Let let) {
    bind(List.of(let));
    return this;
  }

  @Override
  public Bindings visit(Term.Letrec letrec) {
    LetrecPlan plan = LetrecPlan.of(letrec.bindings(), letrecUses, castTerms, this::isFunction);
    List<Cell> cells = Lists.map(plan.cells(), let -> new Cell(let.variable()));
    cells.forEach(cell -> bindings.put(cell.variable, cell));
    plan.groups().forEach(this::bind);
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).fill(importer.atom(plan.cells().get(i).value()));
    }
    return this;
  }

  @Override
  public Bindings visit(Term.Effect effect) {
    importer.atom(effect.term());
    return this;
  }

  @Override
  public Bindings visit(Term.Print print) {
    List<Atom> value = List.of(importer.atom(print.value()));
    Value.of(new Core.Print(), value, null, StaticType.UNIT).named(code);
    return this;
  }

  /** Whether the term can become a function with a name. */
  boolean isFunction(Term term) {
    return optimize ? castTerms.lambdaUnderCasts(term) != null : term instanceof Term.Lambda;
  }

  /** Binds one value, or a group of functions. */
  private void bind(List<Term.Let> group) {
    Term.Let first = group.get(0);
    if (!isFunction(first.value())) {
      Value value = importer.value(first.value());
      bindings.put(
          first.variable(),
          value.expr() instanceof Closure<Core> closure
              ? new Named(closure.function(), value.type())
              : new Plain(value.named(first.variable().name(), code)));
      return;
    }
    Iterator<Symbol> symbols = Lists.map(group, this::declare).iterator();
    code.add(
        new Define<>(
            Lists.map(
                group,
                let -> {
                  List<Var> parameters = parameters(let.value());
                  Block<Core> body = code.block(() -> enter(let.value(), parameters).expr());
                  return new Definition<>(symbols.next(), parameters, body);
                })));
  }

  private Symbol declare(Term.Let function) {
    Term.Lambda lambda = lambda(function.value());
    Variable variable = function.variable();
    StaticType type = StaticType.of(variable.type());
    int arity = lambda.parameters().size();
    Symbol symbol = casts.declare(variable.name(), arity, type.part(arity), lambda.span());
    bindings.put(variable, new Named(symbol, type));
    return symbol;
  }

  /** A term for which {@link #isFunction} holds. */
  Value anonymous(Term function) {
    Span span = lambda(function).span();
    List<Var> parameters = parameters(function);
    int outer = code.open();
    Value result = enter(function, parameters);
    Block<Core> body = code.close(outer, result.expr());
    Symbol symbol = casts.declare("lambda", parameters.size(), result.type(), span);
    code.define(new Definition<>(symbol, parameters, body));
    CastTerms.Applied applied = castTerms.match(function);
    Type type =
        applied != null
            ? applied.cast().to()
            : Type.function(
                Lists.map(parameters, each -> StaticType.of(each).type()), result.type().type());
    return Value.closure(symbol, StaticType.of(type), span);
  }

  private Term.Lambda lambda(Term function) {
    return Objects.requireNonNull(castTerms.lambdaUnderCasts(function));
  }

  /** The lambda's parameters, at the types that the outermost cast gives them. */
  private List<Var> parameters(Term function) {
    CastTerms.Applied outermost = castTerms.match(function);
    List<Var> parameters = new ArrayList<>();
    for (Variable parameter : lambda(function).parameters()) {
      Type type =
          outermost == null
              ? parameter.type()
              : TypeTags.part(outermost.cast().to(), parameters.size());
      parameters.add(code.supply().variable(parameter.name(), StaticType.of(type)));
    }
    return parameters;
  }

  /** The body of the lambda, with the checks of the casts around it moved inside. */
  private Value enter(Term function, List<? extends Atom> arguments) {
    CastTerms.Applied applied = castTerms.match(function);
    if (applied != null) {
      Value result = enter(applied.operand(), casts.castArguments(applied.cast(), arguments));
      return casts.cast(applied.cast().part(arguments.size(), arguments.size()), result);
    }
    Term.Lambda lambda = lambda(function);
    for (int i = 0; i < arguments.size(); i++) {
      bindings.put(lambda.parameters().get(i), new Plain(arguments.get(i)));
    }
    return importer.value(lambda.body());
  }
}
