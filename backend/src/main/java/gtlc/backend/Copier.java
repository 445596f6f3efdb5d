package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies a program, making each group of functions when it is first mentioned. A chosen group is
 * made once for each calling context: the last few mentions that led to it.
 */
final class Copier {
  /** A group of the original, and its copies within one copy of the block that defines it. */
  private static final class Template {
    final List<Definition> group;
    final List<Integer> context;
    final Map<List<Integer>, Map<Symbol, Symbol>> instances = new HashMap<>();
    final List<Define> copies = new ArrayList<>();
    @Nullable Map<Symbol, Symbol> inProgress;

    Template(List<Definition> group, List<Integer> context) {
      this.group = group;
      this.context = context;
    }
  }

  private final Set<Symbol> chosen;
  private final int contextLength;
  private final Map<Symbol, Symbol> replacements;
  private long budget;

  private final Map<Local, Local> locals = new HashMap<>();
  private final Map<Symbol, Template> templates = new HashMap<>();
  private final IdentityHashMap<Node, Integer> mentions = new IdentityHashMap<>();
  private final List<List<Define>> siblings = new ArrayList<>();
  private List<Integer> context = List.of();

  private Copier(
      Set<Symbol> chosen, int contextLength, long budget, Map<Symbol, Symbol> replacements) {
    this.chosen = chosen;
    this.contextLength = contextLength;
    this.budget = budget;
    this.replacements = replacements;
  }

  /** Once it has made as many nodes as the budget allows, it makes no more contexts. */
  static Copier splitting(Set<Symbol> chosen, int contextLength, long budget) {
    return new Copier(chosen, contextLength, budget, Map.of());
  }

  /** Mentions one function in place of another, which is then left out. */
  static Copier replacing(Map<Symbol, Symbol> replacements) {
    return new Copier(Set.of(), 0, 0, replacements);
  }

  boolean ranOut() {
    return budget < 0;
  }

  /** Each list holds the copies of one group that stand side by side, if there are several. */
  List<List<Define>> siblings() {
    return siblings;
  }

  Node copy(Node node) {
    budget--;
    if (node instanceof Constant constant) {
      return new Constant(constant.kind(), constant.value());
    } else if (node instanceof Read read) {
      return new Read(Objects.requireNonNull(locals.get(read.local())));
    } else if (node instanceof Call call) {
      Symbol function = instance(call.function(), call);
      return new Call(function, Nodes.map(call.arguments(), this::copy), call.line());
    } else if (node instanceof Closure closure) {
      return new Closure(instance(closure.function(), closure));
    } else if (node instanceof Block block) {
      return block(block);
    } else if (node instanceof Repeat loop) {
      return new Repeat(
          rename(loop.index()),
          copy(loop.from()),
          copy(loop.below()),
          rename(loop.accumulator()),
          copy(loop.start()),
          copy(loop.body()));
    }
    List<Node> children = Nodes.map(Nodes.children(node), this::copy);
    // The analysis knows nodes by identity, so even one without operands must be new.
    if (node instanceof Op op) {
      return new Op(op.operator(), children, op.line());
    }
    return Nodes.withChildren(node, children);
  }

  private Node block(Block block) {
    // The copies of a group are not all known until the end of its scope.
    List<List<? extends Step>> slots = new ArrayList<>();
    List<Template> defined = new ArrayList<>();
    for (Step step : block.steps()) {
      if (step instanceof Let let) {
        Node value = copy(let.value());
        slots.add(List.of(new Let(let.local() == null ? null : rename(let.local()), value)));
      } else {
        Template template = new Template(((Define) step).group(), context);
        for (Definition function : template.group) {
          templates.put(function.symbol(), template);
        }
        defined.add(template);
        slots.add(template.copies);
      }
    }
    Node result = copy(block.result());
    for (Template template : defined) {
      if (template.copies.size() > 1) {
        siblings.add(template.copies);
      }
    }
    List<Step> steps = new ArrayList<>();
    slots.forEach(steps::addAll);
    return Block.of(steps, result);
  }

  private Local rename(Local local) {
    Local copy = local.copy();
    locals.put(local, copy);
    return copy;
  }

  private Symbol instance(Symbol mentioned, Node mention) {
    Symbol original = replacements.getOrDefault(mentioned, mentioned);
    Template template = Objects.requireNonNull(templates.get(original));
    Map<Symbol, Symbol> instance = template.inProgress;
    if (instance == null) {
      List<Integer> key = chosen.contains(original) && !ranOut() ? extend(mention) : List.of();
      instance = template.instances.get(key);
      if (instance == null) {
        instance = instantiate(template, key);
      }
    }
    return Objects.requireNonNull(instance.get(original));
  }

  private List<Integer> extend(Node mention) {
    int number = mentions.computeIfAbsent(mention, first -> mentions.size());
    List<Integer> kept = context.subList(0, Math.min(context.size(), contextLength - 1));
    return Nodes.concat(List.of(number), kept);
  }

  private Map<Symbol, Symbol> instantiate(Template template, List<Integer> key) {
    Map<Symbol, Symbol> instance = new HashMap<>();
    for (Definition function : template.group) {
      Symbol symbol = function.symbol();
      instance.put(symbol, new Symbol(symbol.name, symbol.result, symbol.line));
    }
    template.instances.put(key, instance);
    template.inProgress = instance;
    List<Integer> outerContext = context;
    // A lambda that is not chosen still belongs to one copy of the function around it.
    context = key.isEmpty() ? template.context : key;
    List<Definition> copies = new ArrayList<>();
    for (Definition function : template.group) {
      Symbol symbol = Objects.requireNonNull(instance.get(function.symbol()));
      List<Local> parameters = Nodes.map(function.parameters(), this::rename);
      copies.add(new Definition(symbol, parameters, copy(function.body())));
    }
    context = outerContext;
    template.inProgress = null;
    template.copies.add(new Define(copies));
    return instance;
  }
}
