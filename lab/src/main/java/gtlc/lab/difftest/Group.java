package gtlc.lab.difftest;

import gtlc.lab.engine.Subject;
import gtlc.lab.features.Usage;
import java.util.Collections;
import java.util.List;

/**
 * The failures that are taken for one fault. A shrunk program has little in it but what the fault
 * needs, so they are told apart by how they show and by the operations that are left.
 *
 * @param operations the forms and primitives in the shrunk program, other than the commonest
 * @param programs how many failed so
 */
public record Group(String symptom, List<String> operations, int programs) {
  public Group {
    operations = List.copyOf(operations);
  }

  static Group of(Failure.Symptom symptom, Subject program) {
    return new Group(symptom.text(), List.copyOf(Usage.operations(program.files())), 1);
  }

  /** What later failures with this symptom must have, to be counted with this shrunk one. */
  Group sign(Failure.Symptom shown) {
    return new Group(shown.text(), shown.isTelling() ? List.of() : operations, 1);
  }

  boolean showsAlike(Group other) {
    return symptom.equals(other.symptom);
  }

  /** Whether a program that has not been shrunk shows this symptom, and has all that it takes. */
  boolean explains(Group whole) {
    return showsAlike(whole) && whole.operations.containsAll(operations);
  }

  /** For two shrunk programs. One fault may show in several ways, as a wrong number does. */
  boolean isSameFault(Group other) {
    boolean share = !Collections.disjoint(operations, other.operations);
    return showsAlike(other)
        ? share || operations.isEmpty() || other.operations.isEmpty()
        : share
            && (operations.containsAll(other.operations)
                || other.operations.containsAll(operations));
  }

  Group plus(int more) {
    return new Group(symptom, operations, programs + more);
  }
}
