package gtlc.backend;

import static gtlc.backend.Library.OBJECT;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Check;
import gtlc.backend.Instruction.Convert;
import gtlc.backend.Instruction.Probe;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Step;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the checks that remain. Those that wrap nothing become class tests in line. */
final class CastLowering {
  private static final int MAX_PROBES = 12;
  private static final int MAX_PROBE_DEPTH = 3;
  private static final int MAX_WIDTHS_IN_LINE = 4;

  private final Flow flow;
  private final Coercions coercions;
  private final Layouts layouts;
  private final SiteTable sites;
  private final CastTable table;
  private final boolean counting;

  /** An injection is real if its value can get to a mixed pool. Only counting asks. */
  private final Set<Pool> leadToMixed;

  CastLowering(
      Flow flow,
      Coercions coercions,
      Layouts layouts,
      SiteTable sites,
      CastTable table,
      boolean counting) {
    this.flow = flow;
    this.coercions = coercions;
    this.layouts = layouts;
    this.sites = sites;
    this.table = table;
    this.counting = counting;
    this.leadToMixed =
        counting
            ? Components.reaching(
                Nodes.map(flow.casts(), flow::of), pool -> pool.successors, Pool::isMixed)
            : Set.of();
  }

  /** The check that a cast needs at run time, if any. */
  @Nullable Check check(Op op, Operation.Cast cast) {
    Coercion coercion = coercions.of(op);
    if (coercion == null) {
      return null;
    }
    List<Probe> probes = new ArrayList<>();
    if (counting) {
      if (!coercion.live && !(coercion.injects && leadToMixed.contains(flow.of(op)))) {
        return null;
      }
    } else if (!probe(coercion, List.of(), probes)) {
      probes.clear();
    } else if (probes.isEmpty()) {
      return null;
    }
    return new Check(table.add(coercion, sites.label(cast.origin(), cast.negated())), probes);
  }

  /** Adds the tests that the coercion amounts to, and tells whether those are all that it does. */
  private boolean probe(Coercion coercion, List<Access> path, List<Probe> probes) {
    if (coercion.projects) {
      probes.add(new Probe(path, layouts.test(coercion.pool, coercion.tag)));
    }
    Family family = coercion.pool.family(coercion.tag);
    if (family == null || !coercion.hasLiveParts()) {
      return probes.size() <= MAX_PROBES;
    }
    if (!Tags.isTuple(family.tag)
        || family.parts().size() > MAX_PROBES
        || path.size() == MAX_PROBE_DEPTH) {
      return false;
    }
    for (int i = 0; i < family.parts().size(); i++) {
      Coercion part = coercion.livePart(i);
      if (part != null) {
        List<Access> longer = Nodes.concat(path, List.of(layouts.record(family).get(i)));
        boolean needsBoxing = part.projects && part.pool.kind() != Kind.REFERENCE;
        if (needsBoxing || !probe(part, longer, probes)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether taking a field of the values in this pool has to check them. */
  static boolean isChecked(Operation.ProjectField field, Pool pool, Level level) {
    boolean checked = level == Level.O0;
    for (Family family : pool.families) {
      checked |= !field.accepts(family.tag);
    }
    return checked;
  }

  /** Tries the few tuple layouts that can be here, and leaves the rest to the runtime. */
  Node projectField(Operation.ProjectField field, Node operand, Pool pool, Kind wanted) {
    List<Step> steps = new ArrayList<>();
    // A variable stays in sight, so that later passes see that it is only taken apart.
    Node tuple = operand instanceof Node.Read ? operand : Nodes.bind(operand, steps);
    int label = sites.label(field);
    boolean checked = isChecked(field, pool, flow.level);
    if (counting && checked) {
      Node casts = Op.of(Library.CASTS_FIELD);
      Node count =
          Library.call(
              Library.COUNTING_CASTS, "countProjection", "(I)V", casts, Constant.ofInt(label));
      steps.add(new Let(null, count));
    }
    Node general =
        Library.callStatic(
            Library.RUNTIME + "ops/Tuples",
            "project",
            "(" + OBJECT + "II)" + OBJECT,
            tuple,
            Constant.ofInt(field.index()),
            Constant.ofInt(label));
    Node result = Convert.to(wanted, general);
    int inLine = 0;
    for (Family family : pool.families) {
      if (field.accepts(family.tag)
          && !Layouts.isWide(family.parts().size())
          && inLine++ < MAX_WIDTHS_IN_LINE) {
        Node read =
            Convert.to(wanted, Op.of(layouts.record(family.root()).get(field.index()), tuple));
        Node test = Op.of(layouts.test(pool, family.tag), tuple);
        result = checked || pool.isMixed() ? new If(test, read, result) : read;
      }
    }
    return Block.of(steps, result);
  }
}
