package gtlc.backend.emit;

import gtlc.backend.abi.Kind;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.SideTable;
import java.util.List;

/**
 * The local variables of the method that is being written. A slot is free again after its block.
 */
final class Slots {
  private final SideTable<Integer> slots = new SideTable<>();
  private int next;

  /** Slots from here on belong to one turn of the innermost loop. */
  private int firstOfTurn;

  void start(List<Var> parameters) {
    next = 0;
    firstOfTurn = 0;
    parameters.forEach(this::allocate);
  }

  int of(Var variable) {
    return slots.require(variable);
  }

  void place(Var variable, int slot) {
    slots.put(variable, slot);
  }

  int allocate(Var variable) {
    place(variable, reserve(Kind.of(variable)));
    return of(variable);
  }

  int reserve(Kind kind) {
    next += kind.slots();
    return next - kind.slots();
  }

  /** Gives what {@link #free} takes. */
  int mark() {
    return next;
  }

  void free(int mark) {
    next = mark;
  }

  /** Whether the variable is bound anew each time that the code at hand is reached. */
  boolean isOfThisTurn(Var variable) {
    return of(variable) >= firstOfTurn;
  }

  /** Gives what to pass when the loop ends. */
  int startTurnsAt(int slot) {
    int outer = firstOfTurn;
    firstOfTurn = slot;
    return outer;
  }
}
