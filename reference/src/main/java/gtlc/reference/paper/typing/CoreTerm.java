package gtlc.reference.paper.typing;

import gtlc.castinsert.insert.Programs;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.DeepStack;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import gtlc.reference.paper.syntax.DeBruijn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A closed, well-typed term of the paper's own calculus, with none of the additions. */
public final class CoreTerm {
  private final Typed typed;

  private CoreTerm(Typed typed) {
    this.typed = typed;
  }

  /** Reads a program in either language, which must be one such term once its casts are in. */
  public static Checked<CoreTerm> read(Source source) {
    return DeepStack.call(() -> Programs.load(source).flatMap(new Reader(source)::core));
  }

  public Typed typed() {
    return typed;
  }

  private static final class Reader {
    private final Source source;
    private final Map<Type, Boolean> coreTypes = new HashMap<>();

    /** Not every term has a position, so this is the last that was passed. */
    private Span place;

    Reader(Source source) {
      this.source = source;
      this.place = source.span(0, 0);
    }

    Checked<CoreTerm> core(CastProgram program) {
      List<Term.Statement> statements = program.statements();
      if (statements.size() != 1 || !(statements.get(0) instanceof Term.Print result)) {
        return refuse(statements.isEmpty() ? "an empty program" : "a program with statements");
      }
      String addition = firstAddition(result.value());
      return addition == null
          ? new Checked.Accepted<>(new CoreTerm(Typed.of(DeBruijn.of(result.value()))))
          : refuse(addition);
    }

    private Checked<CoreTerm> refuse(String what) {
      return new Checked.Rejected<>(
          new Diagnostic(place, "outside-core", what + " is outside the paper's core")
              .withNote(
                  "the core is one term, made of x, c, λ x : A . N, L · M, M⟨G!⟩, M⟨H?⟩ and blame,"
                      + " at types ★, ι and A ⇒ B",
                  null)
              .withHint(
                  "`gtlc guarantee` tests the gradual guarantee on any program of the surface"
                      + " language, by its behaviour"));
    }

    private @Nullable String firstAddition(Term term) {
      if (term instanceof Term.Use || term instanceof Term.Constant) {
        return null;
      } else if (term instanceof Term.Lambda lambda) {
        pass(lambda.span());
        return lambda.parameters().size() != 1
            ? "a function of " + lambda.parameters().size() + " parameters"
            : firstAddition(lambda.parameters().get(0).type(), lambda.body());
      } else if (term instanceof Term.Apply apply) {
        pass(apply.span());
        if (apply.arguments().size() != 1) {
          return "a call with " + apply.arguments().size() + " arguments";
        }
        String inCallee = firstAddition(apply.callee());
        return inCallee != null ? inCallee : firstAddition(apply.arguments().get(0));
      } else if (term instanceof Term.Inject inject) {
        pass(inject.span());
        return firstAddition(inject.ground().type(), inject.operand());
      } else if (term instanceof Term.Project project) {
        pass(project.label().span());
        return firstAddition(project.ground().type(), project.operand());
      } else if (term instanceof Term.Blame blame) {
        pass(blame.label().span());
        return firstAddition(blame.type(), null);
      } else if (term instanceof Term.CastLambda mark) {
        pass(mark.label().span());
        return firstAddition(mark.expansion());
      }
      return describe(term);
    }

    private @Nullable String firstAddition(Type type, @Nullable Term then) {
      if (!isCore(type)) {
        return "the type " + CastPrinter.sketch(type.unfold());
      }
      return then == null ? null : firstAddition(then);
    }

    private String describe(Term addition) {
      if (addition instanceof Term.PrimitiveCall call) {
        pass(call.span());
        return "the primitive `" + call.primitive().spelling() + "`";
      } else if (addition instanceof Term.Store store) {
        pass(store.span());
        return "`" + store.operation().spelling() + "`";
      } else if (addition instanceof Term.Block) {
        return "a block of `let`, `letrec` or `do`";
      } else if (addition instanceof Term.If || addition instanceof Term.Switch) {
        return "a conditional";
      }
      return addition instanceof Term.Repeat ? "a loop" : "a tuple";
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
