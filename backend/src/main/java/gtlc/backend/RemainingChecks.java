package gtlc.backend;

import gtlc.backend.Node.Op;
import gtlc.backend.Operation.Origin;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Types;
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
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Explains each check that the optimiser had to keep: what reaches it, and from where. */
final class RemainingChecks {
  /** One check of the source. The copies of a function each add their pool. */
  private record Check(Origin origin, String demand, List<Pool> pools) {
    Span span() {
      return origin.label().span();
    }
  }

  private record Value(Pool pool, int tag) {}

  private record Visit(Coercion coercion, boolean negated) {}

  private final Map<String, Check> checks = new LinkedHashMap<>();

  /** A place where values of one ground type entered a ★ on their way to a pool. */
  private final Map<Value, Span> sources = new HashMap<>();

  private final ArrayDeque<Value> unfollowed = new ArrayDeque<>();

  private RemainingChecks(Flow flow) {
    Coercions coercions = new Coercions(flow);
    for (Op op : flow.casts()) {
      Coercion coercion = coercions.of(op);
      if (op.operator() instanceof Operation.Cast cast && coercion != null) {
        if (coercion.injects) {
          noteSource(new Value(flow.of(op), coercion.tag), cast.origin().label().span());
        }
        visit(new Visit(coercion, cast.negated()), cast.origin(), new HashSet<>());
      } else if (op.operator() instanceof Operation.ProjectField field) {
        Pool pool = flow.of(op.operands().get(0));
        if (CastLowering.isChecked(field, pool, flow.level)) {
          noteCheck(field.origin(), Outcome.Mismatch.tupleWiderThan(field.index()), false, pool);
        }
      }
    }
    while (!unfollowed.isEmpty()) {
      Value value = unfollowed.remove();
      for (Pool successor : value.pool().successors) {
        noteSource(new Value(successor, value.tag()), sources.get(value));
      }
    }
  }

  static String describe(Flow flow) {
    return new RemainingChecks(flow).report();
  }

  private void visit(Visit visit, Origin origin, Set<Visit> seen) {
    Coercion coercion = visit.coercion();
    boolean isPart = !seen.isEmpty();
    if (!seen.add(visit)) {
      return;
    }
    if (coercion.projects) {
      noteCheck(origin, Tags.name(coercion.tag), visit.negated(), coercion.pool);
    } else if (coercion.injects && isPart) {
      noteSource(new Value(coercion.pool, coercion.tag), origin.label().span());
    }
    for (int i = 0; i < coercion.parts.size(); i++) {
      Coercion part = coercion.parts.get(i);
      if (part != null) {
        boolean flips = Tags.isIncoming(coercion.tag, i, coercion.parts.size());
        visit(new Visit(part, visit.negated() != flips), origin, seen);
      }
    }
  }

  private void noteCheck(Origin origin, String expected, boolean onContext, Pool pool) {
    String demand = expected + (onContext ? ", on what the context hands to this value" : "");
    checks
        .computeIfAbsent(
            origin.label().span() + " " + demand,
            first -> new Check(origin, demand, new ArrayList<>()))
        .pools()
        .add(pool);
  }

  private void noteSource(Value value, @Nullable Span span) {
    if (span != null
        && value.pool().family(value.tag()) != null
        && sources.putIfAbsent(value, span) == null) {
      unfollowed.add(value);
    }
  }

  private String report() {
    if (checks.isEmpty()) {
      return "No check remains: no cast in this program can fail.\n";
    }
    List<Check> sorted = new ArrayList<>(checks.values());
    sorted.sort(
        Comparator.<Check>comparingInt(check -> check.span().line())
            .thenComparingInt(check -> check.span().column()));
    StringBuilder text = new StringBuilder();
    for (Check check : sorted) {
      text.append(check.span() + ": check for " + check.demand() + "\n" + check.span().excerpt());
      Origin origin = check.origin();
      if (!Types.same(origin.from(), origin.to())) {
        text.append("  in the cast from " + Types.show(origin.from()));
        text.append(" to " + Types.show(origin.to()) + "\n");
      }
      reaching(check)
          .forEach((tag, from) -> text.append("  reached by " + Tags.name(tag) + from + "\n"));
      text.append('\n');
    }
    return text.append(sorted.size() == 1 ? "1 check remains." : sorted.size() + " checks remain.")
        .append(" A check goes away once only the type that it asks for can reach it.\n")
        .toString();
  }

  private Map<Integer, String> reaching(Check check) {
    Map<Integer, String> reaching = new TreeMap<>();
    for (Pool pool : check.pools()) {
      for (Family family : pool.families) {
        Span source = sources.get(new Value(pool, family.tag));
        String from = source == null ? "" : " from " + source;
        reaching.merge(family.tag, from, (first, other) -> first.isEmpty() ? other : first);
      }
    }
    return reaching;
  }
}
