package gtlc.runtime.cast;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.outcome.Table;
import gtlc.runtime.value.Tags;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tightens the monotonic cells of one program, and finds the casts of their reads and writes. See
 * Note [Cells wait in a queue] in the interpreter.
 */
final class Cells {
  /** A read, a write or a tightening. It remembers what it did for the last type that it met. */
  private static final class Use {
    final TypeNode type;
    final int label;
    final boolean writes;
    @Nullable TypeNode met;
    TypeNode meet;
    Chain checks;

    Use(TypeNode type, int label, boolean writes, Chain none) {
      this.type = type;
      this.label = label;
      this.writes = writes;
      this.meet = type;
      this.checks = none;
    }
  }

  private static final int RECENT_TIGHTENINGS = 64;

  private final Casts casts;
  private final TypeGraph types;
  final ShapePlanner shapes;
  private final Chain none;
  private final Use[] accesses;
  private final @Nullable Use[] tightenings = new Use[RECENT_TIGHTENINGS];

  /** Pairs of a cell and its {@link Use}. */
  private final ArrayDeque<Object> queue = new ArrayDeque<>();

  private boolean isHeld;

  /** Reads the types, and then the accesses: type, label, and whether it writes. */
  Cells(Casts casts, Table table) {
    this.casts = casts;
    this.types = new TypeGraph(table);
    this.shapes = new ShapePlanner(casts, types);
    this.none = casts.chain(new Shape[0], new int[0]);
    this.accesses = new Use[table.nextInt()];
    for (int i = 0; i < accesses.length; i++) {
      accesses[i] =
          new Use(types.get(table.nextInt()), table.nextInt(), table.nextInt() != 0, none);
    }
  }

  TypeNode type(int number) {
    return types.get(number);
  }

  /** Types are numbered from 1 here, and 0 is none. */
  @Nullable TypeNode nextType(Table table) {
    int number = table.nextInt();
    return number == 0 ? null : type(number - 1);
  }

  /** The cast between the type of an access and the current type of the cell. */
  Chain checks(int number, Cell cell) {
    Use access = accesses[number];
    return access.met == cell.current
        ? access.checks
        : plan(access, Objects.requireNonNull(cell.current));
  }

  private Chain plan(Use access, TypeNode current) {
    access.met = current;
    access.checks =
        access.writes
            ? shapes.chain(access.type, current, access.label)
            : shapes.chain(current, access.type, access.label);
    return access.checks;
  }

  /** Whether to tighten a cell of the one type to the other does nothing. */
  boolean isTight(TypeNode current, TypeNode wanted) {
    return types.lessPrecise(wanted, current);
  }

  void tighten(Cell cell, TypeNode wanted, int label) {
    int slot = (wanted.id * 31 + label) & (RECENT_TIGHTENINGS - 1);
    Use use = tightenings[slot];
    if (use == null || use.type != wanted || use.label != label) {
      use = new Use(wanted, label, false, none);
      tightenings[slot] = use;
    }
    if (isHeld) {
      queue.add(cell);
      queue.add(use);
    } else {
      hold();
      serve(cell, use);
      settle();
    }
  }

  void hold() {
    isHeld = true;
  }

  void settle() {
    while (!queue.isEmpty()) {
      serve((Cell) queue.remove(), (Use) queue.remove());
    }
    isHeld = false;
  }

  private void serve(Cell cell, Use use) {
    TypeNode current = Objects.requireNonNull(cell.current);
    if (use.met != current) {
      TypeNode[] clash = types.clash(use.type, current);
      if (clash != null) {
        throw Failure.noMeet(use.label, clash[0].tag, clash[1].tag, cell);
      }
      use.met = current;
      use.meet = types.meet(current, use.type);
      use.checks = shapes.chain(current, use.meet, use.label);
    }
    if (use.meet != current) {
      casts.tightened(use.label);
      castElements(cell.elements, use.checks);
      cell.current = use.meet;
    }
  }

  /** A cast never converts, so unboxed elements are only checked, and most often all at once. */
  @SuppressWarnings("ReferenceEquality") // Only an element that was wrapped or copied is stored.
  private static void castElements(Object elements, Chain checks) {
    if (elements instanceof @Nullable Object[] values) {
      for (int i = 0; i < values.length; i++) {
        Object cast = checks.apply(values[i]);
        if (cast != values[i]) {
          values[i] = cast;
        }
      }
    } else if (!checks.admits(elementTag(elements))) {
      for (int i = 0; i < Array.getLength(elements); i++) {
        checks.apply(Array.get(elements, i));
      }
    }
  }

  private static int elementTag(Object unboxed) {
    if (unboxed instanceof long[]) {
      return Tags.INT;
    } else if (unboxed instanceof double[]) {
      return Tags.FLOAT;
    }
    return unboxed instanceof boolean[] ? Tags.BOOL : Tags.CHAR;
  }
}
