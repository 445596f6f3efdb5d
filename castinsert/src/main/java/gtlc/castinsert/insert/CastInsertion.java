package gtlc.castinsert.insert;

import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.runtime.launch.DeepThread;
import java.util.ArrayList;
import java.util.List;

/** Translates the typed tree into the cast calculus. A term in tail position stays there. */
public final class CastInsertion {
  /** The most operands of an {@code and} or an {@code or} that become one chain of tests. */
  private static final int LONGEST_CHAIN = 16;

  private final Strategy strategy;
  private final Casts casts;
  private final Erasure erasure;
  private final Translation translation = new Translation();

  public CastInsertion(Strategy strategy) {
    this.strategy = strategy;
    this.casts = new Casts(strategy);
    this.erasure = new Erasure(strategy);
  }

  /** One statement for each form. The forms may use the variables of those translated earlier. */
  public CastProgram translate(Program program) {
    List<Program.Form> forms =
        strategy.erasesTypes() ? erasure.forms(program.forms()) : program.forms();
    return new CastProgram(program.source(), strategy, statements(forms));
  }

  private List<Term.Statement> statements(List<Program.Form> forms) {
    Program.Form.Visitor<Term.Statement> statement =
        new Program.Form.Visitor<>() {

          @Override
          public Term.Statement visit(Program.Define define) {
            return binding(define.binding());
          }

          @Override
          public Term.Statement visit(Program.Functions functions) {
            return letrec(functions.bindings());
          }

          @Override
          public Term.Statement visit(Program.Result result) {
            return new Term.Print(term(result.value()), result.value().type());
          }
        };
    List<Term.Statement> statements = new ArrayList<>(forms.size());
    for (Program.Form form : forms) {
      statements.add(form.accept(statement));
    }
    return List.copyOf(statements);
  }

  private Term term(Expr expr) {
    DeepThread.poll();
    return expr.accept(translation);
  }

  private final class Translation implements Expr.Visitor<Term> {

    @Override
    public Term visit(Expr.At at) {
      return casts.cast(term(at.operand()), at.operand().type(), at.type(), Label.of(at));
    }

    @Override
    public Term visit(Expr.Constant constant) {
      return new Term.Constant(constant.value());
    }

    @Override
    public Term visit(Expr.Use use) {
      return new Term.Use(use.span(), use.variable());
    }

    @Override
    public Term visit(Expr.PrimitiveValue value) {
      return primitiveValue(value.span(), value.primitive());
    }

    @Override
    public Term visit(Expr.PrimitiveCall call) {
      return new Term.PrimitiveCall(call.span(), call.primitive(), terms(call.arguments()));
    }

    @Override
    public Term visit(Expr.Lambda lambda) {
      return new Term.Lambda(lambda.span(), lambda.parameters(), term(lambda.body()));
    }

    @Override
    public Term visit(Expr.Call call) {
      return new Term.Apply(call.span(), term(call.callee()), terms(call.arguments()));
    }

    @Override
    public Term visit(Expr.Let let) {
      return block(let);
    }

    @Override
    public Term visit(Expr.Letrec letrec) {
      return block(letrec);
    }

    @Override
    public Term visit(Expr.If choice) {
      return new Term.If(term(choice.test()), term(choice.then()), term(choice.otherwise()));
    }

    @Override
    public Term visit(Expr.Cond cond) {
      return cond(cond);
    }

    @Override
    public Term visit(Expr.Switch choice) {
      List<Term.Arm> arms = new ArrayList<>();
      for (Expr.Arm arm : choice.arms()) {
        arms.add(new Term.Arm(arm.keys(), term(arm.body())));
      }
      return new Term.Switch(term(choice.key()), List.copyOf(arms), term(choice.otherwise()));
    }

    @Override
    public Term visit(Expr.And and) {
      return shortCircuit(and.operands(), false);
    }

    @Override
    public Term visit(Expr.Or or) {
      return shortCircuit(or.operands(), true);
    }

    @Override
    public Term visit(Expr.Begin begin) {
      return block(begin);
    }

    @Override
    public Term visit(Expr.Repeat loop) {
      return new Term.Repeat(
          loop.index(),
          term(loop.from()),
          term(loop.below()),
          loop.accumulator(),
          term(loop.start()),
          term(loop.body()));
    }

    @Override
    public Term visit(Expr.Tuple tuple) {
      return new Term.Tuple(terms(tuple.fields()));
    }

    @Override
    public Term visit(Expr.Field field) {
      return field(field);
    }

    @Override
    public Term visit(Expr.Store store) {
      return new Term.Store(
          store.span(), store.operation(), store.storeType(), terms(store.operands()));
    }

    @Override
    public Term visit(Expr.Time time) {
      return time(time);
    }

    @Override
    public Term visit(Expr.Derived derived) {
      return term(derived.expansion());
    }
  }

  private List<Term> terms(List<Expr> exprs) {
    Term[] terms = new Term[exprs.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = term(exprs.get(i));
    }
    return List.of(terms);
  }

  /**
   * Gathers nested {@code let}, {@code letrec} and {@code begin} into one block. A parallel {@code
   * let} may bind in sequence, because a use points to its variable and cannot be captured.
   */
  private Term block(Expr expr) {
    List<Term.Statement> statements = new ArrayList<>();
    Expr rest = expr;
    while (true) {
      if (rest instanceof Expr.Let let) {
        for (Expr.Binding binding : let.bindings()) {
          statements.add(binding(binding));
        }
        rest = let.body();
      } else if (rest instanceof Expr.Letrec letrec) {
        if (!letrec.bindings().isEmpty()) {
          statements.add(letrec(letrec.bindings()));
        }
        rest = letrec.body();
      } else if (rest instanceof Expr.Begin begin) {
        for (Expr effect : begin.effects()) {
          statements.add(new Term.Effect(term(effect)));
        }
        rest = begin.result();
      } else if (rest instanceof Expr.Derived derived) {
        rest = derived.expansion();
      } else if (rest instanceof Expr.At at && casts.isLeftOut(at.operand().type(), at.type())) {
        rest = at.operand();
      } else {
        Term result = term(rest);
        return statements.isEmpty() ? result : new Term.Block(List.copyOf(statements), result);
      }
    }
  }

  private Term.Let binding(Expr.Binding binding) {
    return new Term.Let(binding.variable(), term(binding.value()));
  }

  private Term.Letrec letrec(List<Expr.Binding> bindings) {
    List<Term.Let> lets = new ArrayList<>(bindings.size());
    for (Expr.Binding binding : bindings) {
      lets.add(binding(binding));
    }
    return new Term.Letrec(List.copyOf(lets));
  }

  private Term cond(Expr.Cond cond) {
    Term rest = term(cond.otherwise());
    for (int i = cond.clauses().size() - 1; i >= 0; i--) {
      Expr.Clause clause = cond.clauses().get(i);
      rest = new Term.If(term(clause.test()), term(clause.body()), rest);
    }
    return rest;
  }

  /**
   * An {@code and}, which the first false operand decides, or an {@code or}, which the first true
   * one does. Both are associative, so a long one is halved to keep the term shallow.
   */
  private Term shortCircuit(List<Expr> operands, boolean decisive) {
    int count = operands.size();
    if (count <= 1) {
      return count == 0 ? bool(!decisive) : term(operands.get(0));
    }
    int split = count <= LONGEST_CHAIN ? 1 : count / 2;
    Term first = shortCircuit(operands.subList(0, split), decisive);
    Term rest = shortCircuit(operands.subList(split, count), decisive);
    return decisive ? new Term.If(first, bool(true), rest) : new Term.If(first, rest, bool(false));
  }

  private static Term bool(boolean value) {
    return new Term.Constant(new Literal.OfBool(value));
  }

  private Term field(Expr.Field field) {
    Term tuple = term(field.tuple());
    return field.tuple().type().unfold() == Type.Dyn.DYN
        ? new Term.ProjectField(tuple, field.index(), Label.of(field))
        : new Term.Field(tuple, field.index());
  }

  /** ƛ x₁ … xₙ. primitive(x₁, …, xₙ), which fails at the place where the primitive was named. */
  private static Term primitiveValue(Span span, Primitive primitive) {
    List<Variable> parameters = Casts.parameters(primitive.type().parameters(), span);
    List<Term> arguments = parameters.stream().<Term>map(x -> new Term.Use(span, x)).toList();
    return new Term.Lambda(span, parameters, new Term.PrimitiveCall(span, primitive, arguments));
  }

  private Term time(Expr.Time time) {
    Span span = time.span();
    Variable timed = new Variable("timed", time.type(), span);
    return new Term.Block(
        List.of(
            timer(span, Primitive.TIMER_START),
            new Term.Let(timed, term(time.operand())),
            timer(span, Primitive.TIMER_STOP),
            timer(span, Primitive.TIMER_REPORT)),
        new Term.Use(span, timed));
  }

  private static Term.Statement timer(Span span, Primitive primitive) {
    return new Term.Effect(new Term.PrimitiveCall(span, primitive, List.of()));
  }
}
