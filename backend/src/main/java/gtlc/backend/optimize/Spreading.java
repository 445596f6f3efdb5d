package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes and returns small tuples field by field, as the {@link SpreadPlan} says. Whoever receives
 * the fields makes the tuple again, which the {@link Simplifier} then finds needless.
 */
public final class Spreading extends Rewriter<Represented> {
  private final Coder<Represented> code;
  private final SpreadPlan plan;
  private final SideTable<Symbol> symbols = new SideTable<>();

  /** The tuple whose fields the current expression must give, if it is to be spread. */
  private @Nullable Variant wanted;

  private Spreading(Coder<Represented> code, SpreadPlan plan) {
    super(code);
    this.code = code;
    this.plan = plan;
  }

  public static RepresentedProgram spread(RepresentedProgram program, Level level) {
    SpreadPlan plan = new SpreadPlan(program.main());
    if (plan.isEmpty()) {
      return program;
    }
    Spreading pass = new Spreading(Coder.of(program.supply()), plan);
    return Simplifier.simplify(program.with(pass.function(program.main())), level);
  }

  @Override
  public void visit(Define<Represented> define) {
    for (Definition<Represented> function : define.group()) {
      redeclare(function.symbol(), spreadResult(function.symbol()));
    }
    super.visit(define);
  }

  private @Nullable Variant spreadResult(Symbol function) {
    return plan.spreadsResult(function) ? (Variant) function.result() : null;
  }

  private void redeclare(Symbol symbol, @Nullable Variant result) {
    if (result != null) {
      symbols.put(symbol, code.supply().derive(symbol, "", result.fields()));
    }
  }

  @Override
  public Definition<Represented> function(Definition<Represented> function) {
    Variant outer = wanted;
    wanted = spreadResult(function.symbol());
    Definition<Represented> spread = withSpreadParameters(function);
    wanted = outer;
    return spread;
  }

  private Definition<Represented> withSpreadParameters(Definition<Represented> function) {
    int outer = code.open();
    List<Var> parameters = new ArrayList<>();
    for (Var parameter : function.parameters()) {
      if (plan.spreadsParameter(parameter)) {
        List<Var> fields = fieldsFor(parameter);
        parameters.addAll(fields);
        code.add(new Let<>(parameter, make(parameter.sort(), fields)));
      } else {
        parameters.add(parameter);
      }
    }
    Block<Represented> body = code.close(outer, splice(function.body()));
    return new Definition<>(symbol(function.symbol()), parameters, body);
  }

  @Override
  public void visit(Let<Represented> let) {
    Variant outer = wanted;
    Var variable = let.variable();
    if (plan.spreadsResult(variable)) {
      wanted = (Variant) variable.sort();
      List<Var> fields = fieldsFor(variable);
      code.add(new Let<>(fields, expr(let.value())));
      code.add(new Let<>(variable, make(variable.sort(), fields)));
    } else {
      wanted = null;
      super.visit(let);
    }
    wanted = outer;
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    if (expr instanceof Loop<Represented> loop) {
      Symbol label = loop.entry().symbol();
      redeclare(label, wanted);
      List<Atom> start = arguments(loop.operands(), label);
      return new Loop<>(withSpreadParameters(loop.entry()), start);
    } else if (expr instanceof Jump<Represented> jump) {
      return new Jump<>(symbol(jump.target()), arguments(jump.operands(), jump.target()));
    } else if (expr instanceof Call<Represented> call) {
      return call(call);
    } else if (wanted == null || !expr.blocks().isEmpty()) {
      return withNewBlocks(expr);
    }
    return new Values<>(fieldsOf(code.let("t", wanted, expr)));
  }

  /** No tail call is lost to a cycle here: a spread function tail-calls only spread ones. */
  private Expr<Represented> call(Call<Represented> call) {
    Symbol function = call.function();
    Expr<Represented> spread =
        new Call<>(symbol(function), arguments(call.operands(), function), call.span());
    Variant result = spreadResult(function);
    if (result == null || wanted != null) {
      return spread;
    }
    List<Var> fields = code.supply().variables("field", result.fields());
    code.add(new Let<>(fields, spread));
    return make(result, fields);
  }

  private List<Atom> arguments(List<Atom> operands, Symbol target) {
    List<Var> parameters = plan.parameters(target);
    List<Atom> arguments = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Atom operand = operands.get(i);
      arguments.addAll(
          plan.spreadsParameter(parameters.get(i)) ? fieldsOf(operand) : List.of(operand));
    }
    return arguments;
  }

  private List<Atom> fieldsOf(Atom tuple) {
    Variant variant = (Variant) tuple.sort();
    List<Atom> fields = new ArrayList<>();
    for (int i = 0; i < variant.fields().size(); i++) {
      fields.add(code.let(new Represented.Get(variant, i), tuple));
    }
    return fields;
  }

  private List<Var> fieldsFor(Var tuple) {
    return code.supply().variables(tuple.name(), ((Variant) tuple.sort()).fields());
  }

  private Expr<Represented> make(Sort tuple, List<Var> fields) {
    return code.op(new Represented.Make((Variant) tuple), List.copyOf(fields), null);
  }

  private Symbol symbol(Symbol original) {
    return symbols.getOrDefault(original, original);
  }
}
