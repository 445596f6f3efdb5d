package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.read.Literals;
import gtlc.frontend.source.Limits;
import gtlc.frontend.tree.Explanation;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Type.Store.Kind;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;

/** The rules of tuples, boxes and vectors. Those of MRef and MVect are those of Ref and Vect. */
final class DataForms {

  private DataForms() {}

  //            Γ ⊢ e : A …
  // ───────────────────────────────
  //  Γ ⊢ (tuple e …) : (Tuple A …)
  static Expr tuple(Checker checker, Group form) {
    List<Expr> fields = checker.checkEach(form.from(1));
    List<Type> types = new ArrayList<>();
    for (Expr field : fields) {
      types.add(field.type());
    }
    return fields.isEmpty()
        ? Checker.unit(form)
        : new Expr.Tuple(form.span(), Type.tuple(types), fields);
  }

  //  Γ ⊢ e : (Tuple A₀ … Aₙ …)              Γ ⊢ e : ★
  // ───────────────────────────     ──────────────────────────
  //  Γ ⊢ (tuple-proj e n) : Aₙ       Γ ⊢ (tuple-proj e n) : ★
  static Expr field(Checker checker, Group form) {
    Expr tuple = checker.check(form.get(1));
    Datum written = form.get(2);
    long index = written.is(Datum.Kind.INTEGER) ? Literals.integer(written) : -1;
    if (index < 0) {
      throw Keyword.TUPLE_PROJ.malformed(
          written, "the index of a field is an integer literal, from 0");
    }
    Type type = tuple.type().unfold();
    if (type == Type.Dyn.DYN) {
      // No tuple is as wide as the limit on tokens, so all indexes from there on fail alike.
      return field(checker, form, type, tuple, (int) Math.min(index, Limits.MAX_TOKENS));
    }
    if (!(type instanceof Type.Tuple known)) {
      return checker.fail(form, checker.mismatch().wrongKind(tuple, "a tuple"));
    }
    int width = known.fields().size();
    if (index >= width) {
      return checker.fail(
          form,
          Code.MISSING_FIELD
              .at(form.span(), checker.names().show(tuple.type()) + " has no field " + index)
              .withHint("fields count from 0, so the last is " + (width - 1)));
    }
    return field(checker, form, known.fields().get((int) index), tuple, (int) index);
  }

  private static Expr field(Checker checker, Group form, Type type, Expr tuple, int index) {
    Explanation explanation =
        tuple.type() == Type.Dyn.DYN ? checker.blames().explainField(tuple, index) : null;
    Expr field =
        new Expr.Field(form.span(), type, tuple, index, checker.boundary(tuple), explanation);
    return checker.boundaries().derived(field, tuple);
  }

  //        Γ ⊢ e : A
  // ───────────────────────
  //  Γ ⊢ (box e) : (Ref A)
  static Expr box(Checker checker, Group form, Kind kind) {
    Expr content = checker.check(form.get(1));
    Type type = checker.origins().inferred(kind.of(content.type()), content);
    return store(form, type, StoreOperation.BOX, content);
  }

  //   Γ ⊢ b ▷ (Ref A)
  // ───────────────────
  //  Γ ⊢ (unbox b) : A
  static Expr unbox(Checker checker, Group form, Kind kind) {
    Expr box = storage(checker, form, kind);
    return store(form, typeOf(box).content(), StoreOperation.UNBOX, box);
  }

  //  Γ ⊢ b ▷ (Ref A)    Γ ⊢ e at A
  // ───────────────────────────────
  //    Γ ⊢ (box-set! b e) : Unit
  static Expr boxSet(Checker checker, Group form, Kind kind) {
    Expr box = storage(checker, form, kind);
    Expr content = content(checker, box, form.get(2));
    return store(form, Type.Base.UNIT, StoreOperation.BOX_SET, box, content);
  }

  //  Γ ⊢ n at Int    Γ ⊢ e : A
  // ─────────────────────────────
  //  Γ ⊢ (vector n e) : (Vect A)
  static Expr vector(Checker checker, Group form, Kind kind) {
    Demand demand = Demand.rule("(vector n e) makes n copies of e, so n is an integer");
    Expr length = checker.at(checker.check(form.get(1)), Type.Base.INT, demand);
    Expr content = checker.check(form.get(2));
    Type type = checker.origins().inferred(kind.of(content.type()), content);
    return store(form, type, StoreOperation.VECTOR, length, content);
  }

  //  Γ ⊢ v ▷ (Vect A)    Γ ⊢ i at Int
  // ──────────────────────────────────
  //      Γ ⊢ (vector-ref v i) : A
  static Expr vectorRef(Checker checker, Group form, Kind kind) {
    Expr vector = storage(checker, form, kind);
    Expr index = index(checker, form);
    return store(form, typeOf(vector).content(), StoreOperation.VECTOR_REF, vector, index);
  }

  //  Γ ⊢ v ▷ (Vect A)    Γ ⊢ i at Int    Γ ⊢ e at A
  // ────────────────────────────────────────────────
  //         Γ ⊢ (vector-set! v i e) : Unit
  static Expr vectorSet(Checker checker, Group form, Kind kind) {
    Expr vector = storage(checker, form, kind);
    Expr index = index(checker, form);
    Expr content = content(checker, vector, form.get(3));
    return store(form, Type.Base.UNIT, StoreOperation.VECTOR_SET, vector, index, content);
  }

  //       Γ ⊢ v ▷ (Vect A)
  // ─────────────────────────────
  //  Γ ⊢ (vector-length v) : Int
  static Expr vectorLength(Checker checker, Group form, Kind kind) {
    Expr vector = storage(checker, form, kind);
    return store(form, Type.Base.INT, StoreOperation.VECTOR_LENGTH, vector);
  }

  /** Γ ⊢ e ▷ A: the first operand has a type like the ground one, or is Dyn and is cast to it. */
  private static Expr storage(Checker checker, Group form, Kind kind) {
    Type.Store ground = kind.of(Type.Dyn.DYN);
    Expr operand = checker.check(form.get(1));
    Type type = operand.type().unfold();
    if (Types.sameHead(type, ground)) {
      return operand;
    } else if (type != Type.Dyn.DYN) {
      checker.report(checker.mismatch().wrongKind(operand, kind.description()));
    }
    return checker.cast(operand, ground, null);
  }

  private static Type.Store typeOf(Expr storage) {
    return (Type.Store) storage.type().unfold();
  }

  private static Expr index(Checker checker, Group form) {
    Demand demand = Demand.rule("an index is an integer");
    return checker.at(checker.check(form.get(2)), Type.Base.INT, demand);
  }

  private static Expr content(Checker checker, Expr storage, Datum content) {
    Type.Store type = typeOf(storage);
    return checker.at(checker.check(content), type.content(), checker.origins().ofPart(type, 0));
  }

  private static Expr store(Group form, Type type, StoreOperation operation, Expr... operands) {
    return new Expr.Store(form.span(), type, operation, List.of(operands));
  }
}
