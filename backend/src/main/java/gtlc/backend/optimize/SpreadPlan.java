package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Numbered;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the small tuples that can travel field by field. A tuple has no identity, so that is always
 * right. It is chosen only where no tuple then has to be made more often than before.
 */
final class SpreadPlan extends Walker<Represented> {
  private static final int MAX_FIELDS = 6;
  private static final int MAX_PARAMETERS = 12;

  /** A variable or a result that is spread, unless something that it relies on is not. */
  private static final class Choice {
    boolean isSpread = true;
    boolean isArgument;
    final List<Choice> dependents = new ArrayList<>(0);

    void refuse() {
      if (isSpread) {
        isSpread = false;
        dependents.forEach(Choice::refuse);
      }
    }

    void needs(Choice other) {
      if (other.isSpread) {
        other.dependents.add(this);
      } else {
        refuse();
      }
    }
  }

  private final Choice refused = new Choice();

  /** For a variable: that it is never needed whole. */
  private final SideTable<Choice> values = new SideTable<>();

  /** For a function, or for the expression that a variable is bound to: that it makes its tuple. */
  private final SideTable<Choice> results = new SideTable<>();

  private final SideTable<List<Var>> parameters = new SideTable<>();
  private final List<Choice> worthwhile = new ArrayList<>();

  /** What the current expression gives its value to. */
  private Choice result = refused;

  SpreadPlan(Definition<Represented> main) {
    refused.refuse();
    function(main);
  }

  boolean isEmpty() {
    return worthwhile.stream().noneMatch(choice -> choice.isSpread);
  }

  boolean spreadsParameter(Var parameter) {
    return value(parameter).isSpread;
  }

  /** Of a function, or of the expression that a variable is bound to. */
  boolean spreadsResult(Numbered binder) {
    return results.getOrDefault(binder, refused).isSpread;
  }

  List<Var> parameters(Symbol function) {
    return parameters.require(function);
  }

  private Choice value(Atom atom) {
    return atom instanceof Var variable ? values.getOrDefault(variable, refused) : refused;
  }

  private static boolean isCandidate(Sort sort, int mostReferences) {
    return sort instanceof Variant tuple
        && tuple.isTuple()
        && tuple.fields().size() <= MAX_FIELDS
        && tuple.fields().stream().filter(Rep::isReference).count() <= mostReferences;
  }

  private Choice choose(SideTable<Choice> table, Numbered key) {
    Choice choice = new Choice();
    table.put(key, choice);
    worthwhile.add(choice);
    return choice;
  }

  /** A loop keeps its variables in registers, but a call has to move each one. */
  private void declare(Definition<Represented> function, boolean isLoop) {
    parameters.put(function.symbol(), function.parameters());
    for (Var parameter : function.parameters()) {
      if (function.parameters().size() <= MAX_PARAMETERS
          && isCandidate(parameter.sort(), isLoop ? MAX_FIELDS : 0)) {
        choose(values, parameter).isArgument = !isLoop;
      }
    }
  }

  @Override
  public void visit(Define<Represented> define) {
    for (Definition<Represented> function : define.group()) {
      declare(function, false);
      // A method returns one reference. The other fields go through static variables.
      if (function.symbol().results().size() == 1 && isCandidate(function.symbol().result(), 1)) {
        choose(results, function.symbol());
      }
    }
    super.visit(define);
  }

  @Override
  public void function(Definition<Represented> function) {
    Choice outer = result;
    result = results.getOrDefault(function.symbol(), refused);
    block(function.body());
    result = outer;
  }

  @Override
  public void visit(Let<Represented> let) {
    Choice outer = result;
    result = refused;
    Var variable = let.variable();
    if (let.variables().size() == 1 && isCandidate(variable.sort(), MAX_FIELDS)) {
      Choice value = new Choice();
      values.put(variable, value);
      if (!isMake(let.value())) {
        result = choose(results, variable);
        value.needs(result);
        if (!isCandidate(variable.sort(), 0)) {
          result.needs(value);
        }
      }
    }
    expr(let.value());
    result = outer;
  }

  private static boolean isMake(Expr<Represented> expr) {
    return expr instanceof Do<Represented> made && made.operator() instanceof Represented.Make;
  }

  @Override
  public void expr(Expr<Represented> expr) {
    expr.accept(flows);
    for (Block<Represented> block : expr.blocks()) {
      block(block);
    }
  }

  private void pass(List<Atom> arguments, Symbol target) {
    List<Var> taken = parameters(target);
    for (int i = 0; i < taken.size(); i++) {
      value(arguments.get(i)).needs(value(taken.get(i)));
    }
  }

  /** Each case relates the operands and the result of one expression. */
  private final Expr.Visitor<Represented, Choice> flows =
      new Expr.Visitor<>() {
        @Override
        public Choice visit(Values<Represented> given) {
          for (Atom atom : given.operands()) {
            result.needs(value(atom).isArgument ? refused : value(atom));
            value(atom).needs(result);
          }
          return result;
        }

        @Override
        public Choice visit(Do<Represented> operation) {
          if (!(operation.operator() instanceof Represented.Get)) {
            operation.operands().forEach(operand -> value(operand).refuse());
          }
          if (!isMake(operation)) {
            result.refuse();
          }
          return result;
        }

        @Override
        public Choice visit(Call<Represented> call) {
          pass(call.operands(), call.function());
          Choice callee = results.getOrDefault(call.function(), refused);
          result.needs(callee);
          // To spread references pays only if no caller puts them together again.
          if (!isCandidate(call.function().result(), 0)) {
            callee.needs(result);
          }
          return result;
        }

        @Override
        public Choice visit(Closure<Represented> closure) {
          for (Symbol function : closure.functions()) {
            results.getOrDefault(function, refused).refuse();
            parameters(function).forEach(parameter -> value(parameter).refuse());
          }
          return result;
        }

        @Override
        public Choice visit(If<Represented> branch) {
          return result;
        }

        @Override
        public Choice visit(Switch<Represented> choice) {
          return result;
        }

        @Override
        public Choice visit(Loop<Represented> loop) {
          declare(loop.entry(), true);
          pass(loop.operands(), loop.entry().symbol());
          return result;
        }

        /** A loop that only walks over tuples has nothing to gain. */
        @Override
        public Choice visit(Jump<Represented> jump) {
          pass(jump.operands(), jump.target());
          List<Var> taken = parameters(jump.target());
          for (int i = 0; i < taken.size(); i++) {
            value(taken.get(i)).needs(value(jump.operands().get(i)));
          }
          return result;
        }
      };
}
