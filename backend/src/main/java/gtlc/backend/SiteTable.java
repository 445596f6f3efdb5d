package gtlc.backend;

import gtlc.backend.Node.Constant;
import gtlc.backend.Operation.Origin;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import gtlc.runtime.outcome.Site;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the places where compiled code can fail, and packs what their messages need. */
final class SiteTable {
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final List<Span> spans = new ArrayList<>();
  private final StringBuilder data = new StringBuilder();

  /** The site of a run-time error, as an operand. */
  Node error(Span span) {
    Integer number = numbers.get(span);
    return Constant.ofInt(number != null ? number : add(span, span, null, "", ""));
  }

  /** A label, in the encoding of Note [Merging casts]. */
  int label(Origin origin, boolean negated) {
    Integer number = numbers.get(origin);
    int site =
        number != null ? number : add(origin, Types.show(origin.from()), Types.show(origin.to()));
    return 2 * site + (negated ? 1 : 0);
  }

  int label(Operation.ProjectField field) {
    Origin origin = field.origin();
    if (!numbers.containsKey(origin)) {
      add(origin, Types.show(origin.from()), Outcome.Mismatch.tupleWiderThan(field.index()));
    }
    return label(origin, origin.label().negated());
  }

  private int add(Origin origin, String from, String to) {
    return add(origin, origin.label().span(), origin.label().text(), from, to);
  }

  private int add(Object key, Span span, @Nullable String label, String from, String to) {
    Place place = new Place(span.source().name(), span.line(), span.column(), span.excerpt());
    new Site(place, label, from, to).appendTo(data);
    numbers.put(key, spans.size());
    spans.add(span);
    return spans.size() - 1;
  }

  /** By site number. */
  List<Span> spans() {
    return spans;
  }

  String data() {
    return data.toString();
  }
}
