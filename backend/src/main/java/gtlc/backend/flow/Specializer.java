package gtlc.backend.flow;

import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.Discriminant;
import gtlc.backend.ir.tree.Builder;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.frontend.graph.Components;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a helper that is used at several types one copy for each.
 *
 * <p>Which uses differ is not known until they are apart. So each function that can be handed
 * several types is copied for every use, the program is analysed again, and the copies whose
 * signatures came out alike are folded back into one.
 */
public final class Specializer {
  /** How deep into structures two signatures are compared. Merging too much is only slower. */
  private static final int COMPARED_DEPTH = 6;

  /** In steps. So small a function is worth a copy for each case of a sum type that it is given. */
  private static final int MAX_ACCESSOR = 6;

  private final Map<Family, long[]> fingerprints = new HashMap<>();

  private Specializer() {}

  public static Analyzed specialize(Analyzed shared) {
    Level level = shared.flow().level();
    Set<Symbol> polymorphic = level == Level.O0 ? Set.of() : polymorphic(shared.flow());
    if (polymorphic.isEmpty()) {
      return shared;
    }
    Supply supply = shared.program().supply();
    CopyPlan plan = new CopyPlan(shared, polymorphic);
    Copies copies = new Copies(new Builder<>(supply), shared.flow(), plan);
    CoreProgram split = shared.program().with(copies.function(shared.program().main()));
    return copies.siblings().isEmpty()
        ? shared
        : new Specializer().fold(Analyzed.of(split, level), copies.siblings());
  }

  private Analyzed fold(Analyzed split, List<List<Define<Core>>> siblings) {
    Flow flow = split.flow();
    Map<Symbol, Symbol> replacements = new LinkedHashMap<>();
    for (List<Define<Core>> copies : siblings) {
      Map<Long, Define<Core>> firstAlike = new HashMap<>();
      for (Define<Core> copy : copies) {
        Define<Core> first = firstAlike.putIfAbsent(fingerprint(copy, flow), copy);
        for (int i = 0; first != null && i < copy.group().size(); i++) {
          replacements.put(copy.group().get(i).symbol(), first.group().get(i).symbol());
        }
      }
    }
    replacements.forEach(
        (from, to) -> {
          if (flow.isReached(from)) {
            flow.redirect(from, to);
          }
        });
    flow.graph.solve();
    Supply supply = split.program().supply();
    Rewriter<Core> replacer = new Replacer(new Builder<>(supply), replacements);
    return new Analyzed(split.program().with(replacer.function(split.program().main())), flow);
  }

  /** Mentions one function in place of another, which is then left out. */
  private static final class Replacer extends Rewriter<Core> {
    private final Map<Symbol, Symbol> replacements;

    Replacer(Builder<Core> code, Map<Symbol, Symbol> replacements) {
      super(code);
      this.replacements = replacements;
    }

    @Override
    public void visit(Define<Core> define) {
      if (!replacements.containsKey(define.group().get(0).symbol())) {
        super.visit(define);
      }
    }

    @Override
    public Expr<Core> expr(Expr<Core> expr) {
      if (expr instanceof Expr.Mention<Core> mention) {
        Symbol replacement = replacements.get(mention.function());
        return replacement == null ? expr : mention.withFunction(replacement);
      }
      return withNewBlocks(expr);
    }
  }

  /** Two copies can be alike only if the same members of each are reached. */
  private long fingerprint(Define<Core> group, Flow flow) {
    long hash = 0;
    for (Definition<Core> function : group.group()) {
      boolean isReached = flow.isReached(function.symbol());
      hash = mix(hash, isReached ? fingerprint(flow.signature(function), COMPARED_DEPTH) : 0);
    }
    return hash;
  }

  private long fingerprint(List<Pool> pools, int depth) {
    long hash = 1;
    for (Pool pool : pools) {
      long anyOrder = pool.baseTags;
      for (Family family : pool.isCrowded() ? List.<Family>of() : pool.families()) {
        anyOrder += fingerprint(family, depth);
      }
      hash = mix(hash, pool.isCrowded() ? -1 : anyOrder);
    }
    return hash;
  }

  private long fingerprint(Family family, int depth) {
    long[] byDepth = fingerprints.computeIfAbsent(family, first -> new long[COMPARED_DEPTH + 1]);
    if (byDepth[depth] == 0) {
      Discriminant first = family.discriminant();
      long head = mix(family.tag(), first == null ? 0 : first.bit());
      byDepth[depth] = mix(head, depth == 0 ? 1 : fingerprint(family.parts(), depth - 1));
    }
    return byDepth[depth];
  }

  private static long mix(long hash, long more) {
    return Long.rotateLeft((hash + 1) * 0x9E3779B97F4A7C15L + more, 29) * 0xBF58476D1CE4E5B9L;
  }

  /**
   * The functions whose callers may differ: those where a parameter, or a part of the result, leads
   * to a mixed pool. A result that is only mixed itself would be as mixed in every copy.
   */
  private static Set<Symbol> polymorphic(Flow flow) {
    List<Family> mentioned = new ArrayList<>();
    for (Definition<Core> function : flow.functions()) {
      flow.signature(function).forEach(pool -> mentioned.addAll(pool.families()));
    }
    Set<Family> leadToMixed =
        Components.reaching(
            mentioned,
            Specializer::inside,
            family -> family.parts().stream().anyMatch(Specializer::isCostly));
    Set<Symbol> polymorphic = new HashSet<>();
    for (Definition<Core> function : flow.functions()) {
      List<Pool> signature = flow.signature(function);
      for (int i = 0; i < signature.size(); i++) {
        Pool pool = signature.get(i);
        boolean isAccessor =
            function.body().steps().size() <= MAX_ACCESSOR
                && function.body().result().blocks().isEmpty();
        if ((i < signature.size() - 1 && (isCostly(pool) || (isAccessor && hasVariants(pool))))
            || !Collections.disjoint(leadToMixed, pool.families())) {
          polymorphic.add(function.symbol());
        }
      }
    }
    return polymorphic;
  }

  /** One structure beside unit is only a reference that may be null, like the end of a list. */
  private static boolean isCostly(Pool pool) {
    return pool.isMixed() && !(pool.count() == 2 && pool.baseTags == 1 << Tags.UNIT);
  }

  private static boolean hasVariants(Pool pool) {
    return pool.families.size() > pool.structureTags;
  }

  private static List<Family> inside(Family family) {
    List<Family> inside = new ArrayList<>();
    family.parts().forEach(part -> inside.addAll(part.families()));
    return inside;
  }
}
