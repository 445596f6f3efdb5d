package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The two types of the whole cast that a check is a part of, as blame shows them. A read or a write
 * of a monotonic cell has null for the cell's side, which the program's text does not give.
 */
public record CastSides(@Nullable Type from, @Nullable Type to) {
  public static CastSides ofRead(Type seenAs) {
    return new CastSides(null, seenAs);
  }

  public static CastSides ofWrite(Type seenAs) {
    return new CastSides(seenAs, null);
  }

  public String fromText() {
    return text(from);
  }

  public String toText() {
    return text(to);
  }

  public static String text(@Nullable Type side) {
    return side == null ? Outcome.Mismatch.CELL_TYPE : Types.show(side);
  }
}
