package gtlc.backend.abi;

import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.represented.Variant;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How the fields of a variant lie in its class. */
public record Storage(Layout layout, List<Slot> slots) {
  /**
   * One field of the variant.
   *
   * @param index of its field in the class, or -1 if it is the constant and takes no space
   * @param isNarrow whether it is a {@code long} that is known to fit an {@code int}
   * @param isBox whether it holds the content of a box, in the place of that box
   */
  public record Slot(
      Declared type, int index, @Nullable Object constant, boolean isNarrow, boolean isBox) {}

  /** With a class that has the {@link #plainName}. */
  static Storage of(Variant variant, IntFunction<Declared> typeOfField) {
    List<Declared> fields = new ArrayList<>();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < variant.fields().size(); i++) {
      Declared type = typeOfField.apply(i);
      Constant constant = variant.constant(i);
      if (constant != null) {
        slots.add(new Slot(type, -1, constant.value(), false, false));
      } else {
        slots.add(
            new Slot(type, fields.size(), null, isNarrow(variant, i), variant.isInlinedBox(i)));
        fields.add(isNarrow(variant, i) ? Declared.of(Kind.INT) : type);
      }
    }
    return new Storage(new Layout(plainName(variant), variant.tag(), fields), slots);
  }

  /** It spells out the constants, and the kind of each other field. */
  static String plainName(Variant variant) {
    StringBuilder name = new StringBuilder(Library.PACKAGE);
    name.append(variant.isTuple() ? "Tuple_" : variant.tag() == Tags.MBOX ? "MBox_" : "Box_");
    for (int i = 0; i < variant.fields().size(); i++) {
      Constant constant = variant.constant(i);
      if (constant != null) {
        name.append(constant.value() == null ? "u" : constant.value() + "_");
      } else {
        name.append(variant.isInlinedBox(i) ? "b" : "");
        name.append(isNarrow(variant, i) ? 'n' : Kind.of(variant.fields().get(i)).letter());
      }
    }
    return name.toString();
  }

  Storage named(String className) {
    return new Storage(new Layout(className, layout.tag(), layout.fields()), slots);
  }

  private static boolean isNarrow(Variant variant, int index) {
    List<Object> numbers = variant.discriminants();
    return index == 0
        && !numbers.isEmpty()
        && numbers.stream().allMatch(each -> each instanceof Long n && n == n.intValue());
  }
}
