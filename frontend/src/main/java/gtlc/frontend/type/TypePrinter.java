package gtlc.frontend.type;

import gtlc.frontend.source.Printable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a type in source syntax, in bounded time and space whatever the type. */
final class TypePrinter {
  static final int MAX_LENGTH = 200;
  private static final int ABBREVIATED_DEPTH = 6;
  private static final int ABBREVIATED_WIDTH = 8;

  private final StringBuilder out = new StringBuilder();
  private final Naming names;
  private final int maxLength;
  private final int width;

  /** The nodes whose brackets are open, and the names of those that were found in themselves. */
  private final Set<Type> open = new HashSet<>();

  private final Map<Type, String> binders = new HashMap<>();

  /** Gives the text that stands for a type, if that is not to be spelled out. */
  interface Naming {
    @Nullable String of(Type type);
  }

  private TypePrinter(Naming names, int maxLength, int width) {
    this.names = names;
    this.maxLength = maxLength;
    this.width = width;
  }

  /** The whole type if it fits, or else as many of its outer levels as fit. */
  static String print(Type type, Naming names, int maxLength) {
    String text =
        new TypePrinter(names, maxLength, Integer.MAX_VALUE).text(type, Integer.MAX_VALUE);
    for (int depth = ABBREVIATED_DEPTH; text.length() > maxLength && depth >= 0; depth--) {
      text = new TypePrinter(names, maxLength, ABBREVIATED_WIDTH).text(type, depth);
    }
    return text;
  }

  private String text(Type type, int depth) {
    write(type, depth);
    return out.toString();
  }

  private void write(Type type, int depth) {
    Type head = type.unfold();
    String name = names.of(type);
    if (name != null) {
      out.append(name);
    } else if (Types.isAtomic(head)) {
      writeConstructor(head, depth);
    } else if (open.contains(head)) {
      out.append(binder(head, type instanceof Type.Rec rec ? rec.name() : "X"));
    } else if (depth == 0 || out.length() > maxLength) {
      out.append('…');
    } else {
      int start = out.length();
      open.add(head);
      writeConstructor(head, depth - 1);
      open.remove(head);
      String binder = binders.remove(head);
      if (binder != null) {
        out.insert(start, "(Rec " + binder + " ").append(')');
      }
    }
  }

  private String binder(Type node, String preferred) {
    String name = binders.get(node);
    if (name == null) {
      name = Printable.name(preferred);
      while (binders.containsValue(name)) {
        name += "'";
      }
      binders.put(node, name);
    }
    return name;
  }

  private void writeConstructor(Type head, int depth) {
    head.accept(
        new Type.Visitor<StringBuilder>() {

          @Override
          public StringBuilder visit(Type.Dyn dyn) {
            return out.append("Dyn");
          }

          @Override
          public StringBuilder visit(Type.Base base) {
            return out.append(base.spelling());
          }

          @Override
          public StringBuilder visit(Type.Function function) {
            out.append('(');
            writeEach(function.parameters(), depth);
            out.append(function.parameters().isEmpty() ? "-> " : " -> ");
            write(function.result(), depth);
            return out.append(')');
          }

          @Override
          public StringBuilder visit(Type.Tuple tuple) {
            return writePrefixed("Tuple", tuple, depth);
          }

          @Override
          public StringBuilder visit(Type.Ref ref) {
            return writePrefixed(ref.kind().spelling(), ref, depth);
          }

          @Override
          public StringBuilder visit(Type.Vect vect) {
            return writePrefixed(vect.kind().spelling(), vect, depth);
          }

          @Override
          public StringBuilder visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  private StringBuilder writePrefixed(String constructor, Type head, int depth) {
    out.append('(').append(constructor).append(' ');
    writeEach(Types.parts(head), depth);
    return out.append(')');
  }

  private void writeEach(List<Type> types, int depth) {
    for (int i = 0; i < types.size(); i++) {
      out.append(i == 0 ? "" : " ");
      if (i == width || out.length() > maxLength) {
        out.append('…');
        return;
      }
      write(types.get(i), depth);
    }
  }
}
