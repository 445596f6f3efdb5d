package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps each function within a size, by moving parts of it into local functions without parameters.
 * The later passes treat those like any others, so they get their variables and tail calls right.
 */
final class Splitter {
  private record Sized(Node node, int size) {}

  private final int limit;
  private final String name;

  private Splitter(int limit, String name) {
    this.limit = limit;
    this.name = name;
  }

  static Definition split(Definition function, int limit) {
    return function.withBody(
        new Splitter(limit, function.symbol().name).fit(function.body()).node());
  }

  private Sized fit(Node node) {
    if (node instanceof Block block) {
      return fitBlock(block);
    }
    List<Sized> children = Nodes.map(Nodes.children(node), this::fit);
    int size = CodeSize.own(node);
    for (Sized child : children) {
      size += child.size();
    }
    while (size > limit) {
      int largest = 0;
      for (int i = 1; i < children.size(); i++) {
        largest = children.get(i).size() > children.get(largest).size() ? i : largest;
      }
      int saved = children.get(largest).size() - CodeSize.CALL;
      if (saved <= 0) {
        break;
      }
      children.set(largest, outline(children.get(largest).node()));
      size -= saved;
    }
    return new Sized(Nodes.withChildren(node, Nodes.map(children, Sized::node)), size);
  }

  /** Works from the end. Whenever the rest has grown full, it becomes one call. */
  private Sized fitBlock(Block block) {
    ArrayDeque<Step> steps = new ArrayDeque<>();
    Sized result = fit(block.result());
    int size = result.size();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Step step = block.steps().get(i);
      if (step instanceof Define define) {
        steps.push(new Define(Nodes.map(define.group(), function -> split(function, limit))));
        continue;
      }
      Let let = (Let) step;
      Sized value = fit(let.value());
      if (size + value.size() + CodeSize.STEP > limit) {
        if (value.size() > size) {
          value = outline(value.node());
        } else {
          result = outline(Block.of(new ArrayList<>(steps), result.node()));
          steps.clear();
          size = result.size();
        }
      }
      steps.push(new Let(let.local(), value.node()));
      size += value.size() + CodeSize.STEP;
    }
    return new Sized(Block.of(new ArrayList<>(steps), result.node()), size);
  }

  private Sized outline(Node node) {
    return new Sized(Nodes.outline(name + "$part", node), CodeSize.CALL);
  }
}
