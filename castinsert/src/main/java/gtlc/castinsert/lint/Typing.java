package gtlc.castinsert.lint;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.frontend.type.Type.Base.UNIT;
import static gtlc.frontend.type.Type.Dyn.DYN;

import gtlc.castinsert.lint.Lint.Violation;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.GroundTypes;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Contrast;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The typing rules, Γ ⊢ M ⦂ A. Each variable carries its type, so Γ is not passed around. */
public final class Typing {
  /** The type of what could not be read or typed. Nothing that follows from it is an error. */
  public static final Type UNKNOWN = unknown();

  private final IdentityHashMap<Term, Type> remembered = new IdentityHashMap<>();
  private final KnownRelations relations = new KnownRelations();
  private final GroundTypes groundTypes = new GroundTypes();
  private final Casts casts;
  private final StatementRules statementRules = new StatementRules();
  private final TermRules termRules = new TermRules();

  /** The strategy says what the marks must hold. */
  /** Rules that throw the first violation. */
  public Typing(Strategy strategy) {
    this(strategy, null);
  }

  /** With a reporter, they tell it each violation that does not follow from another, and go on. */
  public Typing(Strategy strategy, @Nullable Consumer<Violation> reporter) {
    this.reporter = reporter;
    this.casts = new Casts(strategy);
  }

  /** Null if the first violation is thrown. */
  private final @Nullable Consumer<Violation> reporter;

  /** With a reporter, the terms of this statement that have been typed. */
  private IdentityHashMap<Term, Type> typed = new IdentityHashMap<>();

  private int violations;

  private static Type unknown() {
    Type.Rec unknown = new Type.Rec("?");
    unknown.define(DYN);
    return unknown;
  }

  /** Lets go of the terms so far. */
  public void startStatement() {
    typed = new IdentityHashMap<>();
  }

  /** The type of a term that will be part of a larger one, which then need not check it again. */
  public Type typeOfPart(Term term) {
    Type type = typeOf(term);
    remembered.put(term, type);
    return type;
  }

  public void check(Term.Statement statement) {
    statement.accept(statementRules);
  }

  Type typeOf(Term term) {
    Type known = remembered.isEmpty() ? null : remembered.remove(term);
    if (known != null) {
      return known;
    }
    return reporter == null ? term.accept(termRules) : typeDespiteErrors(term);
  }

  private Type typeDespiteErrors(Term term) {
    Type type;
    try {
      type = term.accept(termRules);
    } catch (Violation violation) {
      if (typed.get(violation.term()) != UNKNOWN) {
        report(violation);
      }
      Terms.children(term).stream()
          .filter(child -> !typed.containsKey(child))
          .forEach(this::typeOf);
      type = UNKNOWN;
    }
    typed.put(term, type);
    return type;
  }

  private void report(Violation violation) {
    if (reporter == null) {
      throw violation;
    }
    violations++;
    reporter.accept(violation);
  }

  private static boolean mentionsUnknown(Type type, Set<Type> seen) {
    return type == UNKNOWN
        || (seen.add(type)
            && Types.parts(type).stream().anyMatch(part -> mentionsUnknown(part, seen)));
  }

  private final class StatementRules implements Term.Statement.Visitor<Void> {

    @Override
    public Void visit(Term.Let let) {
      expect("⊢let", "the value", let.value(), let.variable().type());
      return null;
    }

    @Override
    public Void visit(Term.Letrec letrec) {
      for (Term.Let binding : letrec.bindings()) {
        expect("⊢letrec", "the value", binding.value(), binding.variable().type());
      }
      return null;
    }

    @Override
    public Void visit(Term.Effect effect) {
      typeOf(effect.term());
      return null;
    }

    @Override
    public Void visit(Term.Print print) {
      expect("⊢print", "the result", print.value(), print.type());
      return null;
    }
  }

  private final class TermRules implements Term.Visitor<Type> {
    // ⊢`   Γ ∋ x ⦂ A  →  Γ ⊢ x ⦂ A
    @Override
    public Type visit(Term.Use use) {
      return use.variable().type();
    }

    // ⊢$   Γ ⊢ c ⦂ typeof c
    @Override
    public Type visit(Term.Constant constant) {
      return constant.value().type();
    }

    // ⊢ƛ   A ∷ Γ ⊢ N ⦂ B  →  Γ ⊢ ƛ N ⦂ A ⇒ B
    @Override
    public Type visit(Term.Lambda lambda) {
      List<Type> parameters = lambda.parameters().stream().map(Variable::type).toList();
      return Type.function(parameters, typeOf(lambda.body()));
    }

    // ⊢·   Γ ⊢ L ⦂ A ⇒ B  →  Γ ⊢ M ⦂ A  →  Γ ⊢ L · M ⦂ B
    @Override
    public Type visit(Term.Apply apply) {
      Type.Function function =
          expectShape("⊢·", "the callee", apply.callee(), Type.Function.class, "a function");
      expectAll("⊢·", apply, apply.arguments(), function.parameters());
      return function.result();
    }

    // ⊢⟨!⟩   Γ ⊢ M ⦂ ⌈ G ⌉  →  Γ ⊢ M ⟨ G !⟩ ⦂ ★
    @Override
    public Type visit(Term.Inject inject) {
      expect("⊢⟨!⟩", "the injected term", inject.operand(), groundTypes.of(inject.ground()));
      return DYN;
    }

    // ⊢⟨?⟩   Γ ⊢ M ⦂ ★  →  Γ ⊢ M ⟨ H ?⟩ ⦂ ⌈ H ⌉
    @Override
    public Type visit(Term.Project project) {
      expect("⊢⟨?⟩", "the projected term", project.operand(), DYN);
      return groundTypes.of(project.ground());
    }

    // ⊢blame   Γ ⊢ blame ⦂ A
    @Override
    public Type visit(Term.Blame blame) {
      return blame.type();
    }

    @Override
    public Type visit(Term.CastLambda mark) {
      return mark(mark);
    }

    @Override
    public Type visit(Term.Guard guard) {
      return guard(guard);
    }

    // M ⦂ MRef A  →  tighten[MRef B p](M) ⦂ MRef B
    @Override
    public Type visit(Term.Tighten tighten) {
      expectStore("⊢tighten", tighten.store(), tighten.type().kind());
      return tighten.type();
    }

    @Override
    public Type visit(Term.ProjectField field) {
      expect("⊢⟨[n]?⟩", "the projected term", field.operand(), DYN);
      return DYN;
    }

    @Override
    public Type visit(Term.Block block) {
      block.statements().forEach(Typing.this::check);
      return typeOf(block.result());
    }

    @Override
    public Type visit(Term.If choice) {
      expect("⊢if", "the test", choice.test(), BOOL);
      Type type = typeOf(choice.then());
      expect("⊢if", "the second arm", choice.otherwise(), type);
      return type;
    }

    @Override
    public Type visit(Term.Switch choice) {
      expect("⊢switch", "the key", choice.key(), INT);
      Type type = typeOf(choice.otherwise());
      choice.arms().forEach(arm -> expect("⊢switch", "this arm", arm.body(), type));
      return type;
    }

    @Override
    public Type visit(Term.Repeat loop) {
      return repeat(loop);
    }

    @Override
    public Type visit(Term.PrimitiveCall call) {
      String rule = "⊢#" + call.primitive().spelling();
      expectAll(rule, call, call.arguments(), call.primitive().parameters());
      return call.primitive().result();
    }

    @Override
    public Type visit(Term.Tuple tuple) {
      return tuple(tuple);
    }

    @Override
    public Type visit(Term.Field field) {
      return field(field);
    }

    @Override
    public Type visit(Term.Store store) {
      return store(store);
    }
  }

  /** A ∼ B → Γ ⊢ cast[A ⇛ B p](N) ⦂ A ⇒ B, where N is the cast's expansion. */
  private Type mark(Term.CastLambda mark) {
    if (!relations.consistent(mark.from(), mark.to())) {
      throw new Violation(
          "⊢cast", mark, show(mark.from()) + " is not consistent with " + show(mark.to()));
    }
    Type type = Type.function(List.of(mark.from()), mark.to());
    int before = violations;
    expect("⊢cast", "the marked term", mark.expansion(), type);
    if (violations == before) {
      Marks.check(mark, casts);
    }
    return type;
  }

  /** M ⦂ Ref A → read ⦂ A ⇒ B → write ⦂ B ⇒ A → guard(M, read, write) ⦂ Ref B; so too Vect. */
  private Type guard(Term.Guard guard) {
    String rule = "⊢guard";
    Type.Store store =
        expectShape(rule, "the guarded term", guard.store(), Type.Store.class, "a box or a vector");
    Type.Function read =
        expectShape(rule, "the reader", guard.read(), Type.Function.class, "a function");
    Type content = read.result();
    agree(rule, "the reader", guard.read(), read, Type.function(List.of(store.content()), content));
    expect(rule, "the writer", guard.write(), Type.function(List.of(content), store.content()));
    return Types.withParts(store, List.of(content));
  }

  private Type repeat(Term.Repeat loop) {
    String rule = "⊢repeat";
    Type type = loop.accumulator().type();
    agree(rule, "the index", loop, loop.index().type(), INT);
    expect(rule, "the lower bound", loop.from(), INT);
    expect(rule, "the upper bound", loop.below(), INT);
    expect(rule, "the first value", loop.start(), type);
    expect(rule, "the body", loop.body(), type);
    return type;
  }

  private Type tuple(Term.Tuple tuple) {
    if (tuple.fields().isEmpty()) {
      throw new Violation("⊢tuple", tuple, "a tuple has at least one field; with none it is unit");
    }
    List<Type> fields = new ArrayList<>();
    for (Term field : tuple.fields()) {
      fields.add(typeOf(field));
    }
    return Type.tuple(fields);
  }

  private Type field(Term.Field field) {
    Type.Tuple tuple = expectShape("⊢[n]", "the term", field.tuple(), Type.Tuple.class, "a tuple");
    if (field.index() < 0 || field.index() >= tuple.fields().size()) {
      throw new Violation("⊢[n]", field, show(tuple) + " has no field " + field.index());
    }
    return tuple.fields().get(field.index());
  }

  private Type store(Term.Store store) {
    StoreOperation operation = store.operation();
    Type.Store type = store.type();
    String rule = "⊢#" + operation.spelling(type.kind());
    List<Term> operands = store.operands();
    expectCount(rule, store, operands, arity(operation));
    Term first = operands.get(0);
    if (!operation.allocates()) {
      agree(rule, "the operand", first, expectStore(rule, first, type.kind()), type);
    }
    if (operation == StoreOperation.VECTOR) {
      expect(rule, "the length", first, INT);
    } else if (operation == StoreOperation.VECTOR_REF || operation == StoreOperation.VECTOR_SET) {
      expect(rule, "the index", operands.get(1), INT);
    }
    if (operation.allocates() || operation.writes()) {
      expect(rule, "the new content", operands.get(operands.size() - 1), type.content());
    }
    return switch (operation) {
      case BOX, VECTOR -> type;
      case UNBOX, VECTOR_REF -> type.content();
      case BOX_SET, VECTOR_SET -> UNIT;
      case VECTOR_LENGTH -> INT;
    };
  }

  private static int arity(StoreOperation operation) {
    return switch (operation) {
      case BOX, UNBOX, VECTOR_LENGTH -> 1;
      case BOX_SET, VECTOR, VECTOR_REF -> 2;
      case VECTOR_SET -> 3;
    };
  }

  private Type expectStore(String rule, Term term, Type.Store.Kind kind) {
    Type type = typeOf(term);
    if (type.unfold() instanceof Type.Store store && store.kind() == kind) {
      return store;
    }
    throw new Violation(
        rule, term, "the operand has type " + show(type) + ", but must be " + kind.description());
  }

  private void expectAll(String rule, Term call, List<Term> arguments, List<? extends Type> types) {
    expectCount(rule, call, arguments, types.size());
    for (int i = 0; i < types.size(); i++) {
      expect(rule, "the argument", arguments.get(i), types.get(i));
    }
  }

  private static void expectCount(String rule, Term call, List<Term> arguments, int count) {
    if (arguments.size() != count) {
      String wanted = count + (count == 1 ? " argument" : " arguments");
      throw new Violation(rule, call, "expected " + wanted + ", got " + arguments.size());
    }
  }

  private void expect(String rule, String role, Term term, Type expected) {
    agree(rule, role, term, typeOf(term), expected);
  }

  private void agree(String rule, String role, Term term, Type actual, Type expected) {
    if (relations.same(actual, expected)
        || mentionsUnknown(actual, new HashSet<>())
        || mentionsUnknown(expected, new HashSet<>())) {
      return;
    }
    Contrast types =
        show(actual).equals(show(expected))
            ? Contrast.of(actual, expected, new TypeNames())
            : new Contrast(show(actual), show(expected));
    report(
        new Violation(
            rule,
            term,
            role + " has type " + types.left() + ", but must have type " + types.right()));
  }

  private <T extends Type> T expectShape(
      String rule, String role, Term term, Class<T> shape, String description) {
    Type type = typeOf(term);
    if (!shape.isInstance(type.unfold())) {
      throw new Violation(
          rule, term, role + " has type " + show(type) + ", but must be " + description);
    }
    return shape.cast(type.unfold());
  }

  private static String show(Type type) {
    return CastPrinter.print(type);
  }
}
