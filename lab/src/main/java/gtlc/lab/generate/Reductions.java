package gtlc.lab.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The ways to make one datum smaller, the boldest first. Most of them are not well typed. */
final class Reductions {
  private static final List<Datum> SIMPLEST = Datum.read("0 () #t 1.0 #\\a Dyn Int 1 2");
  private static final Set<String> BINDERS = Set.of("let", "letrec");
  private static final int HOISTED_DEPTH = 3;

  /** In a longer group only runs of items are dropped, which keeps the candidates few. */
  private static final int MOST_RUNS = 128;

  private Reductions() {}

  static List<Datum> ofProgram(Datum program) {
    List<Datum> candidates = deletions(program);
    List<Datum> forms = program.items();
    for (int i = 0; i < forms.size() && forms.size() <= MOST_RUNS; i++) {
      Datum form = forms.get(i);
      if (form.head().startsWith("define") && form.items().size() > 2) {
        Datum rest = without(program, i, i + 1);
        Datum name = form.items().get(1);
        candidates.add(
            name.isGroup()
                ? substitute(rest, name.head(), asLambda(form))
                : substitute(rest, name.text(), last(form)));
        candidates.add(replace(program, i, last(form)));
      }
    }
    return candidates;
  }

  static List<Datum> of(Datum datum) {
    List<Datum> candidates = new ArrayList<>(SIMPLEST);
    List<Datum> level = datum.items();
    for (int depth = 0; depth < HOISTED_DEPTH && level.size() <= MOST_RUNS; depth++) {
      candidates.addAll(level);
      level = level.stream().flatMap(item -> item.items().stream()).toList();
    }
    candidates.addAll(deletions(datum));
    if (BINDERS.contains(datum.head()) && datum.items().size() > 2) {
      inlineBindings(datum, candidates);
    } else if (datum.items().size() > 0 && datum.items().get(0).head().equals("lambda")) {
      dropArguments(datum, candidates);
    } else if (datum.head().equals("switch")) {
      mergeArms(datum, candidates);
    } else if (datum.head().equals("tuple-proj") && datum.items().size() == 3) {
      candidates.addAll(datum.items().get(1).items());
    }
    return candidates.stream().distinct().toList();
  }

  /** Drops runs of items, halving their length, and then each pair such as {@code : Int}. */
  private static List<Datum> deletions(Datum group) {
    List<Datum> candidates = new ArrayList<>();
    int count = group.items().size();
    for (int run = (count + 1) / 2; run > 0 && count / run <= MOST_RUNS; run /= 2) {
      for (int end = count; end >= run; end -= run) {
        candidates.add(without(group, end - run, end));
      }
    }
    for (int i = 0; i + 2 <= count && count <= MOST_RUNS; i++) {
      candidates.add(without(group, i, i + 2));
    }
    return candidates;
  }

  private static void inlineBindings(Datum let, List<Datum> candidates) {
    Datum bindings = let.items().get(1);
    for (int i = 0; i < bindings.items().size() && i < MOST_RUNS; i++) {
      Datum binding = bindings.items().get(i);
      if (!binding.items().isEmpty()) {
        Datum rest = replace(let, 1, without(bindings, i, i + 1));
        candidates.add(substitute(rest, binding.head(), last(binding)));
      }
    }
  }

  /** Gives an arm the keys of the next, for a failure that depends on the number of keys. */
  private static void mergeArms(Datum choice, List<Datum> candidates) {
    List<Datum> arms = choice.items();
    for (int i = 2; i + 2 < arms.size() && i < MOST_RUNS; i++) {
      if (!arms.get(i).items().isEmpty() && !arms.get(i + 1).items().isEmpty()) {
        List<Datum> keys = new ArrayList<>(arms.get(i).items().get(0).items());
        keys.addAll(arms.get(i + 1).items().get(0).items());
        Datum merged = replace(arms.get(i), 0, Datum.group("(", keys));
        // First, because each arm that cannot be dropped costs a run to find that out.
        candidates.add(0, replace(without(choice, i + 1, i + 2), i, merged));
      }
    }
  }

  /** Takes an argument and its parameter out of the call of a lambda. */
  private static void dropArguments(Datum call, List<Datum> candidates) {
    Datum lambda = call.items().get(0);
    Datum formals = lambda.items().get(Math.min(1, lambda.items().size() - 1));
    for (int i = 0; i < formals.items().size() && i + 1 < call.items().size(); i++) {
      Datum formal = formals.items().get(i);
      Datum narrower =
          substitute(
              replace(lambda, 1, without(formals, i, i + 1)),
              formal.isGroup() ? formal.head() : formal.text(),
              call.items().get(i + 1));
      candidates.add(replace(without(call, i + 1, i + 2), 0, narrower));
    }
  }

  private static Datum asLambda(Datum definition) {
    Datum header = definition.items().get(1);
    return replace(replace(definition, 0, Datum.atom("lambda")), 1, without(header, 0, 1));
  }

  /** It may capture a name. That gives another program, which is as good a candidate as any. */
  private static Datum substitute(Datum datum, String name, Datum value) {
    if (!datum.isGroup()) {
      return datum.text().equals(name) ? value : datum;
    }
    return datum.withItems(Syntax.each(datum.items(), item -> substitute(item, name, value)));
  }

  private static Datum last(Datum group) {
    return group.items().get(group.items().size() - 1);
  }

  private static Datum replace(Datum group, int index, Datum item) {
    List<Datum> items = new ArrayList<>(group.items());
    items.set(index, item);
    return group.withItems(items);
  }

  private static Datum without(Datum group, int from, int below) {
    return group.withItems(
        Stream.concat(group.items().stream().limit(from), group.items().stream().skip(below))
            .toList());
  }
}
