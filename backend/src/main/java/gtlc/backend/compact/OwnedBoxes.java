package gtlc.backend.compact;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Represented.Get;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.tree.Walker;
import gtlc.runtime.value.Tags;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of tuples that own their boxes: each box is made for its tuple alone, and is
 * taken out only to be read or written. A field is named by the operator that reads it.
 */
final class OwnedBoxes extends Walker<Represented> {
  /** A variable that holds a new box, or one from a field. */
  private static final class Box {
    /** The block that makes a new box, or null. */
    final @Nullable Block<Represented> madeIn;

    final int takenIn;
    @Nullable Get field;
    int uses;

    Box(@Nullable Block<Represented> madeIn, int takenIn, @Nullable Get field) {
      this.madeIn = madeIn;
      this.takenIn = takenIn;
      this.field = field;
    }
  }

  private final SideTable<Box> boxes = new SideTable<>();
  private final Set<Get> owning = new LinkedHashSet<>();
  private final Set<Get> sharing = new HashSet<>();

  /** The indexes at which the runtime reads a field of any tuple. */
  private final Set<Object> readByRuntime = new HashSet<>();

  private @Nullable Block<Represented> current;

  /**
   * Changes wherever the heap can grow. The tuple will stand in for the box, so a box that is held
   * past such a place would keep the other fields alive.
   */
  private int stretch;

  private @Nullable Expr<Represented> named;

  OwnedBoxes(Definition<Represented> main) {
    function(main);
    owning.removeIf(field -> sharing.contains(field) || readByRuntime.contains(field.index()));
  }

  Set<Get> fields() {
    return owning;
  }

  boolean isOwned(Var variable) {
    Box box = boxes.get(variable);
    return box != null && owning.contains(box.field);
  }

  private static boolean holdsBox(Get field) {
    return field.variant().isTuple()
        && field.result() instanceof Variant box
        && box.tag() == Tags.BOX
        && !box.isGuarded();
  }

  @Override
  public void function(Definition<Represented> function) {
    stretch++;
    super.function(function);
    stretch++;
  }

  @Override
  public void block(Block<Represented> block) {
    Block<Represented> outer = current;
    current = block;
    super.block(block);
    current = outer;
  }

  @Override
  public void visit(Let<Represented> let) {
    named = let.value();
    super.visit(let);
    Represented operator = let.value() instanceof Do<Represented> done ? done.operator() : null;
    if (operator instanceof Get field && holdsBox(field)) {
      boxes.put(let.variable(), new Box(null, stretch, field));
    } else if (operator instanceof Represented.Make make && !make.variant().isTuple()) {
      boxes.put(let.variable(), new Box(current, stretch, null));
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void expr(Expr<Represented> expr) {
    if (expr instanceof Do<Represented> operation) {
      operation(operation, expr == named);
    } else if (expr instanceof Loop<Represented>) {
      stretch++;
      super.expr(expr);
    } else {
      super.expr(expr);
      stretch += expr instanceof Call<Represented> ? 1 : 0;
    }
  }

  private void operation(Do<Represented> operation, boolean isNamed) {
    Represented operator = operation.operator();
    List<Atom> operands = operation.operands();
    boolean isAccess = operator instanceof Get || operator instanceof Represented.SetField;
    for (int i = 0; i < operands.size(); i++) {
      Box box = operands.get(i) instanceof Var variable ? boxes.get(variable) : null;
      if (operator instanceof Represented.Make make && holdsBox(new Get(make.variant(), i))) {
        store(box, new Get(make.variant(), i));
      } else if (box != null
          && !(isAccess && i == 0 && box.madeIn == null && box.takenIn == stretch)) {
        share(box);
      }
    }
    if (operator instanceof Get field && !isNamed) {
      sharing.add(field);
    } else if (operator instanceof Represented.Select select) {
      select.variants().forEach(variant -> sharing.add(new Get(variant, select.index())));
    } else if (operator instanceof Represented.Check check) {
      check.ways().forEach(way -> way.forEach(probe -> sharing.addAll(probe.path())));
    } else if (operator == Routine.ANY_FIELD || operator == Routine.PROJECT_FIELD) {
      readByRuntime.add(Objects.requireNonNull(((Constant) operands.get(1)).value()));
    }
    stretch += operator.effect() == Effect.UNBOUNDED ? 1 : 0;
  }

  /** Within one block, each tuple has a box of its own. A copy of a tuple would not share it. */
  @SuppressWarnings("ReferenceEquality")
  private void store(@Nullable Box box, Get field) {
    boolean isOwn =
        box != null && box.madeIn == current && box.uses == 0 && !field.variant().isCopiedByCasts();
    (isOwn ? owning : sharing).add(field);
    if (box != null) {
      share(box);
      box.field = isOwn ? field : box.field;
    }
  }

  @Override
  protected void use(Var variable) {
    Box box = boxes.get(variable);
    if (box != null) {
      share(box);
    }
  }

  private void share(Box box) {
    box.uses++;
    if (box.field != null) {
      sharing.add(box.field);
    }
  }
}
