package gtlc.backend.lower;

import gtlc.backend.casts.CastTable;
import gtlc.backend.casts.Coercion;
import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.SiteTable;
import gtlc.backend.casts.TypeTable;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Represented.Check.Probe;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.frontend.graph.Components;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Lowers the checks that remain. Those that wrap nothing become class tests in line. */
final class CastLowering {
  private static final int MAX_PROBES = 16;
  private static final int MAX_PROBE_DEPTH = 3;

  private final Coercions coercions;
  private final Representations reps;
  private final Coder<Represented> code;
  private final SiteTable sites;
  private final CastTable table;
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
    this.table = new CastTable(coercions.program().strategy());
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

  TypeTable types() {
    return table.types();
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
    return check(coercion, () -> sites.label(cast.origin(), cast.negated()));
  }

  /** The label is asked for only if a check remains. */
  Represented.@Nullable Check check(Coercion coercion, IntSupplier label) {
    List<List<Probe>> ways = counting ? null : ways(coercion, List.of());
    if (ways != null && ways.size() == 1 && ways.get(0).isEmpty()) {
      return null;
    }
    return new Represented.Check(
        table.add(coercion, label.getAsInt()),
        ways == null ? List.of() : ways,
        coercions.program().strategy().mergesCasts());
  }

  /**
   * The ways to pass the coercion, or null if it wraps or tightens something, or they are too many.
   */
  private @Nullable List<List<Probe>> ways(Coercion coercion, List<Represented.Get> path) {
    Coercion.Parts parts = coercion.liveParts();
    if (coercion.tightensTo() != null) {
      return null;
    } else if (parts == null) {
      return List.of(
          coercion.projects()
              ? List.of(new Probe(path, reps.test(coercion.pools(), coercion.tag())))
              : List.of());
    }
    if (!Tags.isTuple(coercion.tag())
        || parts.isLate()
        || Tags.size(coercion.tag()) > MAX_PROBES
        || parts.families().size() > MAX_PROBES
        || path.size() == MAX_PROBE_DEPTH) {
      return null;
    }
    List<Rep> variants = reps.of(parts.families());
    List<List<Probe>> all = new ArrayList<>();
    for (Rep variant : variants) {
      List<Probe> isIt =
          coercion.projects() || variants.size() > 1
              ? List.of(new Probe(path, new Represented.Is(coercion.tag(), variant)))
              : List.of();
      List<List<Probe>> ways = fieldWays((Variant) variant, parts, path, List.of(isIt));
      if (ways == null || size(all) + size(ways) > MAX_PROBES) {
        return null;
      }
      all.addAll(ways);
    }
    return all;
  }

  /** Goes on from each of the ways so far, through the fields of one variant. */
  private @Nullable List<List<Probe>> fieldWays(
      Variant variant, Coercion.Parts parts, List<Represented.Get> path, List<List<Probe>> start) {
    List<List<Probe>> ways = start;
    for (int i = 0; i < variant.fields().size(); i++) {
      Coercion part = parts.live(i);
      int held = variant.fields().get(i).tag();
      // The class of the tuple already says what an unboxed field holds.
      if (part == null || (Tags.isBase(held) && held == part.tag())) {
        continue;
      } else if (Tags.isBase(held)) {
        return List.of();
      }
      List<List<Probe>> more =
          ways(part, Lists.concat(path, List.of(new Represented.Get(variant, i))));
      if (more == null || size(ways) * more.size() + size(more) * ways.size() > MAX_PROBES) {
        return null;
      }
      List<List<Probe>> longer = new ArrayList<>();
      ways.forEach(way -> more.forEach(rest -> longer.add(Lists.concat(way, rest))));
      ways = longer;
    }
    return ways;
  }

  private static int size(List<List<Probe>> ways) {
    int size = 0;
    for (List<Probe> way : ways) {
      size += way.size();
    }
    return size;
  }

  Atom projectField(Core.ProjectField field, Atom tuple, Pool pool) {
    boolean checked = coercions.isChecked(field, pool);
    if (counting && checked) {
      code.let(Routine.COUNT_PROJECTION, Scalar.word(sites.label(field)));
    }
    List<Family> families = new ArrayList<>(pool.families());
    families.removeIf(family -> !field.accepts(family.tag()));
    TupleLowering lowering = new TupleLowering(code, tuple, field.index());
    if (checked) {
      return lowering.project(reps.of(families), !pool.isCrowded(), sites.label(field));
    }
    return families.isEmpty() ? code.let(Routine.UNREACHABLE) : lowering.field(reps.of(families));
  }
}
