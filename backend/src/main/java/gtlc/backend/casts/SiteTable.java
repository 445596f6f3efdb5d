package gtlc.backend.casts;

import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.SourceSite;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.Origin;
import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import gtlc.runtime.outcome.Site;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Numbers the places where compiled code can fail, and packs what their messages need. */
public final class SiteTable {
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final IdentityHashMap<Type, String> shown = new IdentityHashMap<>();
  private final List<SourceSite> sites = new ArrayList<>();
  private final StringBuilder data = new StringBuilder();

  public SiteTable() {}

  /** The site of the run-time error that an operation can have. */
  public int error(Do<Core> use) {
    Span span = Objects.requireNonNull(use.span());
    Integer number = numbers.get(span);
    return number != null ? number : add(span, new Label(span), "", "");
  }

  /** A label, in the encoding of Note [Merging casts]. */
  public int label(Origin origin, boolean negated) {
    Integer number = numbers.get(origin);
    int site = number != null ? number : add(origin, show(origin.from()), show(origin.to()));
    return 2 * site + (negated ? 1 : 0);
  }

  public int label(Core.ProjectField field) {
    Origin origin = field.origin();
    if (!numbers.containsKey(origin)) {
      add(origin, show(origin.from()), Outcome.Mismatch.tupleWiderThan(field.index()));
    }
    return label(origin, origin.label().negated());
  }

  /** The label of a read or a write of a monotonic cell. */
  public int label(Core.Store store, Do<Core> use) {
    Integer number = numbers.get(store);
    if (number == null) {
      String seenAs = show(store.type().content());
      String current = CastSides.text(null);
      Label label = new Label(Objects.requireNonNull(use.span()));
      number =
          store.operation().reads()
              ? add(store, label, current, seenAs)
              : add(store, label, seenAs, current);
    }
    return 2 * number;
  }

  private String show(Type type) {
    return shown.computeIfAbsent(type, Types::show);
  }

  private int add(Origin origin, String from, String to) {
    return add(origin, origin.label(), from, to);
  }

  private int add(Object key, Label label, String from, String to) {
    Span span = label.span();
    Place place = new Place(span.source().name(), span.line(), span.column(), span.excerpt());
    new Site(place, label.text(), label.boundary(), label.account(), from, to).appendTo(data);
    numbers.put(key, sites.size());
    sites.add(new SourceSite(span, from, to));
    return sites.size() - 1;
  }

  /** By number. */
  public List<SourceSite> sites() {
    return sites;
  }

  public String data() {
    return data.toString();
  }
}
