package gtlc.frontend.explain;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the parts of types came from, so that an error far away can point there. */
public final class Origins {
  private final Map<Type, List<Span>> annotations = new HashMap<>();
  private final Map<Type, Span> firstContents = new HashMap<>();
  private final Map<Type, String> slips = new HashMap<>();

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

  /** Why a value has this type, which a message calls by the text. Null if nobody wrote it. */
  @Nullable Demand ofParts(Type type, String text) {
    Type head = type.unfold();
    List<Span> places = annotations.get(head);
    if (places == null) {
      return firstContents.containsKey(head) ? ofPart(head, 0) : null;
    }
    // Only what is handed in can be the context's fault, and a base type for a result takes
    // nothing.
    List<Span> demanding = new ArrayList<>();
    List<Type> parts = Types.parts(head);
    for (int i = 0; i < places.size(); i++) {
      boolean isInput =
          head instanceof Type.Function ? i < parts.size() - 1 : head instanceof Type.Store;
      Type part = parts.get(i).unfold();
      if (isInput ? part != Type.Dyn.DYN : !Types.parts(part).isEmpty()) {
        demanding.add(places.get(i));
      }
    }
    if (demanding.isEmpty()) {
      return null;
    }
    Span first = demanding.get(0);
    Span last = demanding.get(demanding.size() - 1);
    return Demand.because(
        "the cast value has type "
            + text
            + " because of "
            + (demanding.size() == 1 ? "this annotation" : "these annotations"),
        new Span(first.source(), first.line(), first.column(), last.endLine(), last.endColumn()));
  }

  /** Records how the parameters of a function were probably meant to be written. */
  public void misspelt(Type.Function type, String hint) {
    slips.put(type, hint);
  }

  public @Nullable String slipIn(Type.Function type) {
    return slips.get(type);
  }
}
