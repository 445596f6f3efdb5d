package gtlc.frontend.explain;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.CHAR;
import static gtlc.frontend.type.Type.Base.FLOAT;
import static gtlc.frontend.type.Type.Base.INT;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import gtlc.frontend.type.Types;
import org.jspecify.annotations.Nullable;

/** The messages for types that are not consistent. */
public final class Mismatch {
  private final KnownRelations relations;

  public Mismatch(KnownRelations relations) {
    this.relations = relations;
  }

  public Diagnostic explain(Span place, Expr value, Type expected, Demand demand) {
    String wanted = Types.show(expected);
    Diagnostic plain =
        Code.TYPE_MISMATCH.at(place, "expected " + wanted + ", got " + Types.show(value.type()));
    Diagnostic error =
        withClash(plain, expected, value.type(), "is expected, there is")
            .withHint(hint(value, expected.unfold()));
    return demand.accept(
        new Demand.Visitor<>() {

          @Override
          public Diagnostic visit(Demand.Reason reason) {
            return error.withNote(reason.text(), reason.span());
          }

          @Override
          public Diagnostic visit(Demand.Operand operand) {
            return asOperand(error, operand.primitive(), value);
          }

          @Override
          public Diagnostic visit(Demand.Annotation annotation) {
            return error.withNote(
                "expected " + wanted + " because of this annotation", annotation.span());
          }
        });
  }

  private static Diagnostic asOperand(Diagnostic mismatch, Primitive primitive, Expr value) {
    Diagnostic error =
        mismatch.withNote(
            "`" + primitive.spelling() + "` has type " + Types.show(primitive.type()), null);
    Primitive twin = twin(primitive, value.type());
    if (twin == null) {
      return error;
    }
    String other = "for " + Types.show(value.type()) + " operands use `" + twin.spelling() + "`";
    return error.withHint(error.hint() == null ? other : error.hint() + "; " + other);
  }

  /** For an operand that must be some function, tuple, box or vector. */
  public static Diagnostic wrongKind(Expr value, String kind) {
    Type type = value.type().unfold();
    String hint = null;
    if (type instanceof Type.Tuple) {
      hint = "a tuple is read with `tuple-proj`";
    } else if (type instanceof Type.Store store) {
      hint = usage(store.kind());
    }
    return Code.TYPE_MISMATCH
        .at(value.span(), "expected " + kind + ", got " + Types.show(value.type()))
        .withHint(hint);
  }

  private static String usage(Type.Store.Kind kind) {
    StoreOperation read = kind.isBox() ? StoreOperation.UNBOX : StoreOperation.VECTOR_REF;
    StoreOperation write = kind.isBox() ? StoreOperation.BOX_SET : StoreOperation.VECTOR_SET;
    return kind.description()
        + (" is used with `" + read.spelling(kind) + "` and `" + write.spelling(kind) + "`");
  }

  /** For an arm that is not consistent with an earlier one. */
  public Diagnostic arms(Datum.Group form, Expr earlier, Expr offender) {
    String first = Types.show(earlier.type());
    String second = Types.show(offender.type());
    String subject = "the arms of this " + form.get(0).quoted();
    Diagnostic error =
        Code.INCONSISTENT_ARMS
            .at(form.span(), subject + " have inconsistent types, " + first + " and " + second)
            .withNote("this arm has type " + first, earlier.span())
            .withNote("this arm has type " + second, offender.span())
            .withHint("if both are meant, cast every arm to Dyn, as in (ann e Dyn)");
    return withClash(error, earlier.type(), offender.type(), "is in one, the other has");
  }

  /** Points out the parts that differ, where these are not the whole types. */
  private Diagnostic withClash(Diagnostic error, Type a, Type b, String versus) {
    TypePair clash = relations.clash(a, b);
    if (clash == null || !Types.sameHead(a.unfold(), b.unfold())) {
      return error;
    }
    String parts = Types.show(clash.left()) + " " + versus + " " + Types.show(clash.right());
    return error.withNote("inside these types, where " + parts, null);
  }

  private @Nullable String hint(Expr value, Type expected) {
    Type actual = value.type().unfold();
    if (expected == FLOAT && actual == INT) {
      return value instanceof Expr.Constant
          ? "write " + Printable.quote(value.span().text() + ".0") + " for a Float"
          : "convert it with `int->float`";
    } else if (expected == INT && (actual == FLOAT || actual == CHAR)) {
      return "convert it with `" + (actual == FLOAT ? "float" : "char") + "->int`";
    } else if (expected == CHAR && actual == INT) {
      return "convert it with `int->char`";
    } else if (expected == BOOL && actual == INT) {
      return "compare it, as in (not (= n 0))";
    } else if (actual instanceof Type.Ref box && relations.same(box.content(), expected)) {
      return "take the content out with `" + StoreOperation.UNBOX.spelling(box.kind()) + "`";
    } else if (actual instanceof Type.Store store
        && expected instanceof Type.Store wanted
        && store.kind() != wanted.kind()
        && store.kind().isBox() == wanted.kind().isBox()) {
      StoreOperation make = wanted.kind().isBox() ? StoreOperation.BOX : StoreOperation.VECTOR;
      return "no cast leads from "
          + store.kind().spelling()
          + " to "
          + wanted.kind().spelling()
          + "; make it with `"
          + make.spelling(wanted.kind())
          + "`";
    } else if (actual instanceof Type.Function function) {
      if (expected instanceof Type.Function wanted) {
        return Types.sameHead(function, wanted)
            ? null
            : "the numbers of parameters must be the same, even where they are Dyn";
      }
      return relations.consistent(function.result(), expected) ? "did you mean to call it?" : null;
    }
    return null;
  }

  /** The same operation on the other kind of number, if that is what the operand is. */
  private static @Nullable Primitive twin(Primitive primitive, Type operand) {
    String name = primitive.spelling().replace("%/", "/");
    String wanted = name.startsWith("fl") ? name.substring(2) : "fl" + name;
    for (Primitive other : Primitive.values()) {
      if (other.spelling().replace("%/", "/").equals(wanted)
          && other.parameters().get(0) == operand) {
        return other;
      }
    }
    return null;
  }
}
