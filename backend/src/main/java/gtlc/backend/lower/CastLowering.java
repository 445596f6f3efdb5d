package gtlc.backend.lower;

import gtlc.backend.casts.CastTable;
import gtlc.backend.casts.Coercion;
import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.SiteTable;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Components;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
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

  private final Coercions coercions;
  private final Representations reps;
  private final Coder<Represented> code;
  private final SiteTable sites;
  private final CastTable table = new CastTable();
  private final boolean counting;

  /** An injection is real if its value can get to a mixed pool. Only counting asks. */
  private final Set<Pool> leadToMixed;

  CastLowering(
      Coercions coercions,
      Representations reps,
      Coder<Represented> code,
      SiteTable sites,
      boolean counting) {
    this.coercions = coercions;
    this.reps = reps;
    this.code = code;
    this.sites = sites;
    this.counting = counting;
    this.leadToMixed =
        counting
            ? Components.reaching(
                Lists.map(coercions.flow().casts(), Flow.CastUse::result),
                Pool::successors,
                Pool::isMixed)
            : Set.of();
  }

  boolean isCounting() {
    return counting;
  }

  String data() {
    return counting || !table.isEmpty() ? table.data() : "";
  }

  /** The check that a cast between two pools needs at run time, if any. */
  Represented.@Nullable Check check(Core.Cast cast, Pool operand, Pool result) {
    Coercion coercion = coercions.of(cast, operand);
    if (coercion == null
        || !(coercion.isLive() || (coercion.injects() && leadToMixed.contains(result)))) {
      return null;
    }
    List<Represented.Check.Probe> probes = new ArrayList<>();
    if (counting || !probe(coercion, List.of(), probes)) {
      probes.clear();
    } else if (probes.isEmpty()) {
      return null;
    }
    int label = sites.label(cast.origin(), cast.negated());
    return new Represented.Check(table.add(coercion, label), probes);
  }

  /** Adds the tests that the coercion amounts to, and tells whether those are all that it does. */
  private boolean probe(
      Coercion coercion, List<Represented.Get> path, List<Represented.Check.Probe> probes) {
    if (coercion.projects()) {
      probes.add(new Represented.Check.Probe(path, reps.test(coercion.pool(), coercion.tag())));
    }
    Coercion.Parts parts = coercion.liveParts();
    if (parts == null) {
      return probes.size() <= MAX_PROBES;
    }
    int width = parts.family().parts().size();
    if (!Tags.isTuple(coercion.tag()) || width > MAX_PROBES || path.size() == MAX_PROBE_DEPTH) {
      return false;
    }
    for (int i = 0; i < width; i++) {
      Coercion part = parts.live(i);
      if (part != null) {
        Represented.Get field = new Represented.Get(reps.variant(parts.family()), i);
        boolean needsBoxing = part.projects() && !field.result().isReference();
        if (needsBoxing || !probe(part, Lists.concat(path, List.of(field)), probes)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tries the few widths that can be here, and leaves the rest to the runtime. */
  Atom projectField(Core.ProjectField field, Atom tuple, Pool pool, Rep wanted) {
    boolean checked = coercions.isChecked(field, pool);
    if (counting && checked) {
      code.let(Routine.COUNT_PROJECTION, Scalar.word(sites.label(field)));
    }
    List<Family> inLine = new ArrayList<>(pool.families());
    inLine.removeIf(family -> !field.accepts(family.tag()) || reps.of(family) == Scalar.ANY);
    boolean isComplete = !checked && inLine.size() == pool.families().size();
    return code.let("t", wanted, new Widths(field, tuple, inLine, isComplete, wanted).from(0));
  }

  /** The tests of one projection of a field. If they are complete, the last is needless. */
  private final class Widths {
    private final Core.ProjectField field;
    private final Atom tuple;
    private final List<Family> families;
    private final boolean isComplete;
    private final Rep wanted;

    Widths(
        Core.ProjectField field,
        Atom tuple,
        List<Family> families,
        boolean isComplete,
        Rep wanted) {
      this.field = field;
      this.tuple = tuple;
      this.families = families;
      this.isComplete = isComplete;
      this.wanted = wanted;
    }

    Expr<Represented> from(int index) {
      if (index == Math.min(families.size(), MAX_WIDTHS_IN_LINE)) {
        Atom position = Scalar.word(field.index());
        Atom label = Scalar.word(sites.label(field));
        Atom value = code.let(Routine.PROJECT_FIELD, code.boxed(tuple), position, label);
        return new Values<>(code.convert(value, wanted));
      }
      Variant variant = reps.variant(families.get(index));
      if (isComplete && index == families.size() - 1) {
        return read(variant);
      }
      Atom test = code.let(new Represented.Is(variant.tag(), variant), code.boxed(tuple));
      return code.branch(test, () -> read(variant), () -> from(index + 1));
    }

    private Expr<Represented> read(Variant variant) {
      Atom value =
          code.let(new Represented.Get(variant, field.index()), code.convert(tuple, variant));
      return new Values<>(code.convert(value, wanted));
    }
  }
}
