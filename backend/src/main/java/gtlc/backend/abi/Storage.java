package gtlc.backend.abi;

import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the fields of a variant lie in its class. Variants that are stored alike share the class. */
public record Storage(Layout layout, List<Slot> slots) {
  /**
   * One field of the variant.
   *
   * @param index of its field in the class, or -1 if it is the constant and takes no space
   * @param isNarrow whether it is a {@code long} that is known to fit an {@code int}
   */
  public record Slot(Kind kind, int index, @Nullable Object constant, boolean isNarrow) {}

  public static Storage of(Variant variant) {
    StringBuilder name = new StringBuilder(Library.PACKAGE);
    name.append(variant.isTuple() ? "Tuple_" : "Box_");
    List<Kind> fields = new ArrayList<>();
    List<Slot> slots = new ArrayList<>();
    for (Rep rep : variant.fields()) {
      Constant constant = variant.constant(slots.size());
      if (constant != null) {
        name.append(constant.value() == null ? "u" : constant.value() + "_");
        slots.add(new Slot(Kind.of(rep), -1, constant.value(), false));
        continue;
      }
      boolean isNarrow = slots.isEmpty() && fitInts(variant.discriminants());
      slots.add(new Slot(Kind.of(rep), fields.size(), null, isNarrow));
      fields.add(isNarrow ? Kind.INT : Kind.of(rep));
      name.append(isNarrow ? "n" : Kind.letters(List.of(Kind.of(rep))));
    }
    return new Storage(new Layout(name.toString(), variant.tag(), fields), slots);
  }

  private static boolean fitInts(List<Object> numbers) {
    return !numbers.isEmpty()
        && numbers.stream().allMatch(each -> each instanceof Long n && n == n.intValue());
  }
}
