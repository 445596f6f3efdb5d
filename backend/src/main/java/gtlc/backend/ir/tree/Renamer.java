package gtlc.backend.ir.tree;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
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
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies code with new variables and symbols for all that it binds, since each is bound once. */
public final class Renamer<O extends Operator> extends Rewriter<O>
    implements Expr.Visitor<O, Expr<O>> {
  private final Builder<O> code;
  private final Map<Var, Var> variables = new HashMap<>();
  private final Map<Symbol, Symbol> symbols = new HashMap<>();

  private Renamer(Builder<O> code) {
    super(code);
    this.code = code;
  }

  /** Functions that may refer to each other. The copies refer to the copies. */
  public static <O extends Operator> List<Definition<O>> copy(
      List<Definition<O>> group, Supply supply) {
    return new Renamer<O>(new Builder<>(supply)).group(group);
  }

  public static <O extends Operator> Definition<O> copy(Definition<O> function, Supply supply) {
    return copy(List.of(function), supply).get(0);
  }

  /** The copy has the given symbol, and mentions that where the original mentions itself. */
  public static <O extends Operator> Definition<O> copyAs(
      Symbol symbol, Definition<O> function, Supply supply) {
    Renamer<O> renamer = new Renamer<>(new Builder<>(supply));
    renamer.symbols.put(function.symbol(), symbol);
    return renamer.copy(function);
  }

  private Definition<O> copy(Definition<O> function) {
    return new Definition<>(
        symbol(function.symbol()), bind(function.parameters()), block(function.body()));
  }

  private List<Definition<O>> group(List<Definition<O>> group) {
    for (Definition<O> function : group) {
      Symbol symbol = function.symbol();
      symbols.put(symbol, code.supply().derive(symbol, "", symbol.results()));
    }
    return Lists.map(group, this::copy);
  }

  @Override
  public void visit(Let<O> let) {
    Expr<O> value = expr(let.value());
    code.add(new Let<>(bind(let.variables()), value));
  }

  @Override
  public void visit(Define<O> define) {
    code.add(new Define<>(group(define.group())));
  }

  @Override
  public Expr<O> expr(Expr<O> expr) {
    return withNewOperands(expr).accept(this);
  }

  @Override
  public Expr<O> visit(Values<O> values) {
    return values;
  }

  @Override
  public Expr<O> visit(Do<O> operation) {
    return operation;
  }

  @Override
  public Expr<O> visit(Call<O> call) {
    return call.withFunction(symbol(call.function()));
  }

  @Override
  public Expr<O> visit(Closure<O> closure) {
    return closure
        .withFunction(symbol(closure.function()))
        .withMessages(
            Lists.map(
                closure.messages(),
                each -> new Closure.Entry(symbol(each.function()), each.sort())));
  }

  @Override
  public Expr<O> visit(If<O> branch) {
    return withNewBlocks(branch);
  }

  @Override
  public Expr<O> visit(Switch<O> choice) {
    return withNewBlocks(choice);
  }

  @Override
  public Expr<O> visit(Loop<O> loop) {
    return new Loop<>(group(loop.bodies()), loop.operands());
  }

  @Override
  public Expr<O> visit(Jump<O> jump) {
    return new Jump<>(symbol(jump.target()), jump.operands());
  }

  @Override
  protected Atom atom(Atom atom) {
    return atom instanceof Var variable ? variables.getOrDefault(variable, variable) : atom;
  }

  private Symbol symbol(Symbol symbol) {
    return symbols.getOrDefault(symbol, symbol);
  }

  private List<Var> bind(List<Var> originals) {
    List<Var> copies = Lists.map(originals, code.supply()::copy);
    for (int i = 0; i < copies.size(); i++) {
      variables.put(originals.get(i), copies.get(i));
    }
    return copies;
  }
}
