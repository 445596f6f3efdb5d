package gtlc.reference.paper.syntax;

import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces names by de Bruijn indices, a block by nested statements, and a mark by its term. */
public final class DeBruijn {
  private final Map<Variable, Integer> levels = new HashMap<>();
  private final Set<Variable> recursive = new HashSet<>();
  private final Conversion conversion = new Conversion();
  private int depth;
  private @Nullable CastSides outermostCast;

  private DeBruijn() {}

  /** The term must be closed. */
  public static Abt of(Term term) {
    return new DeBruijn().term(term);
  }

  /** The expansion of a cast that is a part of another, whose sides blame shows. */
  public static Abt ofCast(Term expansion, CastSides whole) {
    DeBruijn conversion = new DeBruijn();
    conversion.outermostCast = whole;
    return conversion.term(expansion);
  }

  private Abt term(Term term) {
    return term.accept(conversion);
  }

  /**
   * A statement comes out without its last subterm, the rest of the block. Its variables stay in
   * scope.
   */
  private final class Conversion implements Term.Visitor<Abt>, Term.Statement.Visitor<Abt> {

    @Override
    public Abt visit(Term.Use use) {
      Abt x = Abt.variable(depth - 1 - Objects.requireNonNull(levels.get(use.variable())));
      return recursive.contains(use.variable()) ? Abt.of(new Op.Read(use.span()), x) : x;
    }

    @Override
    public Abt visit(Term.Constant constant) {
      return Abt.literal(constant.value());
    }

    @Override
    public Abt visit(Term.Lambda lambda) {
      List<Variable> parameters = lambda.parameters();
      return Abt.of(new Op.Lam(binders(parameters)), under(parameters, lambda.body()));
    }

    @Override
    public Abt visit(Term.Apply apply) {
      return node(new Op.App(), Terms.children(apply));
    }

    @Override
    public Abt visit(Term.Inject inject) {
      return term(inject.operand()).inject(inject.ground());
    }

    @Override
    public Abt visit(Term.Project project) {
      return Abt.of(projection(project), term(project.operand()));
    }

    @Override
    public Abt visit(Term.Blame blame) {
      return Abt.of(new Op.Blame(blame.type(), blame.label(), null));
    }

    @Override
    public Abt visit(Term.CastLambda cast) {
      CastSides around = outermostCast;
      outermostCast = around == null ? new CastSides(cast.from(), cast.to()) : around;
      Abt expansion = term(cast.expansion());
      outermostCast = around;
      return expansion;
    }

    @Override
    public Abt visit(Term.Guard guard) {
      return node(new Op.Guard(), Terms.children(guard));
    }

    @Override
    public Abt visit(Term.Tighten tighten) {
      return node(
          new Op.Tighten(tighten.type(), tighten.label(), Objects.requireNonNull(outermostCast)),
          Terms.children(tighten));
    }

    @Override
    public Abt visit(Term.ProjectField field) {
      return node(new Op.ProjectField(field.index(), field.label()), Terms.children(field));
    }

    @Override
    public Abt visit(Term.Block block) {
      return block(block);
    }

    @Override
    public Abt visit(Term.If choice) {
      return node(new Op.If(), Terms.children(choice));
    }

    @Override
    public Abt visit(Term.Switch choice) {
      return node(
          new Op.Switch(choice.arms().stream().map(Term.Arm::keys).toList()),
          Terms.children(choice));
    }

    @Override
    public Abt visit(Term.Repeat loop) {
      Op op = new Op.Repeat(binder(loop.index()), binder(loop.accumulator()));
      Abt body = under(List.of(loop.index(), loop.accumulator()), loop.body());
      return Abt.of(op, term(loop.from()), term(loop.below()), term(loop.start()), body);
    }

    @Override
    public Abt visit(Term.PrimitiveCall call) {
      return node(new Op.Call(call.span(), call.primitive()), Terms.children(call));
    }

    @Override
    public Abt visit(Term.Tuple tuple) {
      return node(new Op.Tuple(), Terms.children(tuple));
    }

    @Override
    public Abt visit(Term.Field field) {
      return node(new Op.Field(field.index()), Terms.children(field));
    }

    @Override
    public Abt visit(Term.Store store) {
      return node(
          new Op.Store(store.span(), store.operation(), store.type()), Terms.children(store));
    }

    @Override
    public Abt visit(Term.Let let) {
      Abt value = term(let.value());
      bind(List.of(let.variable()));
      return Abt.of(new Op.Let(binder(let.variable())), value);
    }

    @Override
    public Abt visit(Term.Letrec letrec) {
      List<Variable> variables = Terms.variables(letrec);
      recursive.addAll(variables);
      bind(variables);
      return node(new Op.Letrec(binders(variables)), Terms.children(letrec));
    }

    @Override
    public Abt visit(Term.Effect effect) {
      return node(new Op.Do(), Terms.children(effect));
    }

    @Override
    public Abt visit(Term.Print print) {
      return node(new Op.Print(print.type()), Terms.children(print));
    }
  }

  private Op projection(Term.Project term) {
    return outermostCast == null
        ? new Op.Project(term.ground(), term.label())
        : new Op.Project(term.ground(), term.label(), outermostCast);
  }

  private Abt block(Term.Block block) {
    int outer = depth;
    List<Abt> statements = new ArrayList<>();
    for (Term.Statement statement : block.statements()) {
      statements.add(statement.accept(conversion));
    }
    Abt rest = term(block.result());
    for (int i = statements.size() - 1; i >= 0; i--) {
      List<Abt> parts = new ArrayList<>(statements.get(i).parts());
      parts.add(rest);
      rest = new Abt(statements.get(i).op(), parts);
    }
    depth = outer;
    return rest;
  }

  private Abt node(Op op, List<Term> terms) {
    List<Abt> parts = new ArrayList<>(terms.size());
    for (Term term : terms) {
      parts.add(term(term));
    }
    return new Abt(op, parts);
  }

  private Abt under(List<Variable> variables, Term body) {
    bind(variables);
    Abt result = term(body);
    depth -= variables.size();
    return result;
  }

  private void bind(List<Variable> variables) {
    variables.forEach(variable -> levels.put(variable, depth++));
  }

  private static List<Op.Binder> binders(List<Variable> variables) {
    return variables.stream().map(DeBruijn::binder).toList();
  }

  private static Op.Binder binder(Variable variable) {
    return new Op.Binder(variable.name(), variable.type());
  }
}
