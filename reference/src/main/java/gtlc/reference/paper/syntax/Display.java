package gtlc.reference.paper.syntax;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows de Bruijn terms in the text form, by giving their variables names again. */
public final class Display {
  /** The label of a term that no file holds. */
  public static final Label NO_LABEL = new Label(Source.of("", "").span(0, 0), null, false);

  private static final Span NOWHERE = NO_LABEL.span();
  private static final int NODES_ON_A_LINE = 40;
  private static final int WIDE = 24;
  public static final Abt ELLIPSIS = placeholder("…");

  private final List<Variable> scope = new ArrayList<>();
  private final Set<Variable> placeholders = new HashSet<>();
  private @Nullable Term highlighted;

  private Display() {}

  public static Abt placeholder(String text) {
    return Abt.of(new Op.Placeholder(text));
  }

  /** All of a closed term, on as many lines as it needs. */
  public static String laidOut(Abt term) {
    return new Display().print(term);
  }

  /** A term on one line, abridged if it is large. The innermost of the binders is the last. */
  public static String line(Abt term, List<Op.Binder> binders) {
    Display display = new Display();
    display.bind(binders);
    return display.print(abridge(term, NODES_ON_A_LINE)).replaceAll("\n *", " ");
  }

  /** Cuts a term down to about this many nodes. Small subterms stay whole, and the rest share. */
  public static Abt abridge(Abt term, int room) {
    if (term.size() <= room || term.parts().isEmpty() || term.op() instanceof Op.Read) {
      return term;
    } else if (room <= 1) {
      return ELLIPSIS;
    } else if (isWide(term)) {
      List<Abt> first = new ArrayList<>(term.parts().subList(0, WIDE - 1));
      first.add(ELLIPSIS);
      return abridge(new Abt(term.op(), first), room);
    }
    List<Abt> parts = new ArrayList<>(term.parts());
    int left = room - 1;
    int waiting = parts.size();
    Comparator<Integer> bySize = Comparator.comparingInt(i -> term.part(i).size());
    for (int i : IntStream.range(0, waiting).boxed().sorted(bySize).toList()) {
      parts.set(i, abridge(parts.get(i), left / waiting--));
      left -= parts.get(i).size();
    }
    return new Abt(term.op(), parts);
  }

  public static boolean isWide(Abt term) {
    return (term.op() instanceof Op.App || term.op() instanceof Op.Tuple)
        && term.parts().size() > WIDE;
  }

  private String print(Abt term) {
    Term named = named(term);
    return CastPrinter.sketch(named, placeholders, highlighted);
  }

  private Term named(Abt term) {
    Op op = term.op();
    if (op instanceof Op.Var x) {
      int level = scope.size() - 1 - x.index();
      return level < 0 ? text("`" + (-1 - level)) : new Term.Use(NOWHERE, scope.get(level));
    } else if (op instanceof Op.Lit literal) {
      return new Term.Constant(literal.value());
    } else if (op instanceof Op.Lam lambda) {
      List<Variable> parameters = bind(lambda.parameters());
      return new Term.Lambda(NOWHERE, parameters, leaving(parameters.size(), term.part(0)));
    } else if (op instanceof Op.Repeat loop) {
      List<Term> range = named(term.parts().subList(0, 3));
      List<Variable> own = bind(List.of(loop.index(), loop.accumulator()));
      Term body = leaving(2, term.part(3));
      return new Term.Repeat(
          own.get(0), range.get(0), range.get(1), own.get(1), range.get(2), body);
    }
    int outer = scope.size();
    Term.Statement first = statement(term);
    if (first == null) {
      return operation(op, named(term.parts()));
    }
    List<Term.Statement> statements = new ArrayList<>(List.of(first));
    Term rest = leaving(scope.size() - outer, term.part(term.parts().size() - 1));
    if (rest instanceof Term.Block block) {
      statements.addAll(block.statements());
      rest = block.result();
    }
    return new Term.Block(statements, rest);
  }

  private List<Term> named(List<Abt> terms) {
    return terms.stream().map(this::named).toList();
  }

  /** The statement that a term starts with, if any. Its variables stay in scope. */
  private Term.@Nullable Statement statement(Abt term) {
    Op op = term.op();
    if (op instanceof Op.Let let) {
      Term value = named(term.part(0));
      return new Term.Let(bind(List.of(let.binder())).get(0), value);
    } else if (op instanceof Op.Letrec letrec) {
      List<Term.Let> bindings = new ArrayList<>();
      for (Variable variable : bind(letrec.binders())) {
        bindings.add(new Term.Let(variable, named(term.part(bindings.size()))));
      }
      return new Term.Letrec(bindings);
    } else if (op instanceof Op.Define define) {
      return new Term.Letrec(List.of(new Term.Let(define.location().name(), named(term.part(0)))));
    } else if (op instanceof Op.Print print) {
      return new Term.Print(named(term.part(0)), print.type());
    }
    return op instanceof Op.Do ? new Term.Effect(named(term.part(0))) : null;
  }

  /** A term that binds nothing. */
  private Term operation(Op op, List<Term> parts) {
    if (op instanceof Op.App) {
      return new Term.Apply(NOWHERE, parts.get(0), parts.subList(1, parts.size()));
    } else if (op instanceof Op.Inject inject) {
      return new Term.Inject(NOWHERE, parts.get(0), inject.ground());
    } else if (op instanceof Op.Project project) {
      return new Term.Project(parts.get(0), project.ground(), NO_LABEL);
    } else if (op instanceof Op.If) {
      return new Term.If(parts.get(0), parts.get(1), parts.get(2));
    } else if (op instanceof Op.Switch choice) {
      List<Term.Arm> arms = new ArrayList<>();
      choice.keys().forEach(keys -> arms.add(new Term.Arm(keys, parts.get(1 + arms.size()))));
      return new Term.Switch(parts.get(0), arms, parts.get(parts.size() - 1));
    } else if (op instanceof Op.Call call) {
      return new Term.PrimitiveCall(NOWHERE, call.primitive(), parts);
    } else if (op instanceof Op.Store store) {
      return new Term.Store(NOWHERE, store.operation(), parts);
    } else if (op instanceof Op.Tuple) {
      return new Term.Tuple(parts);
    } else if (op instanceof Op.Field field) {
      return new Term.Field(parts.get(0), field.index());
    } else if (op instanceof Op.ProjectField field) {
      return new Term.ProjectField(parts.get(0), field.index(), NO_LABEL);
    } else if (op instanceof Op.Guard) {
      return new Term.Guard(parts.get(0), parts.get(1), parts.get(2));
    } else if (op instanceof Op.Address address) {
      return new Term.Use(NOWHERE, address.location().name());
    } else if (op instanceof Op.Read) {
      return parts.get(0);
    } else if (op instanceof Op.Highlight) {
      highlighted = parts.get(0);
      return parts.get(0);
    } else if (op instanceof Op.Placeholder placeholder) {
      return text(placeholder.text());
    }
    return text(op instanceof Op.Blame ? "blame" : "error");
  }

  private Term text(String text) {
    Variable placeholder = new Variable(text, Type.Dyn.DYN);
    placeholders.add(placeholder);
    return new Term.Use(NOWHERE, placeholder);
  }

  private List<Variable> bind(List<Op.Binder> binders) {
    List<Variable> variables = binders.stream().map(b -> new Variable(b.name(), b.type())).toList();
    scope.addAll(variables);
    return variables;
  }

  /** Names a body, and then takes this many variables out of scope. */
  private Term leaving(int count, Abt body) {
    Term term = named(body);
    scope.subList(scope.size() - count, scope.size()).clear();
    return term;
  }
}
