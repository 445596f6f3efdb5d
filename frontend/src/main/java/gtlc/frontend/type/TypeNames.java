package gtlc.frontend.type;

import gtlc.frontend.source.Printable;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The names that one program gives to types, so that messages call them as its author does. A name
 * belongs to a node, so an equal type that is written out in full is shown in full.
 */
public final class TypeNames {
  /** How a {@code Dyn} is shown that nobody wrote. */
  public static final String UNWRITTEN = "Dyn?";

  private final IdentityHashMap<Type, String> names = new IdentityHashMap<>();
  private final Type writtenDyn;

  public TypeNames() {
    this(Type.Dyn.DYN);
  }

  private TypeNames(Type writtenDyn) {
    this.writtenDyn = writtenDyn;
  }

  /**
   * Names that tell a {@code Dyn} in an annotation from one that the checker supplied. The former
   * is then a node of its own, which inference carries wherever that type goes.
   */
  public static TypeNames markingUnwritten() {
    Type.Rec written = new Type.Rec("Dyn");
    written.define(Type.Dyn.DYN);
    return new TypeNames(written);
  }

  /** The node for {@code Dyn} in an annotation. */
  public Type writtenDyn() {
    return writtenDyn;
  }

  /** A type keeps its first name. A base type has just one node, and so keeps its own. */
  public void define(String name, Type type) {
    if (!Types.isAtomic(type.unfold())) {
      names.putIfAbsent(type.unfold(), Printable.name(name));
    }
  }

  public boolean hasName(Type type) {
    return names.containsKey(type.unfold());
  }

  /** As {@link Types#show}, with a name for each part that has one. */
  public String show(Type type) {
    return show(type, TypePrinter.MAX_LENGTH);
  }

  public String show(Type type, int maxLength) {
    return TypePrinter.print(type, this::nameOf, maxLength);
  }

  /** What the type's own name stands for. */
  public String spellOut(Type type) {
    return show(unnamed(type));
  }

  static Type unnamed(Type type) {
    return Types.withParts(type, Types.parts(type));
  }

  private @Nullable String nameOf(Type type) {
    return type == Type.Dyn.DYN && writtenDyn != type ? UNWRITTEN : names.get(type.unfold());
  }
}
