package gtlc.lab.shrink;

import gtlc.lab.sexp.Sexp;
import gtlc.lab.sexp.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The ways to make one S-expression smaller, the boldest first. Most of them are not well typed.
 */
final class Reductions {
  private static final List<Sexp> SIMPLEST =
      Sexp.read("0 () #t 1.0 #\\a Dyn Int 1 2", forms -> forms);
  private static final Set<String> BINDERS = Set.of("let", "let*", "letrec");
  private static final Set<String> BODIES =
      Set.of("module", "begin", "lambda", "define", "let", "let*", "letrec", "when", "unless");
  private static final int HOISTED_DEPTH = 3;

  /** In a longer group only runs of items are dropped, which keeps the candidates few. */
  private static final int MOST_RUNS = 128;

  private Reductions() {}

  static List<Sexp> ofProgram(Sexp program) {
    List<Sexp> candidates = deletions(program);
    inlineDefinitions(program, candidates);
    return candidates;
  }

  /** The group is a file's forms, a module or a form with a body. */
  private static void inlineDefinitions(Sexp program, List<Sexp> candidates) {
    List<Sexp> forms = program.items();
    for (int i = 0; i < forms.size() && forms.size() <= MOST_RUNS; i++) {
      Sexp form = forms.get(i);
      if (form.head().startsWith("define") && form.items().size() > 2) {
        Sexp rest = without(program, i, i + 1);
        Sexp name = form.items().get(1);
        candidates.add(
            name.isGroup()
                ? substitute(rest, name.head(), asLambda(form))
                : substitute(rest, name.text(), last(form)));
        candidates.add(replace(program, i, last(form)));
      }
    }
  }

  static List<Sexp> of(Sexp sexp) {
    List<Sexp> candidates = new ArrayList<>(SIMPLEST);
    // As a type, () is only a rare spelling of Unit.
    candidates.removeIf(simple -> simple.isGroup() && looksLikeType(sexp));
    List<Sexp> level = sexp.items();
    for (int depth = 0; depth < HOISTED_DEPTH && level.size() <= MOST_RUNS; depth++) {
      candidates.addAll(level);
      level = level.stream().flatMap(item -> item.items().stream()).toList();
    }
    candidates.addAll(deletions(sexp));
    if (BODIES.contains(sexp.head())) {
      inlineDefinitions(sexp, candidates);
    }
    if (BINDERS.contains(sexp.head()) && sexp.items().size() > 2) {
      inlineBindings(sexp, candidates);
    } else if (sexp.items().size() > 0 && sexp.items().get(0).head().equals("lambda")) {
      dropArguments(sexp, candidates);
    } else if (sexp.head().equals("repeat") && sexp.items().size() > 3) {
      candidates.add(firstTurn(sexp));
    } else if (sexp.head().equals("switch")) {
      mergeArms(sexp, candidates);
    } else if (sexp.head().equals("tuple-proj") && sexp.items().size() == 3) {
      candidates.addAll(sexp.items().get(1).items());
    }
    for (int i = 1;
        i < sexp.items().size() && sexp.items().get(0).isGroup() && i < MOST_RUNS;
        i++) {
      Sexp callee = withoutParameter(sexp.items().get(0), sexp.items().size() - 1, i - 1);
      candidates.add(replace(without(sexp, i, i + 1), 0, callee));
    }
    return candidates.stream().distinct().toList();
  }

  private static boolean looksLikeType(Sexp sexp) {
    return (sexp.isGroup() ? sexp.head() : sexp.text()).matches("[A-Z].*")
        || sexp.items().stream().anyMatch(item -> item.text().equals("->"));
  }

  /** Drops runs of items, halving their length, and then each pair such as {@code : Int}. */
  private static List<Sexp> deletions(Sexp group) {
    List<Sexp> candidates = new ArrayList<>();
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

  private static void inlineBindings(Sexp let, List<Sexp> candidates) {
    Sexp bindings = let.items().get(1);
    for (int i = 0; i < bindings.items().size() && i < MOST_RUNS; i++) {
      Sexp binding = bindings.items().get(i);
      if (!binding.items().isEmpty()) {
        Sexp rest = replace(let, 1, without(bindings, i, i + 1));
        candidates.add(substitute(rest, binding.head(), last(binding)));
      }
    }
  }

  /** A {@code let} of the loop's two variables, at their starting values. */
  private static Sexp firstTurn(Sexp loop) {
    Sexp index = without(loop.items().get(1), 2, 3);
    Sexp bindings = Sexp.group("(", List.of(index, loop.items().get(2)));
    return replace(replace(without(loop, 2, 3), 1, bindings), 0, Sexp.atom("let"));
  }

  /** Gives an arm the keys of the next, for a failure that depends on the number of keys. */
  private static void mergeArms(Sexp choice, List<Sexp> candidates) {
    List<Sexp> arms = choice.items();
    for (int i = 2; i + 2 < arms.size() && i < MOST_RUNS; i++) {
      if (!arms.get(i).items().isEmpty() && !arms.get(i + 1).items().isEmpty()) {
        List<Sexp> keys = new ArrayList<>(arms.get(i).items().get(0).items());
        keys.addAll(arms.get(i + 1).items().get(0).items());
        Sexp merged = replace(arms.get(i), 0, Sexp.group("(", keys));
        // First, because each arm that cannot be dropped costs a run to find that out.
        candidates.add(0, replace(without(choice, i + 1, i + 2), i, merged));
      }
    }
  }

  /** Takes an argument and its parameter out of the call of a lambda. */
  private static void dropArguments(Sexp call, List<Sexp> candidates) {
    Sexp lambda = call.items().get(0);
    Sexp formals = lambda.items().get(Math.min(1, lambda.items().size() - 1));
    for (int i = 0; i < formals.items().size() && i + 1 < call.items().size(); i++) {
      Sexp formal = formals.items().get(i);
      Sexp narrower =
          substitute(
              replace(lambda, 1, without(formals, i, i + 1)),
              formal.isGroup() ? formal.head() : formal.text(),
              call.items().get(i + 1));
      candidates.add(replace(without(call, i + 1, i + 2), 0, narrower));
    }
  }

  /**
   * Takes a parameter out of every lambda and function type of this arity, which casts make agree.
   */
  private static Sexp withoutParameter(Sexp sexp, int arity, int index) {
    if (!sexp.isGroup()) {
      return sexp;
    }
    Sexp inner =
        sexp.withItems(Syntax.each(sexp.items(), item -> withoutParameter(item, arity, index)));
    List<Sexp> items = inner.items();
    if (items.size() == arity + 2 && items.get(arity).text().equals("->")) {
      return without(inner, index, index + 1);
    }
    boolean isLambda =
        inner.head().equals("lambda") && items.size() > 1 && items.get(1).items().size() == arity;
    return isLambda ? replace(inner, 1, without(items.get(1), index, index + 1)) : inner;
  }

  private static Sexp asLambda(Sexp definition) {
    Sexp header = definition.items().get(1);
    return replace(replace(definition, 0, Sexp.atom("lambda")), 1, without(header, 0, 1));
  }

  /** It may capture a name. That gives another program, which is as good a candidate as any. */
  private static Sexp substitute(Sexp sexp, String name, Sexp value) {
    if (!sexp.isGroup()) {
      return sexp.text().equals(name) ? value : sexp;
    }
    return sexp.withItems(Syntax.each(sexp.items(), item -> substitute(item, name, value)));
  }

  private static Sexp last(Sexp group) {
    return group.items().get(group.items().size() - 1);
  }

  private static Sexp replace(Sexp group, int index, Sexp item) {
    List<Sexp> items = new ArrayList<>(group.items());
    items.set(index, item);
    return group.withItems(items);
  }

  private static Sexp without(Sexp group, int from, int below) {
    return group.withItems(
        Stream.concat(group.items().stream().limit(from), group.items().stream().skip(below))
            .toList());
  }
}
