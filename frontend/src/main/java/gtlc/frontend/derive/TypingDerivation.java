package gtlc.frontend.derive;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Sugar;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Contrast;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the derivation of Γ ⊢ e : A off the typed tree. "e at T" gives two premises, Γ ⊢ e : A and
 * A ∼ T. The second becomes a cast, and is left out where the types are the same.
 */
public final class TypingDerivation {
  static final String CAST = "cast";

  private static final int MOST_JUDGEMENTS = 1_000;
  private static final int LONGEST_TERM = 48;
  private static final int LONGEST_TYPE = 80;
  private static final int VARIABLES_SHOWN = 3;

  private final TypeNames names;
  private final KnownRelations relations = new KnownRelations();
  private final Rules rules = new Rules();
  private final List<Variable> locals = new ArrayList<>();
  private boolean hasDefinitions;
  private int judgements;

  private TypingDerivation(TypeNames names) {
    this.names = names;
  }

  /** One derivation for each definition and each expression of the main file. */
  public static Checked<List<Proof>> of(Program program, TypeNames names) {
    try {
      return new Checked.Accepted<>(new TypingDerivation(names).forms(program));
    } catch (Rejection tooLarge) {
      return new Checked.Rejected<>(tooLarge.diagnostic());
    }
  }

  private List<Proof> forms(Program program) {
    List<Proof> proofs = new ArrayList<>();
    for (Program.Form form : program.forms()) {
      hasDefinitions |= form instanceof Program.Functions;
      if (form instanceof Program.Result result
          && result.value().span().source().equals(program.source())) {
        proofs.add(root(result.value()));
      }
      for (Expr.Binding binding : form.bindings()) {
        if (binding.variable().span().source().equals(program.source())) {
          proofs.add(definition(binding));
        }
      }
      hasDefinitions |= !form.bindings().isEmpty();
    }
    return proofs;
  }

  private Proof definition(Expr.Binding binding) {
    Variable variable = binding.variable();
    List<Proof> premises =
        binding.value() instanceof Expr.Lambda lambda
                && lambda.span().startOffset() < variable.span().startOffset()
            ? rules.visit(lambda).premises()
            : premises(binding.value());
    return new Proof(
        "define", judgement(Printable.name(variable.name()), variable.type()), premises);
  }

  /** In an untyped module even a whole expression is cast. */
  private Proof root(Expr expr) {
    List<Proof> premises = premises(expr);
    return premises.size() == 1
        ? premises.get(0)
        : new Proof("untyped", judgement(text(expr), expr.type()), premises);
  }

  /**
   * The judgement on an expression or, for a node that stands for no form of its own, its premises.
   */
  private List<Proof> premises(Expr expr) {
    if (++judgements > MOST_JUDGEMENTS) {
      throw new Rejection(
          Code.LIMIT
              .at(
                  expr.span(),
                  "the derivation is longer than the limit of " + MOST_JUDGEMENTS + " steps")
              .withHint("copy the part that you want to see into a file of its own"));
    }
    Step step = expr.accept(rules);
    return step.rule().isEmpty()
        ? step.premises()
        : List.of(new Proof(step.rule(), judgement(text(expr), expr.type()), step.premises()));
  }

  private List<Proof> premises(List<Expr> exprs) {
    List<Proof> all = new ArrayList<>();
    exprs.forEach(expr -> all.addAll(premises(expr)));
    return all;
  }

  private List<Proof> under(List<Variable> variables, List<Expr> exprs) {
    locals.addAll(variables);
    List<Proof> premises = premises(exprs);
    locals.subList(locals.size() - variables.size(), locals.size()).clear();
    return premises;
  }

  /** Γ stands for the definitions so far, and for the local variables but the last few. */
  private String judgement(String term, Type type) {
    List<String> context = new ArrayList<>();
    if (hasDefinitions || locals.size() > VARIABLES_SHOWN) {
      context.add("Γ");
    }
    for (Variable local :
        locals.subList(Math.max(0, locals.size() - VARIABLES_SHOWN), locals.size())) {
      context.add(Printable.name(local.name()) + " : " + show(local.type()));
    }
    return (String.join(", ", context) + " ⊢ " + term + " : " + show(type)).strip();
  }

  private String show(Type type) {
    return names.show(type, LONGEST_TYPE);
  }

  private static String text(Expr expr) {
    if (expr instanceof Expr.Constant && expr.type() == Type.Base.UNIT) {
      return "()";
    }
    Span span = expr.span();
    int end = Math.min(span.endOffset(), span.startOffset() + 20 * LONGEST_TERM);
    String text =
        span.source()
            .text()
            .substring(span.startOffset(), end)
            .replaceAll("(?<!#\\\\);.*", "")
            .replaceAll("\\s+", " ");
    int cut = text.lastIndexOf(' ', LONGEST_TERM);
    return Text.revealed(
        text.length() <= LONGEST_TERM || cut < 0
            ? Printable.name(text)
            : text.substring(0, cut) + " …)");
  }

  private static Proof cast(String from, String to, Span label) {
    return new Proof(
        CAST,
        from + " ∼ " + to,
        "becomes the cast at " + label.line() + ":" + label.column(),
        List.of());
  }

  private static List<Proof> both(List<Proof> first, List<Proof> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Variable> variables(List<Expr.Binding> bindings) {
    return bindings.stream().map(Expr.Binding::variable).toList();
  }

  /** The last rule of a derivation. It has no name if the node stands for no form of its own. */
  private record Step(String rule, List<Proof> premises) {}

  private final class Rules implements Expr.Visitor<Step> {
    @Override
    public Step visit(Expr.At at) {
      List<Proof> premises = premises(at.operand());
      if (!relations.same(at.operand().type(), at.type())) {
        Contrast types = Contrast.of(at.operand().type(), at.type(), names);
        premises = both(premises, List.of(cast(types.left(), types.right(), at.span())));
      }
      return around("ann", at, at.operand(), premises);
    }

    @Override
    public Step visit(Expr.Constant constant) {
      return new Step("const", List.of());
    }

    @Override
    public Step visit(Expr.Use use) {
      return new Step("var", List.of());
    }

    @Override
    public Step visit(Expr.PrimitiveValue value) {
      return new Step("prim", List.of());
    }

    @Override
    public Step visit(Expr.PrimitiveCall call) {
      Proof callee =
          new Proof(
              "prim", judgement(call.primitive().spelling(), call.primitive().type()), List.of());
      return new Step("app", both(List.of(callee), premises(call.arguments())));
    }

    @Override
    public Step visit(Expr.Lambda lambda) {
      return new Step("lambda", under(lambda.parameters(), List.of(lambda.body())));
    }

    @Override
    public Step visit(Expr.Call call) {
      return new Step("app", both(premises(call.callee()), premises(call.arguments())));
    }

    @Override
    public Step visit(Expr.Let let) {
      List<Proof> values = premises(let.bindings().stream().map(Expr.Binding::value).toList());
      return around(
          "let",
          let,
          let.body(),
          both(values, under(variables(let.bindings()), List.of(let.body()))));
    }

    @Override
    public Step visit(Expr.Letrec letrec) {
      List<Variable> variables = variables(letrec.bindings());
      locals.addAll(variables);
      List<Proof> premises = new ArrayList<>();
      letrec.bindings().forEach(binding -> premises.add(definition(binding)));
      premises.addAll(premises(letrec.body()));
      locals.subList(locals.size() - variables.size(), locals.size()).clear();
      return around("letrec", letrec, letrec.body(), premises);
    }

    @Override
    public Step visit(Expr.If choice) {
      return new Step("if", premises(List.of(choice.test(), choice.then(), choice.otherwise())));
    }

    @Override
    public Step visit(Expr.Cond cond) {
      List<Expr> parts = new ArrayList<>();
      cond.clauses().forEach(clause -> parts.addAll(List.of(clause.test(), clause.body())));
      parts.add(cond.otherwise());
      return new Step("cond", premises(parts));
    }

    @Override
    public Step visit(Expr.Switch choice) {
      return new Step("switch", both(premises(choice.key()), premises(choice.tails())));
    }

    @Override
    public Step visit(Expr.And and) {
      return new Step("and", premises(and.operands()));
    }

    @Override
    public Step visit(Expr.Or or) {
      return new Step("or", premises(or.operands()));
    }

    @Override
    public Step visit(Expr.Begin begin) {
      return around(
          "begin",
          begin,
          begin.result(),
          both(premises(begin.effects()), premises(begin.result())));
    }

    @Override
    public Step visit(Expr.Repeat loop) {
      List<Proof> range = premises(List.of(loop.from(), loop.below(), loop.start()));
      return new Step(
          "repeat",
          both(range, under(List.of(loop.index(), loop.accumulator()), List.of(loop.body()))));
    }

    @Override
    public Step visit(Expr.Tuple tuple) {
      return new Step("tuple", premises(tuple.fields()));
    }

    @Override
    public Step visit(Expr.Field field) {
      Expr tuple = field.tuple();
      List<Proof> premises = premises(tuple);
      if (tuple.type().unfold() == Type.Dyn.DYN) {
        premises =
            both(
                premises,
                List.of(cast("Dyn", Outcome.Mismatch.tupleWiderThan(field.index()), tuple.span())));
      }
      return new Step("tuple-proj", premises);
    }

    @Override
    public Step visit(Expr.Store store) {
      return new Step(
          store.operation().spelling(store.storeType().kind()), premises(store.operands()));
    }

    @Override
    public Step visit(Expr.Time time) {
      return new Step("time", premises(time.operand()));
    }

    @Override
    public Step visit(Expr.Derived derived) {
      if (derived.form() == Sugar.LET_STAR) {
        return new Step(derived.form().description(), inSequence((Expr.Let) derived.expansion()));
      }
      List<Proof> premises = derived.expansion().accept(this).premises();
      return new Step(
          derived.form() == Sugar.INNER_DEFINE ? "" : derived.form().description(), premises);
    }

    private List<Proof> inSequence(Expr.Let let) {
      int outside = locals.size();
      List<Proof> premises = new ArrayList<>();
      for (Expr.Binding binding : let.bindings()) {
        premises.addAll(premises(binding.value()));
        locals.add(binding.variable());
      }
      premises.addAll(premises(let.body()));
      locals.subList(outside, locals.size()).clear();
      return premises;
    }

    /** A node that the checker put around an expression has that one's place. */
    private Step around(String rule, Expr whole, Expr inner, List<Proof> premises) {
      return new Step(whole.span().equals(inner.span()) ? "" : rule, premises);
    }
  }
}
