package gtlc.backend.closure;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each step of the top level uses, and so how long each of its variables is needed. */
final class TopLevel extends Walker<Represented> {
  /** The elements of the longest vector that is small. */
  private static final long SHORT = 1024;

  /** One step, with all that is nested in it. */
  private static final class Part {
    final List<Part> mentioned = new ArrayList<>();
    final List<Var> read = new ArrayList<>();
    final List<Var> readByFunctions = new ArrayList<>();

    /** Whether it can take more of the heap than its text is long. */
    boolean allocates;

    /** Whether its code may be in a closure, which can be called at any later time. */
    boolean escapes;

    /** The last step in which its code is known to be needed. */
    int last = -1;
  }

  /** What is known of a variable that some function reads. */
  static final class Lifetime {
    int last;
    boolean escapes;
  }

  private final List<Part> parts = new ArrayList<>();
  private final SideTable<Part> binders = new SideTable<>();
  private final Map<Var, Lifetime> lifetimes = new LinkedHashMap<>();
  private final SideTable<Boolean> small = new SideTable<>();
  private Part current = new Part();
  private int functionDepth;
  private int loopDepth;
  private int lastAllocation = -1;

  TopLevel(Block<Represented> program) {
    for (Step<Represented> step : program.steps()) {
      begin(step instanceof Let<Represented>);
      step.accept(this);
      if (step instanceof Let<Represented> let && staysSmall(let.value())) {
        small.put(let.variable(), true);
      }
    }
    begin(true);
    expr(program.result());
    for (int i = parts.size() - 1; i >= 0; i--) {
      finish(parts.get(i), i);
    }
    for (Part part : parts) {
      for (Var variable : part.read) {
        Lifetime lifetime = lifetimes.get(variable);
        if (lifetime != null) {
          lifetime.last = Math.max(lifetime.last, part.last);
        }
      }
    }
  }

  /** Of the variables that functions read, in a fixed order. */
  Map<Var, Lifetime> lifetimes() {
    return lifetimes;
  }

  /** Whether the text of the program bounds all that the value can ever keep alive. */
  boolean isSmall(Atom atom) {
    return !(atom instanceof Var variable) || Rep.of(atom).isSmall() || small.has(variable);
  }

  /** A short vector of numbers, or a tuple that is made of small values. */
  private boolean staysSmall(Expr<Represented> value) {
    if (!(value instanceof Do<Represented> made)) {
      return false;
    } else if (made.operator() instanceof Represented.OnVector use) {
      return use.access() == Represented.OnVector.Access.MAKE
          && use.vector().isFlat()
          && Scalar.isAtMost(made.operand(0), SHORT);
    }
    boolean isImmutable =
        made.operator() instanceof Represented.Convert
            || (made.operator() instanceof Represented.Make make && make.variant().isImmutable());
    return isImmutable && made.operands().stream().allMatch(this::isSmall);
  }

  boolean allocatesIn(int step) {
    return step >= 0 && parts.get(step).allocates;
  }

  boolean allocatesFrom(int step) {
    return lastAllocation >= step;
  }

  private void begin(boolean runs) {
    current = new Part();
    current.last = runs ? parts.size() : -1;
    parts.add(current);
  }

  /** All the steps that mention this one have been finished. */
  private void finish(Part part, int index) {
    for (Part mentioned : part.mentioned) {
      mentioned.last = Math.max(mentioned.last, part.last);
      mentioned.escapes |= part.escapes;
    }
    for (Var variable : part.readByFunctions) {
      lifetimes.computeIfAbsent(variable, first -> new Lifetime()).escapes |= part.escapes;
    }
    if (part.allocates && part.last == index) {
      lastAllocation = Math.max(lastAllocation, index);
    }
  }

  @Override
  public void visit(Define<Represented> define) {
    define.group().forEach(function -> binders.put(function.symbol(), current));
    functionDepth++;
    super.visit(define);
    functionDepth--;
  }

  @Override
  protected void bind(Var variable) {
    binders.put(variable, current);
  }

  @Override
  protected void use(Var variable) {
    if (!binders.require(variable).equals(current)) {
      current.read.add(variable);
      if (functionDepth > 0) {
        current.readByFunctions.add(variable);
      }
    }
  }

  @Override
  public void expr(Expr<Represented> expr) {
    boolean repeats = functionDepth + loopDepth > 0;
    if (expr instanceof Expr.Mention<Represented> mention) {
      Part function = binders.require(mention.function());
      current.mentioned.add(function);
      boolean isClosure = mention instanceof Closure<Represented>;
      function.escapes |= isClosure;
      current.allocates |= isClosure ? repeats : function.allocates;
    } else if (expr instanceof Do<Represented> operation) {
      Effect effect = operation.operator().effect();
      current.allocates |= effect == Effect.UNBOUNDED || (repeats && effect.allocates());
    }
    int loops = expr instanceof Loop<Represented> ? 1 : 0;
    loopDepth += loops;
    super.expr(expr);
    loopDepth -= loops;
  }
}
