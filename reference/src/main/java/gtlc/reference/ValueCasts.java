package gtlc.reference;

import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.GroundTypes;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import gtlc.frontend.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The table of casts in docs/calculus.md, applied to values instead of terms. */
final class ValueCasts {
  /** A function that is written in Java: a wrapper, or a primitive. */
  interface Native extends Value.Function {
    Value call(Value[] arguments);
  }

  private final BiFunction<Value, Value[], Value> apply;
  private final Budget budget;
  private final TreeEvaluator.Observer observer;
  private final Map<TypePair, Boolean> same = new HashMap<>();

  /** One node for each ground type, so that {@link #same} stays finite. */
  private final GroundTypes groundTypes = new GroundTypes();

  private final Strategy strategy;
  private final MonotonicCells monotonic = new MonotonicCells(this::cast);

  ValueCasts(
      Strategy strategy,
      BiFunction<Value, Value[], Value> apply,
      Budget budget,
      TreeEvaluator.Observer observer) {
    this.strategy = strategy;
    this.apply = apply;
    this.budget = budget;
    this.observer = observer;
  }

  boolean vanishes(Type a, Type b) {
    return a == b || same.computeIfAbsent(new TypePair(a, b), pair -> Types.same(a, b));
  }

  /** V : A ⇒p B. */
  Value cast(Value value, Type a, Type b, Label p) {
    return cast(value, a, b, p, new CastSides(a, b));
  }

  /** The whole is the cast that this one is a part of, which a message names. */
  private Value cast(Value value, Type a, Type b, Label p, CastSides whole) {
    budget.spendStep();
    if (vanishes(a, b)) {
      return value;
    }
    if (a instanceof Type.Rec || b instanceof Type.Rec) {
      observer.casting(CastKind.RECURSIVE_TYPE);
    }
    Type from = a.unfold();
    Type to = b.unfold();
    // V : A ⇒p ★  =  (V : A ⇒p G) ⟨ G !⟩
    if (to == Type.Dyn.DYN) {
      observer.casting(CastKind.INJECTION);
      Ground g = Ground.of(from);
      return new Value.Injected(cast(value, from, groundTypes.of(g), p, whole), g);
    }
    return from.accept(
        new Type.Visitor<>() {
          // V : ★ ⇒p B  =  V ⟨ H ?p⟩ : H ⇒p B
          @Override
          public Value visit(Type.Dyn dyn) {
            observer.casting(CastKind.PROJECTION);
            Ground h = Ground.of(to);
            Value.Injected subject = (Value.Injected) value;
            if (!subject.ground().equals(h)) {
              throw Projections.collide(subject, h, p, whole);
            }
            return cast(subject.value(), groundTypes.of(h), to, p, whole);
          }

          @Override
          public Value visit(Type.Base base) {
            return value;
          }

          @Override
          public Value visit(Type.Function function) {
            return wrap(value, function, (Type.Function) to, p, whole);
          }

          @Override
          public Value visit(Type.Tuple tuple) {
            observer.casting(CastKind.TUPLE);
            Value[] fields = ((Value.Tuple) value).fields().toArray(new Value[0]);
            return new Value.Tuple(
                List.of(castEach(fields, tuple.fields(), Types.parts(to), p, whole)));
          }

          @Override
          public Value visit(Type.Ref ref) {
            return castStore((Value.Store) value, ref, (Type.Store) to, p, whole);
          }

          @Override
          public Value visit(Type.Vect vect) {
            return castStore((Value.Store) value, vect, (Type.Store) to, p, whole);
          }

          @Override
          public Value visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  // ƛ x₁ … xₙ. f (x₁ : B₁ ⇒¬p A₁) … (xₙ : Bₙ ⇒¬p Aₙ) : A ⇒p B
  private Native wrap(Value f, Type.Function a, Type.Function b, Label p, CastSides whole) {
    observer.casting(CastKind.FUNCTION);
    return given -> {
      observer.casting(CastKind.WRAPPED_CALL);
      Value[] arguments = castEach(given, b.parameters(), a.parameters(), p.negate(), whole);
      return cast(apply.apply(f, arguments), a.result(), b.result(), p, whole);
    };
  }

  private Value castStore(Value.Store store, Type.Store a, Type.Store b, Label p, CastSides whole) {
    if (!strategy.tightens(b.kind())) {
      return guard(store, a.content(), b.content(), p, whole);
    }
    observer.casting(CastKind.TIGHTENING);
    monotonic.tighten((Value.Cells) store, b.content(), p, whole);
    return store;
  }

  /** Reads through any guards, or from a monotonic cell at the form's type. */
  Value read(Expr.Store form, Value store, long index) {
    if (store instanceof Value.Guarded guard) {
      return apply.apply(guard.read(), new Value[] {read(form, guard.inner(), index)});
    }
    Value.Cells cells = (Value.Cells) store;
    if (isPlain(form, cells)) {
      return cells.get(index);
    }
    observer.casting(CastKind.MONOTONIC_READ);
    return monotonic.read(cells, index, form.storeType().content(), form.span());
  }

  void write(Expr.Store form, Value store, long index, Value content) {
    if (store instanceof Value.Guarded guard) {
      write(form, guard.inner(), index, apply.apply(guard.write(), new Value[] {content}));
    } else if (isPlain(form, (Value.Cells) store)) {
      ((Value.Cells) store).set(index, content);
    } else {
      observer.casting(CastKind.MONOTONIC_WRITE);
      monotonic.write((Value.Cells) store, index, content, form.storeType().content(), form.span());
    }
  }

  private boolean isPlain(Expr.Store form, Value.Cells cells) {
    Type.Store type = form.storeType();
    return strategy.erasesTypes()
        || !strategy.tightens(type.kind())
        || monotonic.isCurrent(cells, type.content());
  }

  // guard(V, ƛ x. x : A ⇒p B, ƛ x. x : B ⇒¬p A)
  private Value guard(Value.Store store, Type a, Type b, Label p, CastSides whole) {
    observer.casting(store.isBox() ? CastKind.BOX : CastKind.VECTOR);
    return new Value.Guarded(
        store,
        caster(CastKind.GUARDED_READ, a, b, p, whole),
        caster(CastKind.GUARDED_WRITE, b, a, p.negate(), whole));
  }

  private Native caster(CastKind kind, Type a, Type b, Label p, CastSides whole) {
    return content -> {
      observer.casting(kind);
      return cast(content[0], a, b, p, whole);
    };
  }

  private Value[] castEach(Value[] values, List<Type> a, List<Type> b, Label p, CastSides whole) {
    Value[] cast = new Value[values.length];
    for (int i = 0; i < values.length; i++) {
      cast[i] = cast(values[i], a.get(i), b.get(i), p, whole);
    }
    return cast;
  }
}
