package gtlc.frontend.explain;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the parts of types came from, so that an error far away can point there. */
public final class Origins {
  private final Map<Type, List<Span>> annotations = new HashMap<>();
  private final Map<Type, Span> firstContents = new HashMap<>();
  private final Map<Type, Boolean> colonParameters = new HashMap<>();

  /** Records the places at which the parts of a type are written. */
  public void written(Type type, List<Span> parts) {
    annotations.put(type, List.copyOf(parts));
  }

  /** Records that a new box or vector has its type from this content, and gives the type back. */
  public Type inferred(Type.Store type, Expr content) {
    firstContents.put(type, content.span());
    return type;
  }

  /** Why a parameter of this function, or the content of this store, has the type that it has. */
  public Demand ofPart(Type type, int index) {
    List<Span> parts = annotations.get(type);
    if (parts != null) {
      return Demand.annotation(parts.get(index));
    }
    Span content = firstContents.get(type);
    if (content != null) {
      return Demand.because("the type of the content was set by its first value", content);
    }
    return Demand.rule(
        type instanceof Type.Function
            ? "that is the type of the function's parameter"
            : "that is the type of the content");
  }

  /** Whether the function was written with {@code :} as an unannotated parameter. */
  public boolean hasColonParameter(Type.Function type) {
    return colonParameters.computeIfAbsent(
        type,
        unseen -> annotations.getOrDefault(type, List.of()).stream().anyMatch(Origins::isColon));
  }

  private static boolean isColon(Span place) {
    return place.endColumn() - place.column() == 1 && place.text().equals(":");
  }
}
