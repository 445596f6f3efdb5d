package gtlc.backend.emit;

import gtlc.backend.abi.Declared;
import gtlc.backend.abi.Kind;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.SideTable;
import java.util.List;

/**
 * The local variables of the method that is being written. A slot is free again after its block.
 */
final class Slots {
  private final SideTable<Integer> slots = new SideTable<>();
  private final SideTable<Declared> types = new SideTable<>();
  private int next;

  /** Slots from here on belong to one turn of the innermost loop. */
  private int firstOfTurn;

  void start(List<Var> parameters, List<Declared> declared) {
    next = 0;
    firstOfTurn = 0;
    for (int i = 0; i < parameters.size(); i++) {
      allocate(parameters.get(i), declared.get(i));
    }
  }

  int of(Var variable) {
    return slots.require(variable);
  }

  /** What the JVM knows the slot to hold. */
  Declared type(Var variable) {
    return types.require(variable);
  }

  void place(Var variable, Declared type, int slot) {
    slots.put(variable, slot);
    types.put(variable, type);
  }

  int allocate(Var variable, Declared type) {
    place(variable, type, reserve(type.kind()));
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
