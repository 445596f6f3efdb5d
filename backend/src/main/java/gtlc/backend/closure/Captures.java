package gtlc.backend.closure;

import gtlc.backend.abi.JvmLimits;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Decides how each function gets the variables that it uses and does not bind.
 *
 * <p>They are captured: passed as extra arguments, or kept in the closure. If a function would
 * capture too many, those are spilled instead, and travel in {@link Frames}. That keeps within the
 * JVM's limits, and keeps the code linear.
 */
final class Captures extends Walker<Represented> {
  private record Need(Scope function, Var variable) {}

  private final Supply supply;
  private final SideTable<Scope> scopes = new SideTable<>();
  private final SideTable<Scope> binders = new SideTable<>();
  private final SideTable<List<Scope>> readers = new SideTable<>();
  private final SideTable<Boolean> spilled = new SideTable<>();
  private final ArrayDeque<Need> needs = new ArrayDeque<>();
  private final Scope root = new Scope(new Scope.Group(null));
  private Scope current = root;
  private boolean spillsAny;

  Captures(Definition<Represented> main, Supply supply) {
    this.supply = supply;
    root.isCalled = true;
    scopes.put(main.symbol(), root);
    function(main);
    while (!needs.isEmpty()) {
      satisfy(needs.remove());
    }
  }

  Scope root() {
    return root;
  }

  Scope scope(Symbol function) {
    return scopes.require(function);
  }

  boolean spillsAny() {
    return spillsAny;
  }

  boolean isSpilled(Var variable) {
    return spilled.has(variable);
  }

  /** What the function must be given besides its arguments, its frame included. */
  List<Var> environment(Symbol function) {
    Scope scope = scope(function);
    Var frame = scope.group.frame;
    if (scope.captured.isEmpty() && frame == null) {
      return List.of();
    }
    List<Var> variables = new ArrayList<>(scope.captured);
    variables.removeIf(this::isSpilled);
    if (frame != null) {
      variables.add(frame);
    }
    return variables;
  }

  @Override
  public void visit(Define<Represented> define) {
    Scope definer = current;
    Scope.Group group = new Scope.Group(definer);
    definer.inner.add(group);
    define.group().forEach(function -> scopes.put(function.symbol(), new Scope(group)));
    for (Definition<Represented> function : define.group()) {
      current = scope(function.symbol());
      function(function);
    }
    current = definer;
  }

  @Override
  public void expr(Expr<Represented> expr) {
    if (expr instanceof Expr.Mention<Represented> mention) {
      Scope mentioned = scope(mention.function());
      addUnlessLast(mentioned.mentionedBy, current);
      if (mention instanceof Closure<Represented> closure) {
        mentioned.protocol = (Protocol) closure.sort();
        for (Closure.Entry entry : closure.messages()) {
          Scope message = scope(entry.function());
          message.protocol = (Protocol) entry.sort();
          message.object = closure.function();
          addUnlessLast(message.mentionedBy, mentioned);
        }
      } else {
        mentioned.isCalled = true;
      }
    }
    super.expr(expr);
  }

  @Override
  protected void bind(Var variable) {
    binders.put(variable, current);
  }

  @Override
  protected void use(Var variable) {
    read(current, variable);
  }

  private void read(Scope function, Var variable) {
    if (!binders.require(variable).equals(function)
        && addUnlessLast(readers.computeIfAbsent(variable, ArrayList::new), function)) {
      function.reads.add(variable);
      needs.add(new Need(function, variable));
    }
  }

  /** Most repeats come in runs, and the rest do no harm. */
  private static boolean addUnlessLast(List<Scope> functions, Scope function) {
    return (functions.isEmpty() || !functions.get(functions.size() - 1).equals(function))
        && functions.add(function);
  }

  private void satisfy(Need need) {
    Scope function = need.function();
    Var variable = need.variable();
    if (isSpilled(variable)
        || binders.require(variable).equals(function)
        || variable.equals(function.group.frame)
        || !function.captured.add(variable)) {
      return;
    }
    if (function.captured.size() > JvmLimits.MAX_CAPTURED
        && !function.captured.removeIf(this::isSpilled)) {
      function.captured.forEach(this::spill);
      return;
    }
    for (Scope user : function.mentionedBy) {
      needs.add(new Need(user, variable));
    }
  }

  /** Each group between the variable's binder and a reader of it needs a frame. */
  private void spill(Var variable) {
    Scope binder = binders.require(variable);
    spillsAny = true;
    spilled.put(variable, true);
    binder.spilled.add(variable);
    for (Scope reader : readers.require(variable)) {
      Scope.Group group = unframed(reader.group);
      for (; group.depth > binder.group.depth; group = unframed(group)) {
        giveFrame(group);
      }
    }
  }

  /** The nearest group without a frame, from this one outwards. */
  private static Scope.Group unframed(Scope.Group group) {
    if (group.framedUpTo == null) {
      return group;
    }
    group.framedUpTo = unframed(group.framedUpTo);
    return group.framedUpTo;
  }

  /** A frame is a variable like any other, which those who mention the group read. */
  private void giveFrame(Scope.Group group) {
    Scope definer = Objects.requireNonNull(group.definer);
    Var frame = supply.variable("frame", Scalar.ANY);
    group.frame = frame;
    group.framedUpTo = definer.group;
    binders.put(frame, definer);
    for (Scope member : group.members) {
      for (Scope user : member.mentionedBy) {
        if (!user.group.equals(group)) {
          read(user, frame);
        }
      }
    }
  }
}
