package gtlc.backend;

import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a helper that is used at several types one copy for each.
 *
 * <p>Which uses differ is not known until they are apart. So each function with a mixed pool
 * anywhere in its signature is copied for every calling context, the program is analysed again, and
 * the copies whose signatures came out alike are folded back into one.
 */
final class Specializer {
  /** The lengths of context to try, until the copies fit the budget. */
  private static final int[] CONTEXT_LENGTHS = {12, 4, 2, 1};

  private static final int SPARE_NODES = 30_000;
  private static final int GROWTH = 3;

  /** How deep into structures two signatures are compared. Merging too much is only slower. */
  private static final int COMPARED_DEPTH = 6;

  private final Map<Family, long[]> fingerprints = new HashMap<>();

  private Specializer() {}

  /** The analysis of an equivalent program, which has the copies that help. */
  static Flow specialize(Flow shared) {
    Set<Symbol> polymorphic = polymorphic(shared);
    if (polymorphic.isEmpty()) {
      return shared;
    }
    long budget = SPARE_NODES + (long) GROWTH * shared.nodeCount();
    for (int attempt = 0; ; attempt++) {
      Copier copier = Copier.splitting(polymorphic, CONTEXT_LENGTHS[attempt], budget);
      Node split = copier.copy(shared.program);
      if (copier.siblings().isEmpty()) {
        return shared;
      } else if (!copier.ranOut() || attempt == CONTEXT_LENGTHS.length - 1) {
        return new Specializer().fold(new Flow(split, shared.level), copier.siblings());
      }
    }
  }

  private Flow fold(Flow split, List<List<Define>> siblings) {
    Map<Symbol, Symbol> replacements = new HashMap<>();
    for (List<Define> copies : siblings) {
      Map<Long, Define> firstAlike = new HashMap<>();
      for (Define copy : copies) {
        Define first = firstAlike.putIfAbsent(fingerprint(copy, split), copy);
        for (int i = 0; first != null && i < copy.group().size(); i++) {
          replacements.put(copy.group().get(i).symbol(), first.group().get(i).symbol());
        }
      }
    }
    return replacements.isEmpty()
        ? split
        : new Flow(Copier.replacing(replacements).copy(split.program), split.level);
  }

  private long fingerprint(Define group, Flow flow) {
    long hash = 0;
    for (Definition function : group.group()) {
      if (flow.isReached(function.symbol())) {
        hash = mix(hash, fingerprint(flow.signature(function), COMPARED_DEPTH));
      }
    }
    return hash;
  }

  private long fingerprint(List<Pool> pools, int depth) {
    long hash = 1;
    for (Pool pool : pools) {
      long anyOrder = 0;
      for (Family family : pool.families) {
        anyOrder += fingerprint(family.root(), depth);
      }
      hash = mix(hash, anyOrder);
    }
    return hash;
  }

  private long fingerprint(Family family, int depth) {
    long[] byDepth = fingerprints.computeIfAbsent(family, first -> new long[COMPARED_DEPTH + 1]);
    if (byDepth[depth] == 0) {
      byDepth[depth] = mix(family.tag, depth == 0 ? 1 : fingerprint(family.parts(), depth - 1));
    }
    return byDepth[depth];
  }

  private static long mix(long hash, long more) {
    return Long.rotateLeft((hash + 1) * 0x9E3779B97F4A7C15L + more, 29) * 0xBF58476D1CE4E5B9L;
  }

  /** The functions whose signature leads, through the parts of structures, to a mixed pool. */
  private static Set<Symbol> polymorphic(Flow flow) {
    List<Pool> signatures = new ArrayList<>();
    for (Definition function : flow.functions()) {
      signatures.addAll(flow.signature(function));
    }
    Set<Pool> leadToMixed =
        Components.reaching(signatures, Specializer::inside, Specializer::isCostly);
    Set<Symbol> polymorphic = new HashSet<>();
    for (Definition function : flow.functions()) {
      if (!Collections.disjoint(leadToMixed, flow.signature(function))) {
        polymorphic.add(function.symbol());
      }
    }
    return polymorphic;
  }

  /** One structure beside unit is only a reference that may be null, like the end of a list. */
  private static boolean isCostly(Pool pool) {
    boolean nullable =
        pool.families.size() == 2
            && pool.family(Tags.UNIT) != null
            && !(Tags.isBase(pool.families.get(0).tag) && Tags.isBase(pool.families.get(1).tag));
    return pool.isMixed() && !nullable;
  }

  private static List<Pool> inside(Pool pool) {
    List<Pool> parts = new ArrayList<>();
    for (Family family : pool.families) {
      parts.addAll(family.root().parts());
    }
    return parts;
  }
}
