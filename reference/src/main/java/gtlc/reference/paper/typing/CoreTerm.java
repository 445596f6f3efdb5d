package gtlc.reference.paper.typing;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.DeBruijn;
import gtlc.reference.paper.syntax.Display;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A closed, well-typed term of the paper's own calculus, with none of the additions. */
public final class CoreTerm {
  private final Typed typed;

  private final Abt written;
  private final List<FunctionCast> functionCasts = new ArrayList<>();

  private CoreTerm(Term term) {
    Abt expanded = DeBruijn.of(term);
    this.typed = Typed.of(expanded);
    this.written = folded(term, expanded);
  }

  private Abt folded(Term term, Abt expanded) {
    if (term instanceof Term.CastLambda mark) {
      FunctionCast cast = new FunctionCast(mark.from(), mark.to(), mark.label().span());
      functionCasts.add(cast);
      return Display.placeholder(cast.toString());
    }
    List<Abt> parts = new ArrayList<>();
    for (Term child : Terms.children(term)) {
      parts.add(folded(child, expanded.part(parts.size())));
    }
    return new Abt(expanded.op(), parts);
  }

  /** The program that was read from this source, which must be one such term. */
  public static Checked<CoreTerm> of(Source source, CastProgram program) {
    return new Reader(source).core(program);
  }

  public Typed typed() {
    return typed;
  }

  /** The term with a placeholder for the lambda of each function cast. */
  public Abt written() {
    return written;
  }

  public List<FunctionCast> functionCasts() {
    return functionCasts;
  }

  /** Finds the first thing in a term that is outside the core, and describes it. */
  private static final class Reader implements Term.Visitor<Optional<String>> {
    private final Source source;
    private final Map<Type, Boolean> coreTypes = new HashMap<>();

    /** Not every term has a position, so this is the last that was passed. */
    private Span place;

    private String advice = "";

    Reader(Source source) {
      this.source = source;
      this.place = source.span(0, 0);
    }

    Checked<CoreTerm> core(CastProgram program) {
      List<Term.Statement> statements = program.statements();
      if (statements.size() != 1 || !(statements.get(0) instanceof Term.Print result)) {
        return refuse(statements.isEmpty() ? "an empty program" : "a program with statements");
      }
      Optional<String> addition = result.value().accept(this);
      return addition.isEmpty()
          ? new Checked.Accepted<>(new CoreTerm(result.value()))
          : refuse(addition.get());
    }

    private Checked<CoreTerm> refuse(String what) {
      return new Checked.Rejected<>(
          Code.OUTSIDE_CORE
              .at(place, what + " is outside the paper's core")
              .withNote(
                  "the core is one term, made of x, c, λ x : A . N, L · M, M⟨G!⟩, M⟨H?⟩ and blame,"
                      + " at types ★, ι and A ⇒ B",
                  null)
              .withHint(
                  advice
                      + "`gtlc guarantee LESS MORE` compares any two programs of the surface language, by what they do"));
    }

    @Override
    public Optional<String> visit(Term.Use use) {
      return Optional.empty();
    }

    @Override
    public Optional<String> visit(Term.Constant constant) {
      return Optional.empty();
    }

    @Override
    public Optional<String> visit(Term.Lambda lambda) {
      pass(lambda.span());
      // A primitive that is passed as a value has become a lambda with the same place.
      if (lambda.body() instanceof Term.PrimitiveCall call && call.span().equals(lambda.span())) {
        return visit(call);
      }
      return lambda.parameters().size() != 1
          ? Optional.of("a function of " + lambda.parameters().size() + " parameters")
          : outside(lambda.parameters().get(0).type()).or(() -> lambda.body().accept(this));
    }

    @Override
    public Optional<String> visit(Term.Apply apply) {
      pass(apply.span());
      return apply.arguments().size() != 1
          ? Optional.of("a call with " + apply.arguments().size() + " arguments")
          : apply.callee().accept(this).or(() -> apply.arguments().get(0).accept(this));
    }

    @Override
    public Optional<String> visit(Term.Inject inject) {
      pass(inject.span());
      return outside(inject.ground().type()).or(() -> inject.operand().accept(this));
    }

    @Override
    public Optional<String> visit(Term.Project project) {
      pass(project.label().span());
      return outside(project.ground().type()).or(() -> project.operand().accept(this));
    }

    @Override
    public Optional<String> visit(Term.Blame blame) {
      pass(blame.label().span());
      return outside(blame.type());
    }

    @Override
    public Optional<String> visit(Term.CastLambda mark) {
      pass(mark.label().span());
      return mark.expansion().accept(this);
    }

    @Override
    public Optional<String> visit(Term.Guard guard) {
      return Optional.of("a guard");
    }

    @Override
    public Optional<String> visit(Term.Tighten tighten) {
      return Optional.of("a monotonic cell");
    }

    @Override
    public Optional<String> visit(Term.ProjectField field) {
      return Optional.of("a tuple");
    }

    @Override
    public Optional<String> visit(Term.Block block) {
      return Optional.of("a block of `let`, `letrec` or `do`");
    }

    @Override
    public Optional<String> visit(Term.If choice) {
      return Optional.of("a conditional");
    }

    @Override
    public Optional<String> visit(Term.Switch choice) {
      return Optional.of("a conditional");
    }

    @Override
    public Optional<String> visit(Term.Repeat loop) {
      return Optional.of("a loop");
    }

    @Override
    public Optional<String> visit(Term.PrimitiveCall call) {
      pass(call.span());
      advice = "the core has no operations, so use a constant or a lambda in its place; or ";
      return Optional.of("the primitive `" + call.primitive().spelling() + "`");
    }

    @Override
    public Optional<String> visit(Term.Tuple tuple) {
      return Optional.of("a tuple");
    }

    @Override
    public Optional<String> visit(Term.Field field) {
      return Optional.of("a tuple");
    }

    @Override
    public Optional<String> visit(Term.Store store) {
      pass(store.span());
      return Optional.of("`" + store.operation().spelling() + "`");
    }

    private Optional<String> outside(Type type) {
      return isCore(type)
          ? Optional.empty()
          : Optional.of("the type " + CastPrinter.sketch(type.unfold()));
    }

    /** A type counts as outside while it is being looked at, which rules out recursive ones. */
    private boolean isCore(Type named) {
      Type type = named.unfold();
      if (!(type instanceof Type.Function function)) {
        return type instanceof Type.Base || type == Type.Dyn.DYN;
      }
      Boolean known = coreTypes.putIfAbsent(type, false);
      if (known != null) {
        return known;
      }
      List<Type> parameters = function.parameters();
      boolean core =
          parameters.size() == 1 && isCore(parameters.get(0)) && isCore(function.result());
      coreTypes.put(type, core);
      return core;
    }

    private void pass(Span span) {
      place = span.source().name().equals(source.name()) ? span : place;
    }
  }
}
