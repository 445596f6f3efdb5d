package gtlc.reference.paper.syntax;

import gtlc.castinsert.term.Term;
import gtlc.frontend.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces names by de Bruijn indices, a block by nested statements, and a mark by its term. */
public final class DeBruijn {
  private final Map<Variable, Integer> levels = new HashMap<>();
  private final Set<Variable> recursive = new HashSet<>();
  private int depth;
  private Term.@Nullable CastLambda outermostCast;

  private DeBruijn() {}

  /** The term must be closed. */
  public static Abt of(Term term) {
    return new DeBruijn().term(term);
  }

  private Abt term(Term term) {
    if (term instanceof Term.Use use) {
      Abt x = Abt.variable(depth - 1 - Objects.requireNonNull(levels.get(use.variable())));
      return recursive.contains(use.variable()) ? Abt.of(new Op.Read(use.span()), x) : x;
    } else if (term instanceof Term.Constant constant) {
      return Abt.literal(constant.value());
    } else if (term instanceof Term.Lambda lambda) {
      List<Variable> parameters = lambda.parameters();
      return Abt.of(new Op.Lam(binders(parameters)), under(parameters, lambda.body()));
    } else if (term instanceof Term.Apply apply) {
      return node(
          new Op.App(),
          Stream.concat(Stream.of(apply.callee()), apply.arguments().stream()).toList());
    } else if (term instanceof Term.Inject inject) {
      return term(inject.operand()).inject(inject.ground());
    } else if (term instanceof Term.Project project) {
      return Abt.of(projection(project), term(project.operand()));
    } else if (term instanceof Term.Blame blame) {
      return Abt.of(new Op.Blame(blame.type(), blame.label(), null));
    }
    return addition(term);
  }

  private Op projection(Term.Project term) {
    return outermostCast == null
        ? new Op.Project(term.ground(), term.label())
        : new Op.Project(term.ground(), term.label(), outermostCast.from(), outermostCast.to());
  }

  private Abt addition(Term term) {
    if (term instanceof Term.CastLambda cast) {
      Term.CastLambda around = outermostCast;
      outermostCast = around == null ? cast : around;
      Abt expansion = term(cast.expansion());
      outermostCast = around;
      return expansion;
    } else if (term instanceof Term.Block block) {
      return block(block);
    } else if (term instanceof Term.If choice) {
      return node(new Op.If(), List.of(choice.test(), choice.then(), choice.otherwise()));
    } else if (term instanceof Term.Switch choice) {
      List<Term> parts = new ArrayList<>(List.of(choice.key()));
      choice.arms().forEach(arm -> parts.add(arm.body()));
      parts.add(choice.otherwise());
      return node(new Op.Switch(choice.arms().stream().map(Term.Arm::keys).toList()), parts);
    } else if (term instanceof Term.Repeat loop) {
      Op op = new Op.Repeat(binder(loop.index()), binder(loop.accumulator()));
      Abt body = under(List.of(loop.index(), loop.accumulator()), loop.body());
      return Abt.of(op, term(loop.from()), term(loop.below()), term(loop.start()), body);
    } else if (term instanceof Term.PrimitiveCall call) {
      return node(new Op.Call(call.span(), call.primitive()), call.arguments());
    } else if (term instanceof Term.Tuple tuple) {
      return node(new Op.Tuple(), tuple.fields());
    } else if (term instanceof Term.Field field) {
      return Abt.of(new Op.Field(field.index()), term(field.tuple()));
    } else if (term instanceof Term.ProjectField field) {
      return Abt.of(new Op.ProjectField(field.index(), field.label()), term(field.operand()));
    } else if (term instanceof Term.Guard guard) {
      return node(new Op.Guard(), List.of(guard.store(), guard.read(), guard.write()));
    }
    Term.Store store = (Term.Store) term;
    return node(new Op.Store(store.span(), store.operation()), store.operands());
  }

  private Abt block(Term.Block block) {
    int outer = depth;
    List<Abt> statements = new ArrayList<>();
    for (Term.Statement statement : block.statements()) {
      statements.add(statement(statement));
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

  /** A statement without its last subterm, the rest of the block. Its variables stay in scope. */
  private Abt statement(Term.Statement statement) {
    if (statement instanceof Term.Let let) {
      Abt value = term(let.value());
      bind(List.of(let.variable()));
      return Abt.of(new Op.Let(binder(let.variable())), value);
    } else if (statement instanceof Term.Letrec letrec) {
      List<Variable> variables = letrec.bindings().stream().map(Term.Let::variable).toList();
      recursive.addAll(variables);
      bind(variables);
      List<Term> values = letrec.bindings().stream().map(Term.Let::value).toList();
      return node(new Op.Letrec(binders(variables)), values);
    } else if (statement instanceof Term.Print print) {
      return Abt.of(new Op.Print(print.type()), term(print.value()));
    }
    return Abt.of(new Op.Do(), term(((Term.Effect) statement).term()));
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
