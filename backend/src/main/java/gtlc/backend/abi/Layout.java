package gtlc.backend.abi;

import gtlc.backend.ir.represented.Variant;
import java.util.List;

/** The class of the tuples, or of the boxes, whose fields have the same kinds. */
public record Layout(String className, int tag, List<Kind> fields) {
  public static Layout of(Variant variant) {
    List<Kind> fields = Kind.of(variant.fields());
    String name = (variant.isTuple() ? "Tuple_" : "Box_") + Kind.letters(fields);
    return new Layout(Library.PACKAGE + name, variant.tag(), fields);
  }

  public Member factory() {
    return new Member(className, "of", Kind.methodDescriptor(fields, Library.OBJECT));
  }

  public Member field(int index) {
    return new Member(className, "field" + index, fields.get(index).descriptor);
  }
}
