package gtlc.backend.importer;

import gtlc.backend.ir.Lists;
import gtlc.castinsert.term.Term;
import gtlc.frontend.graph.Components;
import gtlc.frontend.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * How to make the bindings of a {@code letrec}.
 *
 * <p>Nearly always no value can reach itself or a later binding. Then the values are plain {@code
 * let}s and the functions fall into minimal recursive groups between them. Otherwise some read may
 * come too early, and the bindings after the leading lambdas live in cells that check for it.
 *
 * @param cells bindings that are made, in this order, after all the groups
 * @param groups each is one value, or functions that are mutually recursive
 */
record LetrecPlan(List<Term.Let> cells, List<List<Term.Let>> groups) {
  /** The test says which values can become functions with a name. */
  static LetrecPlan of(
      List<Term.Let> bindings, LetrecUses uses, CastTerms casts, Predicate<Term> isFunction) {
    Map<Variable, Integer> position = new HashMap<>();
    for (Term.Let binding : bindings) {
      position.put(binding.variable(), position.size());
    }
    List<List<Integer>> edges =
        Lists.map(
            bindings,
            binding -> Lists.map(uses.of(binding.variable()), v -> position.getOrDefault(v, 0)));
    List<Integer> values = new ArrayList<>();
    List<Integer> functions = new ArrayList<>();
    for (int i = 0; i < bindings.size(); i++) {
      (isFunction.test(bindings.get(i).value()) ? functions : values).add(i);
    }
    List<List<Integer>> order = Components.of(Lists.concat(values, functions), edges::get);
    if (neverReadsAhead(values, order, edges)) {
      return new LetrecPlan(List.of(), Lists.map(order, group -> Lists.map(group, bindings::get)));
    }
    return withCells(bindings, edges, casts, isFunction);
  }

  private static boolean neverReadsAhead(
      List<Integer> values, List<List<Integer>> order, List<List<Integer>> edges) {
    int[] lastReached = new int[edges.size()];
    for (List<Integer> group : order) {
      int last = 0;
      for (int member : group) {
        last = Math.max(last, member);
        for (int used : edges.get(member)) {
          last = Math.max(last, lastReached[used]);
        }
      }
      for (int member : group) {
        lastReached[member] = last;
      }
    }
    for (int value : values) {
      for (int used : edges.get(value)) {
        if (lastReached[used] >= value) {
          return false;
        }
      }
    }
    return true;
  }

  private static LetrecPlan withCells(
      List<Term.Let> bindings,
      List<List<Integer>> edges,
      CastTerms casts,
      Predicate<Term> isFunction) {
    List<Term.Let> cells = new ArrayList<>();
    List<Integer> functions = new ArrayList<>();
    boolean[] isCell = new boolean[bindings.size()];
    // Making a lambda, even under casts, reads nothing. So none of the leading ones is too early.
    boolean leading = true;
    for (int i = 0; i < bindings.size(); i++) {
      Term value = bindings.get(i).value();
      leading &= casts.lambdaUnderCasts(value) != null;
      isCell[i] = !leading || !isFunction.test(value);
      if (isCell[i]) {
        cells.add(bindings.get(i));
      } else {
        functions.add(i);
      }
    }
    List<List<Integer>> order =
        Components.of(functions, i -> edges.get(i).stream().filter(k -> !isCell[k]).toList());
    return new LetrecPlan(cells, Lists.map(order, group -> Lists.map(group, bindings::get)));
  }
}
