package gtlc.backend.abi;

import java.util.List;

/**
 * A class that holds some values: of the tuples or boxes that are stored alike, or of a closure.
 *
 * @param fields the types of the fields that take space
 */
public record Layout(String className, int tag, List<Declared> fields) {
  public Declared type() {
    return Declared.ofClass(className);
  }

  public Member factory() {
    return new Member(className, "of", Declared.method(fields, type().descriptor()));
  }

  public Member field(int index) {
    return new Member(className, "field" + index, fields.get(index).descriptor());
  }
}
