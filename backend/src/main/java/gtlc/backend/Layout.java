package gtlc.backend;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Invoke;
import gtlc.runtime.Tags;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The class of the tuples, or of the boxes, whose fields have the same kinds. */
record Layout(String className, int tag, List<Kind> fields) {
  static Layout of(int tag, List<Kind> fields) {
    String name = (tag == Tags.BOX ? "Box_" : "Tuple_") + Kind.letters(fields);
    return new Layout(Library.PACKAGE + name, tag, fields);
  }

  static String fieldName(int index) {
    return "field" + index;
  }

  Invoke make() {
    return new Invoke(true, className, "of", Kind.methodDescriptor(fields, Kind.REFERENCE));
  }

  Access get(int index) {
    return new Access(Opcodes.GETFIELD, className, fieldName(index), fields.get(index).descriptor);
  }

  Access set(int index) {
    return new Access(Opcodes.PUTFIELD, className, fieldName(index), fields.get(index).descriptor);
  }
}
