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
  public static final Label NO_LABEL = new Label(Source.of("", "").span(0, 0));

  public static final Span NOWHERE = NO_LABEL.span();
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
    return term.op().accept(new Naming(term));
  }

  private final class Naming implements Op.Visitor<Term> {
    private final Abt term;
    private final int outer = scope.size();

    Naming(Abt term) {
      this.term = term;
    }

    @Override
    public Term visit(Op.Var x) {
      int level = scope.size() - 1 - x.index();
      return level < 0 ? text("`" + (-1 - level)) : new Term.Use(NOWHERE, scope.get(level));
    }

    @Override
    public Term visit(Op.Lit literal) {
      return new Term.Constant(literal.value());
    }

    @Override
    public Term visit(Op.Lam lambda) {
      List<Variable> parameters = bind(lambda.parameters());
      return new Term.Lambda(NOWHERE, parameters, leaving(parameters.size(), term.part(0)));
    }

    @Override
    public Term visit(Op.App application) {
      return new Term.Apply(NOWHERE, part(0), parts(1));
    }

    @Override
    public Term visit(Op.Inject inject) {
      return new Term.Inject(NOWHERE, part(0), inject.ground());
    }

    @Override
    public Term visit(Op.Project project) {
      return new Term.Project(part(0), project.ground(), NO_LABEL);
    }

    @Override
    public Term visit(Op.Blame blame) {
      return text("blame");
    }

    @Override
    public Term visit(Op.Let let) {
      Term value = part(0);
      return block(new Term.Let(bind(List.of(let.binder())).get(0), value));
    }

    @Override
    public Term visit(Op.Do effect) {
      return block(new Term.Effect(part(0)));
    }

    @Override
    public Term visit(Op.Print print) {
      return block(new Term.Print(part(0), print.type()));
    }

    @Override
    public Term visit(Op.If choice) {
      return new Term.If(part(0), part(1), part(2));
    }

    @Override
    public Term visit(Op.Switch choice) {
      Term key = part(0);
      List<Term.Arm> arms = new ArrayList<>();
      choice.keys().forEach(keys -> arms.add(new Term.Arm(keys, part(1 + arms.size()))));
      return new Term.Switch(key, arms, part(1 + arms.size()));
    }

    @Override
    public Term visit(Op.Letrec letrec) {
      List<Term.Let> bindings = new ArrayList<>();
      for (Variable variable : bind(letrec.binders())) {
        bindings.add(new Term.Let(variable, part(bindings.size())));
      }
      return block(new Term.Letrec(bindings));
    }

    @Override
    public Term visit(Op.Define define) {
      return block(new Term.Letrec(List.of(new Term.Let(define.location().name(), part(0)))));
    }

    @Override
    public Term visit(Op.Read read) {
      return part(0);
    }

    @Override
    public Term visit(Op.Repeat loop) {
      List<Term> range = List.of(part(0), part(1), part(2));
      List<Variable> own = bind(List.of(loop.index(), loop.accumulator()));
      Term body = leaving(2, term.part(3));
      return new Term.Repeat(
          own.get(0), range.get(0), range.get(1), own.get(1), range.get(2), body);
    }

    @Override
    public Term visit(Op.Call call) {
      return new Term.PrimitiveCall(NOWHERE, call.primitive(), parts(0));
    }

    @Override
    public Term visit(Op.Field field) {
      return new Term.Field(part(0), field.index());
    }

    @Override
    public Term visit(Op.ProjectField field) {
      return new Term.ProjectField(part(0), field.index(), NO_LABEL);
    }

    @Override
    public Term visit(Op.Store store) {
      return new Term.Store(NOWHERE, store.operation(), store.type(), parts(0));
    }

    @Override
    public Term visit(Op.Tighten tighten) {
      return new Term.Tighten(part(0), tighten.type(), NO_LABEL);
    }

    @Override
    public Term visit(Op.Settle settle) {
      return new Term.Apply(NOWHERE, text("#settle"), parts(0));
    }

    @Override
    public Term visit(Op.Tuple tuple) {
      return new Term.Tuple(parts(0));
    }

    @Override
    public Term visit(Op.Guard guard) {
      return new Term.Guard(part(0), part(1), part(2));
    }

    @Override
    public Term visit(Op.Address address) {
      return new Term.Use(NOWHERE, address.location().name());
    }

    @Override
    public Term visit(Op.Fail error) {
      return text("error");
    }

    @Override
    public Term visit(Op.Placeholder placeholder) {
      return text(placeholder.text());
    }

    @Override
    public Term visit(Op.Highlight highlight) {
      Term inside = part(0);
      highlighted = inside;
      return inside;
    }

    private Term part(int position) {
      return named(term.part(position));
    }

    private List<Term> parts(int from) {
      return term.parts().stream().skip(from).map(Display.this::named).toList();
    }

    /**
     * The statement and then the last subterm, after which the statement's variables leave scope.
     */
    private Term block(Term.Statement first) {
      List<Term.Statement> statements = new ArrayList<>(List.of(first));
      Term rest = leaving(scope.size() - outer, term.part(term.parts().size() - 1));
      if (rest instanceof Term.Block block) {
        statements.addAll(block.statements());
        rest = block.result();
      }
      return new Term.Block(statements, rest);
    }
  }

  private Term text(String text) {
    Variable placeholder = new Variable(text, Type.Dyn.DYN, NOWHERE);
    placeholders.add(placeholder);
    return new Term.Use(NOWHERE, placeholder);
  }

  private List<Variable> bind(List<Op.Binder> binders) {
    List<Variable> variables = binders.stream().map(Op.Binder::variable).toList();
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
