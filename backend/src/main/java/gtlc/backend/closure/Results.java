package gtlc.backend.closure;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Global;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Leaves each function with one result, which is all that a method can return. The others go
 * through static variables, written just before the return and read just after it. A tail call
 * needs nothing, since its callee has the same results.
 */
public final class Results extends Rewriter<Represented> {
  private final Coder<Represented> code;
  private final SideTable<Symbol> symbols = new SideTable<>();

  private final SideTable<Atom> received = new SideTable<>();

  /** For each erasure, the variable of each position. */
  private final Map<Scalar, List<Global>> registers = new EnumMap<>(Scalar.class);

  /** Whether the current expression gives the results of a function that has several. */
  private boolean returnsSeveral;

  private Results(Coder<Represented> code) {
    super(code);
    this.code = code;
  }

  public static RepresentedProgram single(RepresentedProgram program) {
    return program.with(new Results(Coder.of(program.supply())).function(program.main()));
  }

  /** A static reference costs a barrier to write, and has to be cleared. */
  private static int returned(List<? extends Sort> results) {
    int index = results.size() - 1;
    while (index > 0 && !((Rep) results.get(index)).isReference()) {
      index--;
    }
    return index;
  }

  private Symbol single(Symbol symbol) {
    List<Sort> results = symbol.results();
    return results.size() == 1
        ? symbol
        : symbols.computeIfAbsent(
            symbol,
            () -> code.supply().derive(symbol, "", List.of(results.get(returned(results)))));
  }

  private Global register(Sort rep, int position) {
    Scalar erasure = ((Rep) rep).erasure();
    List<Global> known = registers.computeIfAbsent(erasure, first -> new ArrayList<>());
    while (known.size() <= position) {
      known.add(new Global("result" + known.size(), erasure, false));
    }
    return known.get(position);
  }

  @Override
  public Definition<Represented> function(Definition<Represented> function) {
    boolean outer = returnsSeveral;
    returnsSeveral = function.symbol().results().size() > 1;
    Definition<Represented> rewritten = renamed(super.function(function));
    returnsSeveral = outer;
    return rewritten;
  }

  private Definition<Represented> renamed(Definition<Represented> function) {
    return returnsSeveral
        ? new Definition<>(single(function.symbol()), function.parameters(), function.body())
        : function;
  }

  @Override
  public void visit(Let<Represented> let) {
    boolean outer = returnsSeveral;
    returnsSeveral = false;
    Expr<Represented> value = expr(let.value());
    if (value instanceof Values<Represented>) {
      for (int i = 0; i < let.variables().size(); i++) {
        received.put(let.variables().get(i), value.operands().get(i));
      }
    } else {
      add(let, value);
    }
    returnsSeveral = outer;
  }

  @Override
  protected Atom atom(Atom atom) {
    return atom instanceof Var variable ? received.getOrDefault(variable, variable) : atom;
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> original) {
    Expr<Represented> expr = withNewOperands(original);
    if (expr instanceof Call<Represented> call && call.function().results().size() > 1) {
      Call<Represented> single = call.withFunction(single(call.function()));
      return returnsSeveral ? single : receive(single, call.function().results());
    } else if (returnsSeveral && expr instanceof Values<Represented>) {
      return send(expr.operands());
    } else if (returnsSeveral && expr instanceof Jump<Represented> jump) {
      return new Jump<>(single(jump.target()), jump.operands());
    }
    Expr<Represented> rewritten = withNewBlocks(expr);
    return returnsSeveral && rewritten instanceof Loop<Represented> loop
        ? new Loop<>(renamed(loop.entry()), loop.operands())
        : rewritten;
  }

  private Expr<Represented> send(List<Atom> values) {
    int returned = returned(Rep.of(values));
    for (int i = 0; i < values.size(); i++) {
      if (i != returned) {
        Global register = register(values.get(i).sort(), i);
        code.let(
            new Represented.WriteGlobal(register), code.convert(values.get(i), register.rep()));
      }
    }
    return new Values<>(values.get(returned));
  }

  private Expr<Represented> receive(Call<Represented> call, List<Sort> results) {
    Atom direct = code.let("t", call.function().result(), call);
    List<Atom> values = new ArrayList<>();
    for (Sort result : results) {
      values.add(values.size() == returned(results) ? direct : take((Rep) result, values.size()));
    }
    return new Values<>(values);
  }

  private Atom take(Rep rep, int position) {
    Global register = register(rep, position);
    Atom value = code.let(new Represented.ReadGlobal(register));
    if (rep.isReference()) {
      code.let(new Represented.WriteGlobal(register), register.rep().dummy());
    }
    return code.convert(value, rep);
  }
}
