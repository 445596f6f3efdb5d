package gtlc.backend.importer;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.Origin;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.tree.Builder;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * From the cast calculus to Core: each value gets a name, each cast becomes one operation, calls of
 * known functions become direct, and {@code letrec} disappears.
 */
public final class Importer implements Term.Visitor<Value> {
  private static final Literal.Visitor<Constant> CONSTANT =
      new Literal.Visitor<>() {
        @Override
        public Constant visit(Literal.OfInt number) {
          return new Constant(StaticType.INT, number.value());
        }

        @Override
        public Constant visit(Literal.OfFloat number) {
          return new Constant(StaticType.of(Type.Base.FLOAT), number.value());
        }

        @Override
        public Constant visit(Literal.OfBool truth) {
          return new Constant(StaticType.BOOL, truth.value());
        }

        @Override
        public Constant visit(Literal.OfChar character) {
          return new Constant(StaticType.of(Type.Base.CHAR), character.codePoint());
        }

        @Override
        public Constant visit(Literal.OfUnit unit) {
          return new Constant(StaticType.UNIT, null);
        }
      };

  final Builder<Core> code = new Builder<>(new Supply());
  final CastTerms castTerms = new CastTerms();
  final CastInlining casts;
  private final Bindings bindings;

  private final Strategy strategy;

  private Importer(CastProgram program, Level level, boolean counting) {
    this.strategy = program.strategy();
    boolean optimize = level == Level.OPTIMIZED;

    this.casts =
        new CastInlining(optimize, !optimize && !counting && !strategy.mergesCasts(), code);
    this.bindings = new Bindings(this, new LetrecUses(program.statements()), optimize);
  }

  /** In a counting build, every wrapper is left to the runtime. */
  public static CoreProgram translate(CastProgram program, Level level, boolean counting) {
    Importer importer = new Importer(program, level, counting);
    Builder<Core> code = importer.code;
    int outer = code.open();
    importer.bindings.statements(program.statements());
    Block<Core> body = code.close(outer, new Values<>(new Constant(StaticType.UNIT, null)));
    Span start = new Span(program.source(), 1, 1, 1, 1);
    Symbol main = code.supply().symbol("program", StaticType.UNIT, start);
    return new CoreProgram(
        new Definition<>(main, List.of(), body), code.supply(), program.strategy());
  }

  Value value(Term term) {
    return bindings.isFunction(term) ? bindings.anonymous(term) : term.accept(this);
  }

  Atom atom(Term term) {
    return value(term).named(code);
  }

  private List<Atom> atoms(List<Term> terms) {
    return Lists.map(terms, this::atom);
  }

  /** A run of casts that is known not to be a function. Asking again at each would be quadratic. */
  private Value cast(CastTerms.Applied applied) {
    CastTerms.Applied inner = castTerms.match(applied.operand());
    return casts.cast(applied.cast(), inner == null ? value(applied.operand()) : cast(inner));
  }

  private Block<Core> block(Term term) {
    int outer = code.open();
    return code.close(outer, value(term).expr());
  }

  @Override
  public Value visit(Term.Use use) {
    return bindings.read(use.variable(), use.span());
  }

  @Override
  public Value visit(Term.Constant constant) {
    return Value.of(constant.value().accept(CONSTANT));
  }

  @Override
  public Value visit(Term.Lambda lambda) {
    return bindings.anonymous(lambda);
  }

  @Override
  public Value visit(Term.Apply apply) {
    CastTerms.Applied applied = castTerms.match(apply);
    List<Term> arguments = apply.arguments();
    return applied != null
        ? cast(applied)
        : casts.call(value(apply.callee()), arguments.size(), () -> atoms(arguments), apply.span());
  }

  @Override
  public Value visit(Term.Inject inject) {
    return cast(castTerms.of(inject));
  }

  @Override
  public Value visit(Term.Project project) {
    return cast(castTerms.of(project));
  }

  @Override
  public Value visit(Term.Blame blame) {
    Origin origin = new Origin(blame.label(), blame.type(), blame.type());
    return Value.of(new Core.Blame(origin), List.of(), null, StaticType.of(blame.type()));
  }

  /** A mark that is not applied on the spot is {@code ƛ x. mark · x}. */
  @Override
  public Value visit(Term.CastLambda mark) {
    Span span = mark.label().span();
    Variable value = new Variable("value", mark.from(), span);
    Term body = new Term.Apply(span, mark, List.of(new Term.Use(span, value)));
    return bindings.anonymous(new Term.Lambda(span, List.of(value), body));
  }

  @Override
  public Value visit(Term.Guard guard) {
    throw new IllegalArgumentException("a guard stands outside a marked cast");
  }

  @Override
  public Value visit(Term.Tighten tighten) {
    throw new IllegalArgumentException("a tightening stands outside a marked cast");
  }

  @Override
  public Value visit(Term.ProjectField field) {
    Origin origin = new Origin(field.label(), Type.Dyn.DYN, Type.Dyn.DYN);
    Core read = new Core.ProjectField(field.index(), origin);
    return Value.of(read, List.of(atom(field.operand())), field.label().span(), StaticType.DYN);
  }

  @Override
  public Value visit(Term.Block block) {
    bindings.statements(block.statements());
    return value(block.result());
  }

  @Override
  public Value visit(Term.If branch) {
    Atom test = atom(branch.test());
    int outer = code.open();
    Value then = value(branch.then());
    Block<Core> thenBlock = code.close(outer, then.expr());
    return new Value(new If<>(test, thenBlock, block(branch.otherwise())), then.type());
  }

  @Override
  public Value visit(Term.Switch choice) {
    Atom key = atom(choice.key());
    Set<Long> taken = new HashSet<>();
    List<List<Long>> cases = new ArrayList<>();
    List<Block<Core>> blocks = new ArrayList<>();
    for (Term.Arm arm : choice.arms()) {
      List<Long> keys = new ArrayList<>(arm.keys());
      keys.removeIf(candidate -> !taken.add(candidate));
      if (!keys.isEmpty()) {
        cases.add(keys);
        blocks.add(block(arm.body()));
      }
    }
    int outer = code.open();
    Value otherwise = value(choice.otherwise());
    blocks.add(code.close(outer, otherwise.expr()));
    return new Value(new Switch<>(key, cases, blocks), otherwise.type());
  }

  /** {@code loop(i, acc) = if i < below then loop(i + 1, body) else acc}. */
  @Override
  public Value visit(Term.Repeat loop) {
    Atom from = atom(loop.from());
    Atom below = atom(loop.below());
    Atom first = atom(loop.start());
    Var index = bindings.declare(loop.index());
    Var accumulator = bindings.declare(loop.accumulator());
    Symbol label = code.supply().symbol("repeat", accumulator.sort(), loop.index().span());
    int outer = code.open();
    Atom goesOn = compute(Primitive.LESS, List.of(index, below), null).named(code);
    int inner = code.open();
    Atom next = atom(loop.body());
    List<Atom> step = List.of(index, new Constant(StaticType.INT, 1L));
    Atom following = compute(Primitive.ADD, step, null).named(code);
    Block<Core> turn = code.close(inner, new Jump<>(label, List.of(following, next)));
    Block<Core> body =
        code.close(outer, new If<>(goesOn, turn, Block.of(new Values<>(accumulator))));
    Definition<Core> definition = new Definition<>(label, List.of(index, accumulator), body);
    return new Value(new Loop<>(definition, List.of(from, first)), StaticType.of(accumulator));
  }

  @Override
  public Value visit(Term.PrimitiveCall call) {
    return compute(call.primitive(), atoms(call.arguments()), call.span());
  }

  private static Value compute(Primitive primitive, List<Atom> operands, @Nullable Span span) {
    Core operator = primitive.isTypeTest() ? new Core.Test(primitive) : new Core.Compute(primitive);
    return Value.of(operator, operands, span, StaticType.of(primitive.result()));
  }

  @Override
  public Value visit(Term.Tuple tuple) {
    List<Atom> fields = atoms(tuple.fields());
    Type type = Type.tuple(Lists.map(fields, field -> StaticType.of(field).type()));
    return Value.of(new Core.MakeTuple(null), fields, null, StaticType.of(type));
  }

  @Override
  public Value visit(Term.Field field) {
    Atom tuple = atom(field.tuple());
    StaticType type = StaticType.of(tuple).part(field.index());
    return Value.of(new Core.Field(field.index()), List.of(tuple), null, type);
  }

  @Override
  public Value visit(Term.Store store) {
    List<Atom> operands = atoms(store.operands());
    Type last = StaticType.of(operands.get(operands.size() - 1)).type();
    Type.Store.Kind kind = store.type().kind();
    StaticType type =
        switch (store.operation()) {
          case BOX, VECTOR -> StaticType.of(kind.of(last));
          case UNBOX, VECTOR_REF -> StaticType.of(operands.get(0)).part(0);
          case BOX_SET, VECTOR_SET -> StaticType.UNIT;
          case VECTOR_LENGTH -> StaticType.INT;
        };
    Core operator = new Core.Store(store.operation(), store.type(), strategy.tightens(kind));
    return Value.of(operator, operands, store.span(), type);
  }
}
