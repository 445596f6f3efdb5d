package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.backend.ir.tree.Walker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a small function that loops or recurs, such as a fold, to each call that hands it a
 * closure made nearby. The simplifier then calls that closure's code directly, and mostly inlines
 * it. The JIT would compile one loop for all the closures, and keep one profile for them.
 */
public final class ClosureArguments extends Rewriter<Represented> {
  private static final int MAX_STEPS = 80;
  private static final int SPARE_STEPS = 2000;

  /**
   * A function that is worth copying.
   *
   * @param called the parameters that it calls, and hands on unchanged if it calls itself
   */
  private record Candidate(Definition<Represented> function, Set<Atom> called, int size) {}

  private final Coder<Represented> code;
  private final SideTable<Candidate> candidates = new SideTable<>();
  private final SideTable<Boolean> closures = new SideTable<>();

  /** Each step of the program earns one, so that the copies at most double it. */
  private int stepsToSpare = SPARE_STEPS;

  private boolean changed;

  private ClosureArguments(Coder<Represented> code) {
    super(code);
    this.code = code;
  }

  public static RepresentedProgram specialize(RepresentedProgram program, Level level) {
    if (level == Level.O0) {
      return program;
    }
    ClosureArguments pass = new ClosureArguments(Coder.of(program.supply()));
    Definition<Represented> main = pass.function(program.main());
    return pass.changed ? Simplifier.simplify(program.with(main), level) : program;
  }

  @Override
  public void visit(Let<Represented> let) {
    stepsToSpare++;
    if (let.value() instanceof Closure<Represented>) {
      closures.put(let.variable(), true);
    }
    super.visit(let);
  }

  @Override
  public void visit(Define<Represented> define) {
    List<Definition<Represented>> group = Lists.map(define.group(), this::function);
    if (group.size() == 1) {
      candidates.put(group.get(0).symbol(), new Survey(group.get(0)).candidate());
    }
    code.add(Lists.areSame(group, define.group()) ? define : new Define<>(group));
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    Candidate callee =
        expr instanceof Call<Represented> call ? candidates.get(call.function()) : null;
    if (callee == null || stepsToSpare < callee.size()) {
      return super.expr(expr);
    }
    List<Var> parameters = callee.function().parameters();
    Map<Atom, Atom> known = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (callee.called().contains(parameters.get(i))
          && expr.operands().get(i) instanceof Var argument
          && closures.has(argument)) {
        known.put(parameters.get(i), argument);
      }
    }
    if (known.isEmpty()) {
      return expr;
    }
    stepsToSpare -= callee.size();
    changed = true;
    Binder binder = new Binder(callee.function(), known);
    Definition<Represented> copy = Renamer.copy(binder.bound(), code.supply());
    code.define(copy);
    return new Call<>(
        copy.symbol(), binder.others(expr.operands()), ((Call<Represented>) expr).span());
  }

  /** Puts closures in the place of some parameters of a function. */
  private final class Binder extends Rewriter<Represented> {
    private final Definition<Represented> function;
    private final Map<Atom, Atom> known;

    Binder(Definition<Represented> function, Map<Atom, Atom> known) {
      super(code);
      this.function = function;
      this.known = known;
    }

    Definition<Represented> bound() {
      return new Definition<>(
          function.symbol(), others(function.parameters()), block(function.body()));
    }

    /** Those of the items that stand for parameters which stay. */
    <T> List<T> others(List<T> items) {
      return IntStream.range(0, items.size())
          .filter(i -> !known.containsKey(function.parameters().get(i)))
          .mapToObj(items::get)
          .toList();
    }

    @Override
    protected Atom atom(Atom atom) {
      return known.getOrDefault(atom, atom);
    }

    @Override
    public Expr<Represented> expr(Expr<Represented> original) {
      Expr<Represented> expr = super.expr(original);
      return expr instanceof Call<Represented> call && call.function().equals(function.symbol())
          ? call.withOperands(others(call.operands()))
          : expr;
    }
  }

  /** Looks at the start of a function, and no further than a small one reaches. */
  private static final class Survey extends Walker<Represented> {
    private final Definition<Represented> function;
    private final Set<Atom> called = new HashSet<>();
    private final Set<Atom> replaced = new HashSet<>();
    private boolean repeats;
    private boolean escapes;
    private int size;

    Survey(Definition<Represented> function) {
      this.function = function;
    }

    @Nullable Candidate candidate() {
      if (function.parameters().stream().anyMatch(each -> each.sort() instanceof Protocol)) {
        block(function.body());
      }
      called.removeAll(replaced);
      return repeats && !escapes && size <= MAX_STEPS
          ? new Candidate(function, called, size)
          : null;
    }

    @Override
    public void block(Block<Represented> block) {
      size += 1 + block.steps().size();
      if (size <= MAX_STEPS) {
        super.block(block);
      }
    }

    @Override
    public void expr(Expr<Represented> expr) {
      List<Atom> operands = expr.operands();
      if (expr instanceof Do<Represented> done && done.operator() instanceof Represented.Apply) {
        called.add(operands.get(0));
      } else if (expr instanceof Expr.Mention<Represented> mention
          && mention.functions().contains(function.symbol())) {
        repeats = true;
        escapes |= mention instanceof Closure<Represented>;
        for (int i = 0; i < operands.size(); i++) {
          if (!operands.get(i).equals(function.parameters().get(i))) {
            replaced.add(function.parameters().get(i));
          }
        }
      }
      repeats |= expr instanceof Loop<Represented>;
      super.expr(expr);
    }
  }
}
