package gtlc.backend;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Step;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The class of the tuples, or of the boxes, whose fields have the same kinds. */
record Layout(String className, int tag, List<Kind> fields) {
  private static final String BOX = Library.PACKAGE + "Box_";
  private static final String TUPLE = Library.PACKAGE + "Tuple_";
  private static final String FIELD = "field";

  static Layout of(int tag, List<Kind> fields) {
    return new Layout((tag == Tags.BOX ? BOX : TUPLE) + Kind.letters(fields), tag, fields);
  }

  static String fieldName(int index) {
    return FIELD + index;
  }

  static boolean makesTuple(Node node) {
    return node instanceof Node.Op op
        && op.operator() instanceof Invoke invoke
        && invoke.owner().startsWith(TUPLE);
  }

  /** The index of the tuple field that the node reads, or -1 if it does something else. */
  static int fieldTaken(Node node) {
    return node instanceof Node.Op op
            && op.operator() instanceof Access access
            && access.opcode() == Opcodes.GETFIELD
            && access.owner().startsWith(TUPLE)
        ? Integer.parseInt(access.name().substring(FIELD.length()))
        : -1;
  }

  /** Stores a tuple in the variable's own, once all of its fields have been computed. */
  Node assign(Read target, Node value) {
    if (value instanceof Read read && read.local().equals(target.local())) {
      return Node.Constant.unit();
    } else if (Nodes.hasResults(value)) {
      return Nodes.mapResults(value, result -> assign(target, result));
    }
    List<Step> steps = new ArrayList<>();
    List<Node> values = fieldsOf(value, steps);
    for (int i = 0; i < values.size(); i++) {
      steps.add(new Node.Let(null, Node.Op.of(set(i), target, values.get(i))));
    }
    return Node.Block.of(steps, Node.Constant.unit());
  }

  /** Adds the steps that compute a tuple, without making it where that is in sight. */
  List<Node> fieldsOf(Node tuple, List<Step> steps) {
    if (tuple instanceof Node.Op op
        && op.operator() instanceof Invoke make
        && make.owner().equals(className)) {
      return Nodes.map(Nodes.children(tuple), field -> Nodes.bind(field, steps));
    }
    Node whole = tuple instanceof Read ? tuple : Nodes.bind(tuple, steps);
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      values.add(Node.Op.of(get(i), whole));
    }
    return values;
  }

  /** Whether the fields are cheaper to hand over one by one than to allocate. */
  boolean isFewNumbers() {
    return fields.size() <= 4 && !fields.contains(Kind.REFERENCE);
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
