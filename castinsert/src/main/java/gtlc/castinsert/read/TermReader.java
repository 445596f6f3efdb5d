package gtlc.castinsert.read;

import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.lint.Scoping;
import gtlc.castinsert.lint.Typing;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Turns parse trees into terms: resolves names, and lints each top-level statement. */
final class TermReader {
  /** Applications and casts in a row parse flat, yet each makes the term one deeper. */
  private static final int LONGEST_CHAINS = 4 * Limits.MAX_NESTING;

  private final Tokens tokens;
  private final TypeReader types;
  private final Scope<Variable> scope = new Scope<>();
  private final Scoping scoping = new Scoping();
  private final Problems problems;
  private final Typing typing;
  private final Statements statements = new Statements();
  private final Compounds compounds = new Compounds();
  private final Atoms atoms = new Atoms();

  /** Where each term of the current top-level statement is written. */
  private IdentityHashMap<Term, Span> places = new IdentityHashMap<>();

  /** The current top-level statement. */
  private Span statement;

  private int chained;

  TermReader(Tokens tokens, TypeReader types, Strategy strategy, Problems problems) {
    this.problems = problems;
    this.statement = tokens.start();
    this.typing = new Typing(strategy, this::report);
    this.tokens = tokens;
    this.types = types;
  }

  Term.Statement topLevel(CastParser.StatementContext tree) {
    return linted(tree, () -> tree.accept(statements));
  }

  /** The statement that prints this term's result. */
  Term.Statement topLevel(CastParser.TermContext tree) {
    return linted(tree, () -> print(tree));
  }

  private Term.Statement linted(ParserRuleContext tree, Supplier<Term.Statement> reader) {
    places = new IdentityHashMap<>();
    statement = tokens.span(tree);
    typing.startStatement();
    Term.Statement read = reader.get();
    // These rules know only the variables of statements that they have checked to the end.
    if (problems.count() == 0) {
      try {
        scoping.check(read);
      } catch (Lint.Violation violation) {
        report(violation);
      }
    }
    typing.check(read);
    return read;
  }

  private void report(Lint.Violation violation) {
    Span place = places.getOrDefault(violation.term(), statement);
    problems.report(Code.ILL_TYPED_TERM.at(place, String.valueOf(violation.getMessage())));
  }

  /**
   * Binds the names of a statement that could not be read, so that their uses are not errors too.
   */
  void assumeBound(List<String> names) {
    names.forEach(name -> scope.bind(name, new Variable(name, Typing.UNKNOWN, statement)));
  }

  /** What the reader gives or, if it finds an error, a stand-in. */
  private Term orStandIn(Supplier<Term> reader) {
    int chainedBefore = chained;
    try {
      return reader.get();
    } catch (Rejection rejection) {
      if (rejection.isPastLimit()) {
        throw rejection;
      }
      problems.report(rejection.diagnostic());
      chained = chainedBefore;
      return standIn();
    }
  }

  /** A term of no known type, in which the parts are still checked. */
  private Term standIn(Term... parts) {
    List<Term.Statement> effects = Stream.of(parts).<Term.Statement>map(Term.Effect::new).toList();
    return new Term.Block(effects, new Term.Blame(Typing.UNKNOWN, new Label(statement)));
  }

  private final class Statements extends Alternatives<Term.Statement> {
    @Override
    public Term.Statement visitLet(CastParser.LetContext tree) {
      Term value = term(tree.term());
      Type type = tree.type() == null ? typing.typeOfPart(value) : types.read(tree.type());
      return new Term.Let(bind(tree.name(), type), value);
    }

    @Override
    public Term.Statement visitLetrec(CastParser.LetrecContext tree) {
      List<CastParser.BindingContext> trees = tree.binding();
      List<Variable> variables =
          declare(trees.stream().map(CastParser.BindingContext::declaration).toList());
      List<Term.Let> bindings = new ArrayList<>();
      for (int i = 0; i < trees.size(); i++) {
        bindings.add(new Term.Let(variables.get(i), term(trees.get(i).term())));
      }
      return new Term.Letrec(List.copyOf(bindings));
    }

    @Override
    public Term.Statement visitEffect(CastParser.EffectContext tree) {
      return new Term.Effect(term(tree.term()));
    }

    @Override
    public Term.Statement visitPrint(CastParser.PrintContext tree) {
      return print(tree.term());
    }
  }

  private Term.Statement print(CastParser.TermContext tree) {
    Term value = term(tree);
    return new Term.Print(value, typing.typeOfPart(value));
  }

  private Term term(CastParser.TermContext tree) {
    int outer = scope.mark();
    Term term = orStandIn(() -> tree.accept(compounds));
    scope.restore(outer);
    return placed(term, tokens.span(tree));
  }

  private final class Compounds extends Alternatives<Term> {
    @Override
    public Term visitApplication(CastParser.ApplicationContext tree) {
      return application(tree);
    }

    @Override
    public Term visitAbstraction(CastParser.AbstractionContext tree) {
      return lambda(tree.lambda());
    }

    @Override
    public Term visitBlock(CastParser.BlockContext tree) {
      List<Term.Statement> block = new ArrayList<>();
      for (CastParser.StatementContext statement : tree.statement()) {
        block.add(statement.accept(statements));
      }
      return new Term.Block(List.copyOf(block), term(tree.term()));
    }

    @Override
    public Term visitConditional(CastParser.ConditionalContext tree) {
      return new Term.If(term(tree.term(0)), term(tree.term(1)), term(tree.term(2)));
    }

    @Override
    public Term visitSelection(CastParser.SelectionContext tree) {
      Term key = term(tree.term(0));
      List<Term.Arm> arms = new ArrayList<>();
      for (CastParser.ArmContext arm : tree.arm()) {
        List<Long> keys = arm.INTEGER().stream().map(n -> tokens.integer(n.getSymbol())).toList();
        arms.add(new Term.Arm(keys, term(arm.term())));
      }
      return new Term.Switch(key, List.copyOf(arms), term(tree.term(1)));
    }

    @Override
    public Term visitLoop(CastParser.LoopContext tree) {
      List<Term> range = terms(tree.term().subList(0, 3));
      Variable index = bind(tree.name(), Type.Base.INT);
      Variable accumulator = declare(List.of(tree.declaration())).get(0);
      return new Term.Repeat(
          index, range.get(0), range.get(1), accumulator, range.get(2), term(tree.term(3)));
    }
  }

  private Term lambda(CastParser.LambdaContext tree) {
    int outer = scope.mark();
    List<Variable> parameters = declare(tree.declaration());
    Term body = term(tree.term());
    scope.restore(outer);
    Span span = tokens.span(tree);
    return placed(new Term.Lambda(span, parameters, body), span);
  }

  private Term application(CastParser.ApplicationContext tree) {
    List<CastParser.OperandContext> operands = tree.operand();
    int length = lengthenChains(operands.size() - 1, tree);
    Term term = operand(operands.get(0));
    for (CastParser.OperandContext argument : operands.subList(1, operands.size())) {
      term = apply(term, arguments(argument), tree.start, argument.stop);
    }
    if (tree.lambda() != null) {
      term = apply(term, List.of(lambda(tree.lambda())), tree.start, tree.stop);
    }
    chained -= length;
    return term;
  }

  private Term apply(Term callee, List<Term> arguments, Token first, Token last) {
    Span span = tokens.span(first, last);
    return placed(new Term.Apply(span, callee, arguments), span);
  }

  private List<Term> arguments(CastParser.OperandContext tree) {
    return tree.atom() instanceof CastParser.ParenthesizedContext list && tree.suffix().isEmpty()
        ? terms(list.terms().term())
        : List.of(operand(tree));
  }

  private Term operand(CastParser.OperandContext tree) {
    List<CastParser.SuffixContext> suffixes = tree.suffix();
    int length = lengthenChains(suffixes.size(), tree);
    Term term = placed(orStandIn(() -> tree.atom().accept(atoms)), tokens.span(tree.atom()));
    for (CastParser.SuffixContext suffix : suffixes) {
      term = placed(suffixed(term, suffix), tokens.span(tree.start, suffix.stop));
    }
    chained -= length;
    return term;
  }

  private Term suffixed(Term operand, CastParser.SuffixContext suffix) {
    if (suffix.OPEN_ANGLE() == null) {
      return new Term.Field(operand, tokens.index(suffix.index()));
    } else if (suffix.index() != null) {
      return new Term.ProjectField(
          operand, tokens.index(suffix.index()), tokens.label(suffix.label(), suffix.start));
    }
    Ground ground = types.readGround(suffix.type(), suffix.BANG() != null ? "⊢⟨!⟩" : "⊢⟨?⟩");
    if (ground == null) {
      return standIn(operand);
    }
    return suffix.BANG() != null
        ? new Term.Inject(tokens.span(suffix), operand, ground)
        : new Term.Project(operand, ground, tokens.label(suffix.label(), suffix.start));
  }

  private final class Atoms extends Alternatives<Term> {
    @Override
    public Term visitUse(CastParser.UseContext tree) {
      return use(tree);
    }

    @Override
    public Term visitConstant(CastParser.ConstantContext tree) {
      return new Term.Constant(tokens.constant(tree.value));
    }

    @Override
    public Term visitParenthesized(CastParser.ParenthesizedContext tree) {
      return parenthesized(tree.terms());
    }

    @Override
    public Term visitBlame(CastParser.BlameContext tree) {
      return new Term.Blame(types.read(tree.type()), tokens.label(tree.label(), tree.start));
    }

    @Override
    public Term visitOperation(CastParser.OperationContext tree) {
      return operation(tree);
    }

    @Override
    public Term visitTuple(CastParser.TupleContext tree) {
      List<Term> fields = terms(tree.terms().term());
      return fields.isEmpty() ? new Term.Constant(new Literal.OfUnit()) : new Term.Tuple(fields);
    }

    @Override
    public Term visitGuard(CastParser.GuardContext tree) {
      return new Term.Guard(term(tree.term(0)), term(tree.term(1)), term(tree.term(2)));
    }

    @Override
    public Term visitTighten(CastParser.TightenContext tree) {
      Type written = types.read(tree.type());
      if (written == Typing.UNKNOWN) {
        return standIn(term(tree.term()));
      }
      if (!(written.unfold() instanceof Type.Store type)) {
        throw new Rejection(
            Code.ILL_TYPED_TERM.at(
                tokens.span(tree.type()),
                "rule ⊢tighten fails: this must be the type of a box or a vector"));
      }
      return new Term.Tighten(term(tree.term()), type, tokens.label(tree.label(), tree.start));
    }

    @Override
    public Term visitMark(CastParser.MarkContext tree) {
      int before = problems.count();
      Type from = types.read(tree.type(0));
      Type to = types.read(tree.type(1));
      Label label = tokens.label(tree.label(), tree.start);
      Term expansion = term(tree.term());
      return problems.count() > before
          ? standIn(expansion)
          : new Term.CastLambda(from, to, label, expansion);
    }
  }

  private Term use(CastParser.UseContext tree) {
    String name = tokens.name(tree.name());
    Variable variable = scope.lookup(name);
    if (variable == null) {
      String message = "rule ⊢` fails: " + Printable.quote(name) + " is not in scope";
      throw new Rejection(Code.UNBOUND_NAME.at(tokens.span(tree.name()), message));
    }
    return new Term.Use(tokens.position(tree.POSITION(), tokens.span(tree)), variable);
  }

  private Term parenthesized(CastParser.TermsContext tree) {
    if (tree.term().size() != 1) {
      throw new Rejection(
          Code.SYNTAX
              .at(
                  tokens.span(tree),
                  "a list of arguments must follow a function, and takes no cast of its own")
              .withHint(
                  "write `(f · (a, b))⟨Int!⟩` to cast a call, `tuple(a, b)` for a tuple, `unit` for ()"));
    }
    return term(tree.term(0));
  }

  private Term operation(CastParser.OperationContext tree) {
    String spelling = tree.start.getText().substring(1);
    Span span = tokens.position(tree.POSITION(), tokens.span(tree));
    for (Primitive primitive : Primitive.values()) {
      if (primitive.spelling().equals(spelling)) {
        return new Term.PrimitiveCall(span, primitive, terms(tree.terms().term()));
      }
    }
    for (StoreOperation operation : StoreOperation.values()) {
      for (Type.Store.Kind kind : Type.Store.Kind.values()) {
        if (kind.isBox() == operation.isOnBox() && operation.spelling(kind).equals(spelling)) {
          return store(span, operation, kind, terms(tree.terms().term()));
        }
      }
    }
    String message = "there is no operation named " + Printable.quote(spelling);
    problems.report(Code.UNBOUND_NAME.at(tokens.span(tree.start), message));
    return standIn(terms(tree.terms().term()).toArray(Term[]::new));
  }

  /** The operands give the type of the content. Where they do not, the lint will say why. */
  private Term store(
      Span span, StoreOperation operation, Type.Store.Kind kind, List<Term> operands) {
    Type content = Type.Dyn.DYN;
    Type first = operands.isEmpty() ? content : typing.typeOfPart(operands.get(0));
    if (first == Typing.UNKNOWN) {
      return standIn(operands.toArray(Term[]::new));
    }
    if (!operands.isEmpty() && operation.allocates()) {
      content = typing.typeOfPart(operands.get(operands.size() - 1));
    } else if (first.unfold() instanceof Type.Store store) {
      content = store.content();
    }
    return new Term.Store(span, operation, kind.of(content), operands);
  }

  private List<Term> terms(List<CastParser.TermContext> trees) {
    List<Term> terms = new ArrayList<>(trees.size());
    for (CastParser.TermContext tree : trees) {
      terms.add(term(tree));
    }
    return List.copyOf(terms);
  }

  private List<Variable> declare(List<CastParser.DeclarationContext> declarations) {
    Set<String> seen = new HashSet<>();
    List<Variable> variables = new ArrayList<>();
    for (CastParser.DeclarationContext declaration : declarations) {
      Variable variable = bind(declaration.name(), types.read(declaration.type()));
      if (!seen.add(variable.name())) {
        String message = Printable.quote(variable.name()) + " is bound twice in one form";
        problems.report(Code.DUPLICATE_NAME.at(tokens.span(declaration.name()), message));
        assumeBound(List.of(variable.name()));
      }
      variables.add(variable);
    }
    return List.copyOf(variables);
  }

  private Variable bind(CastParser.NameContext name, Type type) {
    Variable variable = new Variable(tokens.name(name), type, tokens.span(name));
    scope.bind(variable.name(), variable);
    return variable;
  }

  /** A term in parentheses keeps the place that it has inside them. */
  private Term placed(Term term, Span place) {
    places.putIfAbsent(term, place);
    return term;
  }

  private int lengthenChains(int length, ParserRuleContext tree) {
    chained += length;
    if (chained > LONGEST_CHAINS) {
      String message = "a term may be inside at most " + LONGEST_CHAINS + " applications and casts";
      throw new Rejection(Code.LIMIT.at(tokens.span(tree.start), message));
    }
    return length;
  }
}
