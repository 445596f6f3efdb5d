package gtlc.castinsert.insert;

import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.DeepStack;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Translates the typed tree into the cast calculus. A term in tail position stays there. */
public final class CastInsertion {
  /** The most operands of an {@code and} or an {@code or} that become one chain of tests. */
  private static final int LONGEST_CHAIN = 16;

  private CastInsertion() {}

  public static CastProgram translate(Program program) {
    return DeepStack.call(
        () ->
            new CastProgram(
                program.source(), program.forms().stream().map(CastInsertion::form).toList()));
  }

  private static Term.Statement form(Program.Form form) {
    if (form instanceof Program.Define define) {
      return binding(define.binding());
    } else if (form instanceof Program.Functions functions) {
      return letrec(functions.bindings());
    }
    Expr value = ((Program.Result) form).value();
    return new Term.Print(term(value), value.type());
  }

  private static Term term(Expr expr) {
    if (expr instanceof Expr.At at) {
      Label label = new Label(at.span(), at.label(), false);
      return Casts.cast(term(at.operand()), at.operand().type(), at.type(), label);
    } else if (expr instanceof Expr.Constant constant) {
      return new Term.Constant(constant.value());
    } else if (expr instanceof Expr.Use use) {
      return new Term.Use(use.span(), use.variable());
    } else if (expr instanceof Expr.PrimitiveValue value) {
      return primitiveValue(value.span(), value.primitive());
    } else if (expr instanceof Expr.PrimitiveCall call) {
      return new Term.PrimitiveCall(call.span(), call.primitive(), terms(call.arguments()));
    } else if (expr instanceof Expr.Lambda lambda) {
      return new Term.Lambda(lambda.span(), lambda.parameters(), term(lambda.body()));
    } else if (expr instanceof Expr.Call call) {
      return new Term.Apply(call.span(), term(call.callee()), terms(call.arguments()));
    } else if (expr instanceof Expr.If choice) {
      return new Term.If(term(choice.test()), term(choice.then()), term(choice.otherwise()));
    } else if (expr instanceof Expr.Cond cond) {
      return cond(cond);
    } else if (expr instanceof Expr.Switch choice) {
      List<Term.Arm> arms =
          choice.arms().stream().map(arm -> new Term.Arm(arm.keys(), term(arm.body()))).toList();
      return new Term.Switch(term(choice.key()), arms, term(choice.otherwise()));
    } else if (expr instanceof Expr.And and) {
      return shortCircuit(and.operands(), false);
    } else if (expr instanceof Expr.Or or) {
      return shortCircuit(or.operands(), true);
    } else if (expr instanceof Expr.Repeat loop) {
      return new Term.Repeat(
          loop.index(),
          term(loop.from()),
          term(loop.below()),
          loop.accumulator(),
          term(loop.start()),
          term(loop.body()));
    } else if (expr instanceof Expr.Tuple tuple) {
      return new Term.Tuple(terms(tuple.fields()));
    } else if (expr instanceof Expr.Field field) {
      return field(field.tuple(), field.index());
    } else if (expr instanceof Expr.Store store) {
      return new Term.Store(store.span(), store.operation(), terms(store.operands()));
    } else if (expr instanceof Expr.Time time) {
      return time(time);
    } else if (expr instanceof Expr.Let
        || expr instanceof Expr.Letrec
        || expr instanceof Expr.Begin) {
      return block(expr);
    }
    throw new IllegalArgumentException("no translation for " + expr.getClass());
  }

  private static List<Term> terms(List<Expr> exprs) {
    List<Term> terms = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      terms.add(term(expr));
    }
    return List.copyOf(terms);
  }

  /**
   * Gathers nested {@code let}, {@code letrec} and {@code begin} into one block. A parallel {@code
   * let} may bind in sequence, because a use points to its variable and cannot be captured.
   */
  private static Term block(Expr expr) {
    List<Term.Statement> statements = new ArrayList<>();
    Expr rest = expr;
    while (true) {
      if (rest instanceof Expr.Let let) {
        let.bindings().forEach(binding -> statements.add(binding(binding)));
        rest = let.body();
      } else if (rest instanceof Expr.Letrec letrec) {
        if (!letrec.bindings().isEmpty()) {
          statements.add(letrec(letrec.bindings()));
        }
        rest = letrec.body();
      } else if (rest instanceof Expr.Begin begin) {
        begin.effects().forEach(effect -> statements.add(new Term.Effect(term(effect))));
        rest = begin.result();
      } else if (rest instanceof Expr.At at && Types.same(at.operand().type(), at.type())) {
        rest = at.operand();
      } else {
        Term result = term(rest);
        return statements.isEmpty() ? result : new Term.Block(List.copyOf(statements), result);
      }
    }
  }

  private static Term.Let binding(Expr.Binding binding) {
    return new Term.Let(binding.variable(), term(binding.value()));
  }

  private static Term.Letrec letrec(List<Expr.Binding> bindings) {
    return new Term.Letrec(bindings.stream().map(CastInsertion::binding).toList());
  }

  private static Term cond(Expr.Cond cond) {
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
  private static Term shortCircuit(List<Expr> operands, boolean decisive) {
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

  private static Term field(Expr tuple, int index) {
    return tuple.type().unfold() == Type.Dyn.DYN
        ? new Term.ProjectField(term(tuple), index, new Label(tuple.span(), null, false))
        : new Term.Field(term(tuple), index);
  }

  /** ƛ x₁ … xₙ. primitive(x₁, …, xₙ), which fails at the place where the primitive was named. */
  private static Term primitiveValue(Span span, Primitive primitive) {
    List<Variable> parameters = Casts.parameters(primitive.type().parameters());
    List<Term> arguments = parameters.stream().<Term>map(x -> new Term.Use(span, x)).toList();
    return new Term.Lambda(span, parameters, new Term.PrimitiveCall(span, primitive, arguments));
  }

  private static Term time(Expr.Time time) {
    Span span = time.span();
    Variable timed = new Variable("timed", time.type());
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
