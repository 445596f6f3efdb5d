package gtlc.backend.ir.tree;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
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
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.runtime.outcome.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints a tree. Where two things have one name, the later gets a number after a quote. */
public class Printer<O extends Operator> implements Step.Visitor<O>, Expr.Visitor<O, String> {
  /** Deeper code is not indented further, or its text would be quadratic. */
  private static final int MAX_INDENT = 40;

  private final StringBuilder text = new StringBuilder();
  private final SideTable<String> names = new SideTable<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private int depth;

  public Printer() {}

  /** Adds a function, after a word that says what kind it is. */
  public final Printer<O> print(String keyword, Definition<O> function) {
    Symbol symbol = function.symbol();
    String results = String.join(", ", Lists.map(symbol.results(), Sort::text));
    String head = name(symbol) + "(" + binders(function.parameters()) + "): " + results;
    indent().append(keyword).append(' ').append(head).append(' ');
    braces(function.body());
    text.append('\n');
    return this;
  }

  public final String text() {
    return text.toString();
  }

  /** What a form shows of a variable where it is bound. */
  protected String describe(Var variable) {
    return variable.sort().text();
  }

  /** What a form shows of an operation, ahead of its operands. */
  protected String describe(Do<O> operation) {
    return operation.operator().text();
  }

  @Override
  public final void visit(Let<O> let) {
    indent().append(binders(let.variables())).append(" = ");
    line(let.value());
  }

  @Override
  public final void visit(Define<O> define) {
    for (int i = 0; i < define.group().size(); i++) {
      print(i == 0 ? "function" : "and", define.group().get(i));
    }
  }

  // Each of these gives the end of its expression's text, having added what comes before.

  @Override
  public final String visit(Values<O> values) {
    return atoms(values);
  }

  @Override
  public final String visit(Do<O> operation) {
    return describe(operation) + (operation.operands().isEmpty() ? "" : " " + atoms(operation));
  }

  @Override
  public final String visit(Call<O> call) {
    return name(call.function()) + "(" + atoms(call) + ")";
  }

  @Override
  public final String visit(Closure<O> closure) {
    String captured = closure.operands().isEmpty() ? "" : " of " + atoms(closure);
    return "closure " + String.join(" & ", Lists.map(closure.functions(), this::name)) + captured;
  }

  @Override
  public final String visit(If<O> branch) {
    text.append("if ").append(atoms(branch)).append(' ');
    braces(branch.then());
    text.append(" else ");
    braces(branch.otherwise());
    return "";
  }

  @Override
  public final String visit(Switch<O> choice) {
    text.append("switch ").append(atoms(choice));
    for (int i = 0; i < choice.blocks().size(); i++) {
      text.append(i < choice.cases().size() ? " case " + choice.cases().get(i) + " " : " else ");
      braces(choice.blocks().get(i));
    }
    return "";
  }

  @Override
  public final String visit(Loop<O> loop) {
    text.append("from ").append(loop.operands().isEmpty() ? "nothing" : atoms(loop));
    for (Definition<O> body : loop.bodies()) {
      text.append(" loop ").append(name(body.symbol()));
      text.append('(').append(binders(body.parameters())).append(") ");
      braces(body.body());
    }
    return "";
  }

  @Override
  public final String visit(Jump<O> jump) {
    return "jump " + name(jump.target()) + "(" + atoms(jump) + ")";
  }

  private void braces(Block<O> block) {
    text.append("{\n");
    depth++;
    for (Step<O> step : block.steps()) {
      step.accept(this);
    }
    indent();
    line(block.result());
    depth--;
    indent().append('}');
  }

  private void line(Expr<O> expr) {
    String end = expr.accept(this);
    text.append(end).append('\n');
  }

  private StringBuilder indent() {
    return text.append("  ".repeat(Math.min(depth, MAX_INDENT)));
  }

  private String binders(List<Var> variables) {
    return String.join(", ", Lists.map(variables, each -> name(each) + ": " + describe(each)));
  }

  private String atoms(Expr<O> expr) {
    return String.join(", ", Lists.map(expr.operands(), this::atom));
  }

  private String atom(Atom atom) {
    return atom instanceof Constant constant ? constant(constant) : name((Var) atom);
  }

  /** The usual spelling of a constant. */
  protected String constant(Constant constant) {
    Object value = constant.value();
    if (value instanceof String string) {
      return '"' + Text.printable(string) + '"';
    }
    return value == null ? "()" : value.toString();
  }

  private String name(Numbered thing) {
    return names.computeIfAbsent(
        thing,
        () -> {
          int count = namesakes.merge(thing.name(), 1, Integer::sum);
          return Text.printable(thing.name()) + (count == 1 ? "" : "'" + count);
        });
  }
}
