package gtlc.reference;

import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules of monotonic cells, for the evaluators that share {@link Value}. See
 * docs/strategies.md.
 *
 * <p>Note [Cells wait in a queue]. A cell can hold itself. So the cells that turn up while elements
 * or a written value are being cast are not tightened at once, but after those have been stored.
 */
final class MonotonicCells {
  /** How the evaluator casts a value. It comes back here for each cell that it meets. */
  interface Caster {
    Value cast(Value value, Type from, Type to, Label label, CastSides sides);
  }

  private record Request(Value.Cells cells, Type content, Label label, CastSides sides) {}

  private final Caster caster;
  private final KnownRelations relations = new KnownRelations();

  /** One node for each meet, so that a loop makes no new types. */
  private final Map<TypePair, Type> meets = new HashMap<>();

  private final Deque<Request> queue = new ArrayDeque<>();
  private boolean isHeld;

  MonotonicCells(Caster caster) {
    this.caster = caster;
  }

  /** Whether a read or write at this type is a plain load or store. */
  boolean isCurrent(Value.Cells cells, Type content) {
    return relations.same(cells.current(), content);
  }

  Value read(Value.Cells cells, long index, Type content, Span span) {
    Value value = cells.get(index);
    return isCurrent(cells, content)
        ? value
        : caster.cast(value, cells.current(), content, new Label(span), CastSides.ofRead(content));
  }

  void write(Value.Cells cells, long index, Value value, Type content, Span span) {
    isHeld = true;
    cells.set(
        index,
        isCurrent(cells, content)
            ? value
            : caster.cast(
                value, content, cells.current(), new Label(span), CastSides.ofWrite(content)));
    settle();
  }

  void tighten(Value.Cells cells, Type content, Label label, CastSides sides) {
    queue.add(new Request(cells, content, label, sides));
    if (!isHeld) {
      settle();
    }
  }

  private void settle() {
    isHeld = true;
    while (!queue.isEmpty()) {
      serve(queue.remove());
    }
    isHeld = false;
  }

  private void serve(Request request) {
    Value.Cells cells = request.cells();
    Type current = cells.current();
    if (!relations.consistent(current, request.content())) {
      throw Projections.noMeet(cells, request.content(), request.label(), request.sides());
    }
    Type meet =
        meets.computeIfAbsent(
            new TypePair(current, request.content()),
            pair -> relations.meet(pair.left(), pair.right()));
    if (!isCurrent(cells, meet)) {
      // Nothing is stored until all have passed, since in a REPL the cell outlives the blame.
      List<Value> cast = new ArrayList<>();
      for (int i = 0; i < cells.length(); i++) {
        cast.add(caster.cast(cells.get(i), current, meet, request.label(), request.sides()));
      }
      for (int i = 0; i < cells.length(); i++) {
        cells.set(i, cast.get(i));
      }
      cells.setCurrent(meet);
    }
  }
}
