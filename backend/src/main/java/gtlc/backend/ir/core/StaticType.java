package gtlc.backend.ir.core;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Symbol;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;

/** A type of the calculus, with the tag that all its values have, or {@link TypeTags#ANY}. */
public record StaticType(Type type, int tag) implements Sort {
  public static final StaticType INT = of(Type.Base.INT);
  public static final StaticType BOOL = of(Type.Base.BOOL);
  public static final StaticType UNIT = of(Type.Base.UNIT);
  public static final StaticType DYN = of(Type.Dyn.DYN);

  public static StaticType of(Type type) {
    return new StaticType(type, TypeTags.of(type));
  }

  public static StaticType of(Atom atom) {
    return (StaticType) atom.sort();
  }

  public static StaticType resultOf(Symbol function) {
    return (StaticType) function.result();
  }

  /** See {@link TypeTags#part}. */
  public StaticType part(int index) {
    return of(TypeTags.part(type, index));
  }

  @Override
  public String text() {
    return Types.show(type);
  }
}
