package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Copies a function for each constant that it is given and branches on, as in {@code (arithmetic 2
 * a b)}. The simplifier then leaves one arm of each copy, which is often small enough to inline.
 */
public final class ConstantArguments extends Rewriter<Represented> {
  private final Coder<Represented> code;
  private final Deciders deciders;
  private final Map<Deciders.Request, Symbol> copies = new HashMap<>();

  /** The parameters of the copy that is being made. */
  private final SideTable<Atom> bound = new SideTable<>();

  private ConstantArguments(Coder<Represented> code, Deciders deciders) {
    super(code);
    this.code = code;
    this.deciders = deciders;
    for (Deciders.Request request : deciders.granted()) {
      Symbol original = request.function();
      copies.put(request, code.supply().derive(original, "", original.results()));
    }
  }

  public static RepresentedProgram specialize(RepresentedProgram program, Level level) {
    Deciders deciders = level == Level.O0 ? null : new Deciders(program.main());
    if (deciders == null || deciders.granted().isEmpty()) {
      return program;
    }
    ConstantArguments pass = new ConstantArguments(Coder.of(program.supply()), deciders);
    return Simplifier.simplify(program.with(pass.function(program.main())), level);
  }

  @Override
  public void visit(Define<Represented> define) {
    List<Definition<Represented>> group = new ArrayList<>();
    for (Definition<Represented> function : define.group()) {
      group.add(function(function));
      deciders.grantedFor(function.symbol()).forEach(request -> group.add(copy(function, request)));
    }
    code.add(Lists.areSame(group, define.group()) ? define : new Define<>(group));
  }

  /** Where the function hands its constant on to itself, the copy calls the copy. */
  private Definition<Represented> copy(Definition<Represented> function, Deciders.Request request) {
    List<Var> parameters = function.parameters();
    request.constants().forEach((position, value) -> bound.put(parameters.get(position), value));
    Block<Represented> body = block(function.body());
    parameters.forEach(parameter -> bound.put(parameter, null));
    Symbol symbol = Objects.requireNonNull(copies.get(request));
    return Renamer.copyAs(
        symbol, new Definition<>(symbol, others(parameters, request), body), code.supply());
  }

  @Override
  protected Atom atom(Atom atom) {
    return atom instanceof Var variable ? bound.getOrDefault(variable, variable) : atom;
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> original) {
    Expr<Represented> expr = super.expr(original);
    if (expr instanceof Call<Represented> call) {
      Deciders.Request request = deciders.request(call);
      Symbol copy = request == null ? null : copies.get(request);
      if (request != null && copy != null) {
        return new Call<>(copy, others(call.operands(), request), call.span());
      }
    }
    return expr;
  }

  /** Those of the items that stand for parameters which the copy keeps. */
  private static <T> List<T> others(List<T> items, Deciders.Request request) {
    List<T> others = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (!request.constants().containsKey(i)) {
        others.add(items.get(i));
      }
    }
    return others;
  }
}
