package gtlc.backend.casts;

import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.Origin;
import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Account;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.value.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Explains each check that the optimiser had to keep: what reaches it, and from where. */
public final class RemainingChecks {
  /** One check of the source, and for each tag that reaches it, the words on where that is from. */
  private record Check(Origin origin, String demand, Map<Integer, String> reaching) {
    Span span() {
      return origin.label().span();
    }
  }

  private record Value(Pool pool, int tag) {}

  private record Visit(Coercion.Parts parts, boolean negated) {}

  private final Map<String, Check> checks = new LinkedHashMap<>();

  /** A place where values of one ground type entered a ★ on their way to a pool. */
  private final Map<Value, Span> sources = new HashMap<>();

  private final ArrayDeque<Value> unfollowed = new ArrayDeque<>();
  private final Set<Coercion.Parts> searchedForSources = new HashSet<>();

  /** What is demanded inside some parts, and what reaches it. Many casts may share them. */
  private final Map<Visit, Map<String, Map<Integer, String>>> demands = new HashMap<>();

  private RemainingChecks(Coercions coercions) {
    findSources(coercions);
    for (Flow.CastUse use : coercions.flow().casts()) {
      if (use.operator() instanceof Core.Cast cast) {
        noteChecks(cast.origin(), cast.negated(), coercions.of(cast, use.operand()));
      } else if (use.operator() instanceof Core.ProjectField field
          && coercions.isChecked(field, use.operand())) {
        String demand = Outcome.Mismatch.tupleWiderThan(field.index());
        noteCheck(field.origin(), demand, reaching(List.of(use.operand())));
      }
    }
    for (Flow.CellUse use : coercions.flow().cells()) {
      use.families().forEach(family -> noteAccess(coercions, use, family));
    }
  }

  private void noteAccess(Coercions coercions, Flow.CellUse use, Family family) {
    Core.Store store = use.store();
    Type seenAs = store.type().content();
    Origin origin = new Origin(new Label(Objects.requireNonNull(use.span())), seenAs, seenAs);
    Pool values = store.operation().reads() ? family.outgoing() : use.last();
    noteChecks(origin, false, coercions.ofAccess(store, family, values));
    if (store.operation().writes() && coercions.castsLate(store, family)) {
      noteCheck(origin, CastSides.text(null), reaching(List.of(values)));
    }
  }

  public static String describe(Coercions coercions) {
    return new RemainingChecks(coercions).report();
  }

  private void findSources(Coercions coercions) {
    for (Flow.CastUse use : coercions.flow().casts()) {
      if (use.operator() instanceof Core.Cast cast) {
        findSources(
            coercions.of(cast, use.operand()), List.of(use.result()), cast.origin().label().span());
      }
    }
    while (!unfollowed.isEmpty()) {
      Value value = unfollowed.remove();
      for (Pool successor : value.pool().successors()) {
        noteSource(new Value(successor, value.tag()), sources.get(value));
      }
    }
  }

  private void findSources(@Nullable Coercion coercion, List<Pool> after, Span span) {
    if (coercion == null) {
      return;
    } else if (coercion.injects()) {
      after.forEach(pool -> noteSource(new Value(pool, coercion.tag()), span));
    }
    Coercion.Parts parts = coercion.parts();
    if (parts != null && searchedForSources.add(parts)) {
      for (Coercion part : parts.each) {
        findSources(part, part == null ? List.of() : part.pools(), span);
      }
    }
  }

  private void noteSource(Value value, @Nullable Span span) {
    if (span != null
        && value.pool().holds(value.tag())
        && sources.putIfAbsent(value, span) == null) {
      unfollowed.add(value);
    }
  }

  private void noteChecks(Origin origin, boolean negated, @Nullable Coercion coercion) {
    if (coercion == null) {
      return;
    } else if (coercion.checks()) {
      noteCheck(origin, demand(coercion, negated), reaching(coercion.pools()));
    }
    Coercion.Parts parts = coercion.liveParts();
    if (parts != null) {
      demands
          .computeIfAbsent(
              new Visit(parts, negated),
              first -> collect(first, new HashSet<>(), new LinkedHashMap<>()))
          .forEach((demand, reaching) -> noteCheck(origin, demand, reaching));
    }
  }

  private Map<String, Map<Integer, String>> collect(
      Visit visit, Set<Visit> seen, Map<String, Map<Integer, String>> found) {
    Coercion.Parts parts = visit.parts();
    int count = seen.add(visit) ? parts.each.size() : 0;
    if (parts.isLate()) {
      found.putIfAbsent("parts of the type that are too many to list", new TreeMap<>());
    }
    for (int i = 0; i < count; i++) {
      Coercion part = parts.live(i);
      boolean negated = visit.negated() != Tags.isIncoming(parts.tag(), i, count);
      if (part != null && part.checks()) {
        merge(
            reaching(part.pools()),
            found.computeIfAbsent(demand(part, negated), first -> new TreeMap<>()));
      }
      Coercion.Parts inner = part == null ? null : part.liveParts();
      if (inner != null) {
        collect(new Visit(inner, negated), seen, found);
      }
    }
    return found;
  }

  private static String demand(Coercion check, boolean onContext) {
    Type content = check.tightensTo();
    return (content == null
            ? Tags.name(check.tag())
            : "a cell that can be tightened to " + Types.show(content))
        + (onContext ? ", on what the context hands to this value" : "");
  }

  /** The copies of a function all add to the same check. */
  private void noteCheck(Origin origin, String demand, Map<Integer, String> reaching) {
    String key = origin.label().span() + " " + demand;
    merge(
        reaching,
        checks
            .computeIfAbsent(key, first -> new Check(origin, demand, new TreeMap<>()))
            .reaching());
  }

  private Map<Integer, String> reaching(List<Pool> pools) {
    Map<Integer, String> reaching = new TreeMap<>();
    for (Pool pool : pools) {
      for (int tag : pool.tags()) {
        Span source = sources.get(new Value(pool, tag));
        merge(Map.of(tag, source == null ? "" : " from " + source), reaching);
      }
    }
    return reaching;
  }

  private static void merge(Map<Integer, String> more, Map<Integer, String> into) {
    more.forEach((tag, from) -> into.merge(tag, from, (one, other) -> one.isEmpty() ? other : one));
  }

  private String report() {
    if (checks.isEmpty()) {
      return "No check remains: no cast in this program can fail.\n";
    }
    List<Check> sorted = new ArrayList<>(checks.values());
    sorted.sort(
        Comparator.<Check, String>comparing(check -> check.span().source().name())
            .thenComparing(Check::span, Span::compareStarts));
    StringBuilder text = new StringBuilder();
    for (Check check : sorted) {
      text.append(check.span() + ": check for " + check.demand() + "\n" + check.span().excerpt());
      Origin origin = check.origin();
      Account account = origin.label().account();
      if (!Types.same(origin.from(), origin.to())) {
        String types =
            account != null
                ? account.types()
                : "from " + Types.show(origin.from()) + " to " + Types.show(origin.to());
        text.append("  in the cast " + types + "\n");
      }
      check
          .reaching()
          .forEach((tag, from) -> text.append("  reached by " + Tags.name(tag) + from + "\n"));
      text.append('\n');
    }
    return text.append(sorted.size() == 1 ? "1 check remains." : sorted.size() + " checks remain.")
        .append(" A check goes away once only the type that it asks for can reach it.\n")
        .toString();
  }
}
