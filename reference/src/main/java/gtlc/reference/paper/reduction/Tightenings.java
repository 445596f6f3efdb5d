package gtlc.reference.paper.reduction;

import static gtlc.reference.paper.reduction.Additions.UNIT;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import gtlc.frontend.type.Types;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.DeBruijn;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Location;
import gtlc.reference.paper.syntax.Op;
import gtlc.runtime.outcome.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The reduction rules of monotonic cells. A read or write at a cell's current type is a plain one,
 * so each rule casts and then goes on at that type. While a {@code settle} frame is open, the cells
 * that are met wait in a queue, which that frame then works off.
 */
final class Tightenings {
  private record Request(Abt address, Op.Tighten cast) {}

  private final Casts casts;
  private final KnownRelations relations = new KnownRelations();
  private final Deque<Request> queue = new ArrayDeque<>();
  private boolean isHeld;

  Tightenings(Strategy strategy) {
    this.casts = new Casts(strategy);
  }

  /** Whether the operation is a read or write at another type than the cell's own. */
  boolean casts(Op.Store op, Location cell) {
    return (op.operation().reads() || op.operation().writes())
        && !relations.same(cell.current(), op.type().content());
  }

  // #munbox(ℓ) at T        ⟶  #munbox(ℓ) at C : C ⇒ T
  // #mbox-set!(ℓ, V) at T  ⟶  settle(#mbox-set!(ℓ, V : T ⇒ C) at C)
  Step access(Op.Store op, Abt redex) {
    Type current = Additions.location(redex.part(0)).current();
    Type seenAs = op.type().content();
    Label label = new Label(op.span());
    Abt plain =
        new Abt(
            new Op.Store(op.span(), op.operation(), op.type().kind().of(current)), redex.parts());
    if (op.operation().reads()) {
      return new Step(
          "cell-read", function(current, seenAs, label, CastSides.ofRead(seenAs)).apply(plain));
    }
    int last = redex.parts().size() - 1;
    Abt written =
        function(seenAs, current, label, CastSides.ofWrite(seenAs)).apply(redex.part(last));
    isHeld = true;
    return new Step("cell-write", Abt.of(new Op.Settle(), plain.with(last, written)));
  }

  Step tighten(Op.Tighten cast, Abt address) {
    queue.add(new Request(address, cast));
    if (isHeld) {
      return new Step("enqueue", address);
    }
    isHeld = true;
    return settle(address);
  }

  // settle(V)  ⟶  V, or  do (cast the elements of the first cell in the queue) in settle(V)
  Step settle(Abt value) {
    if (queue.isEmpty()) {
      isHeld = false;
      return new Step("settled", value);
    }
    Request request = queue.remove();
    Location cell = Additions.location(request.address());
    Type current = cell.current();
    Type wanted = request.cast().type().content();
    if (!relations.consistent(current, wanted)) {
      return new Step("no-meet", blame(request, Types.nearestClash(wanted, current)));
    }
    Abt rest = Abt.of(new Op.Settle(), value);
    Type meet = relations.meet(current, wanted);
    if (relations.same(current, meet)) {
      return new Step("tight-enough", rest);
    }
    cell.setCurrent(meet);
    Step.Write noted =
        new Step.Write(
            "the type of " + cell.name().name(), Display.placeholder(CastPrinter.sketch(meet)));
    return new Step(
        "tighten", Abt.of(new Op.Do(), castElements(request, current, meet), rest), List.of(noted));
  }

  private Abt castElements(Request request, Type from, Type to) {
    Op.Tighten cast = request.cast();
    Abt address = request.address();
    Abt function = function(from, to, cast.label(), cast.sides());
    Type.Store type = cast.type().kind().of(to);
    Span span = cast.label().span();
    if (type.kind().isBox()) {
      Abt content = Abt.of(new Op.Store(span, StoreOperation.UNBOX, type), address);
      return Abt.of(
          new Op.Store(span, StoreOperation.BOX_SET, type), address, function.apply(content));
    }
    Abt index = Abt.variable(1);
    Abt element = Abt.of(new Op.Store(span, StoreOperation.VECTOR_REF, type), address, index);
    return Abt.of(
        new Op.Repeat(new Op.Binder("i", Type.Base.INT), new Op.Binder("done", Type.Base.UNIT)),
        Additions.integer(0),
        Additions.integer(Additions.location(address).length()),
        UNIT,
        Abt.of(
            new Op.Store(span, StoreOperation.VECTOR_SET, type),
            address,
            index,
            function.apply(element)));
  }

  private Abt function(Type from, Type to, Label label, CastSides sides) {
    return DeBruijn.ofCast(casts.expansion(from, to, label), sides);
  }

  private static Abt blame(Request request, TypePair clash) {
    CastSides sides = request.cast().sides();
    Outcome.Mismatch mismatch =
        new Outcome.Mismatch(
            Types.show(Ground.of(clash.left()).type()),
            Types.show(Ground.of(clash.right()).type()),
            Results.brief(request.address()),
            sides.fromText(),
            sides.toText());
    return Abt.of(new Op.Blame(null, request.cast().label(), mismatch));
  }
}
