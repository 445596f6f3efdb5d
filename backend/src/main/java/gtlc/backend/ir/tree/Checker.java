package gtlc.backend.ir.tree;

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
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Numbered;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks what all forms have in common: each variable is bound once and used in its scope, every
 * value has the type that its place wants, and nothing waits on a jump. A form adds its own rules.
 */
public abstract class Checker<O extends Operator> {
  private final Set<Numbered> everBound = new HashSet<>();
  private final Set<Var> inScope = new HashSet<>();
  private final Map<Symbol, Definition<O>> functions = new HashMap<>();
  private final Sort truth;
  private final Sort key;

  /** Takes the types of the test of an {@code if} and of the key of a {@code switch}. */
  protected Checker(Sort truth, Sort key) {
    this.truth = truth;
    this.key = key;
  }

  protected abstract boolean isSame(Sort one, Sort other);

  /** Checks the operands of an operation, and gives the type of its result. */
  protected abstract Sort operation(Do<O> operation);

  /** Checks that a closure's type and operands suit its function. */
  protected abstract void closure(Closure<O> closure, Definition<O> function);

  protected void call(Call<O> call, Definition<O> function) {
    expect(call.function(), call.operands(), sorts(function.parameters()));
  }

  protected void define(Define<O> define) {
    declare(define.group());
    define.group().forEach(this::function);
  }

  /** Whether a variable may be bound again once it is out of scope. */
  protected boolean reusesVariables() {
    return false;
  }

  public final void declare(List<Definition<O>> group) {
    for (Definition<O> function : group) {
      require(everBound.add(function.symbol()), function.symbol(), "is defined twice");
      functions.put(function.symbol(), function);
    }
  }

  public final void function(Definition<O> function) {
    function.parameters().forEach(this::bind);
    new Place(function.symbol().results(), new HashMap<>()).block(function.body());
    function.parameters().forEach(inScope::remove);
  }

  private void bind(Var variable) {
    boolean isNew = reusesVariables() || everBound.add(variable);
    require(inScope.add(variable) && isNew, variable, "is bound twice");
  }

  protected final void expect(Object user, List<Atom> operands, List<? extends Sort> wanted) {
    match(user, sorts(operands), wanted);
  }

  protected final void match(Object user, List<? extends Sort> has, List<? extends Sort> wanted) {
    require(has.size() == wanted.size(), user, "has the wrong number of values");
    for (int i = 0; i < has.size(); i++) {
      if (!isSame(has.get(i), wanted.get(i))) {
        throw fault(user, "has " + has.get(i).text() + " in place of " + wanted.get(i).text());
      }
    }
  }

  protected static List<Sort> sorts(List<? extends Atom> atoms) {
    return Lists.map(atoms, Atom::sort);
  }

  protected static void require(boolean holds, Object subject, String complaint) {
    if (!holds) {
      throw fault(subject, complaint);
    }
  }

  protected static IllegalStateException fault(Object subject, String complaint) {
    return new IllegalStateException(
        (subject instanceof Operator operator ? operator.text() : subject) + " " + complaint);
  }

  /** Where an expression stands. Each case gives the types of its values. */
  private final class Place implements Step.Visitor<O>, Expr.Visitor<O, List<Sort>> {
    private final List<Sort> wanted;
    private final Map<Symbol, Definition<O>> jumpTargets;

    Place(List<Sort> wanted, Map<Symbol, Definition<O>> jumpTargets) {
      this.wanted = wanted;
      this.jumpTargets = jumpTargets;
    }

    void block(Block<O> block) {
      block.steps().forEach(step -> step.accept(this));
      expr(block.result());
      for (Step<O> step : block.steps()) {
        if (step instanceof Let<O> let) {
          let.variables().forEach(inScope::remove);
        } else if (step instanceof Define<O> define) {
          define.group().forEach(function -> functions.remove(function.symbol()));
        }
      }
    }

    void expr(Expr<O> expr) {
      for (Atom operand : expr.operands()) {
        require(!(operand instanceof Var v) || inScope.contains(v), operand, "is not in scope");
      }
      Object subject = expr instanceof Do<O> done ? done.operator() : "an expression";
      match(subject, expr.accept(this), wanted);
    }

    @Override
    public void visit(Let<O> let) {
      new Place(sorts(let.variables()), new HashMap<>()).expr(let.value());
      let.variables().forEach(Checker.this::bind);
    }

    @Override
    public void visit(Define<O> define) {
      define(define);
    }

    @Override
    public List<Sort> visit(Values<O> values) {
      return sorts(values.operands());
    }

    @Override
    public List<Sort> visit(Do<O> operation) {
      return List.of(operation(operation));
    }

    @Override
    public List<Sort> visit(Call<O> call) {
      call(call, find(functions, call.function(), "is not in scope"));
      return call.function().results();
    }

    @Override
    public List<Sort> visit(Closure<O> closure) {
      closure(closure, find(functions, closure.function(), "is not in scope"));
      for (Closure.Entry entry : closure.messages()) {
        Closure<O> alone = new Closure<>(entry.function(), entry.sort(), List.of(), closure.span());
        visit(alone);
      }
      return List.of(closure.sort());
    }

    @Override
    public List<Sort> visit(If<O> branch) {
      expect("if", branch.operands(), List.of(truth));
      branch.blocks().forEach(this::block);
      return wanted;
    }

    @Override
    public List<Sort> visit(Switch<O> choice) {
      expect("switch", choice.operands(), List.of(key));
      require(choice.blocks().size() == choice.cases().size() + 1, "switch", "lacks a block");
      choice.blocks().forEach(this::block);
      return wanted;
    }

    @Override
    public List<Sort> visit(Loop<O> loop) {
      expect(loop.entry().symbol(), loop.operands(), sorts(loop.entry().parameters()));
      loop.bodies().forEach(body -> jumpTargets.put(body.symbol(), body));
      for (Definition<O> body : loop.bodies()) {
        match(body.symbol(), body.symbol().results(), wanted);
        body.parameters().forEach(Checker.this::bind);
        block(body.body());
        body.parameters().forEach(inScope::remove);
      }
      loop.bodies().forEach(body -> jumpTargets.remove(body.symbol()));
      return wanted;
    }

    @Override
    public List<Sort> visit(Jump<O> jump) {
      Definition<O> target = find(jumpTargets, jump.target(), "cannot be jumped to from here");
      expect(jump.target(), jump.operands(), sorts(target.parameters()));
      return wanted;
    }

    private Definition<O> find(Map<Symbol, Definition<O>> known, Symbol name, String complaint) {
      Definition<O> found = known.get(name);
      if (found == null) {
        throw fault(name, complaint);
      }
      return found;
    }
  }
}
