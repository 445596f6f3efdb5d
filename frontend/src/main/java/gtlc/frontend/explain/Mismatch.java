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
import gtlc.frontend.type.Contrast;
import gtlc.frontend.type.Difference;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages for types that are not consistent. */
public record Mismatch(KnownRelations relations, TypeNames names, Origins origins) {
  public Diagnostic explain(Span place, Expr value, Type expected, Demand demand) {
    Difference clash = clash(expected, value.type());
    Contrast types = Contrast.at(clash, expected, value.type(), names);
    Diagnostic error =
        Code.TYPE_MISMATCH
            .at(place, "expected " + types.left() + ", got " + types.right())
            .withHint(hint(value, expected.unfold()));
    error = withClash(error, clash, expected, value.type(), "is expected, there is");
    List<Diagnostic.Note> notes =
        new ArrayList<>(
            ValueSources.of(value, type -> relations.consistent(type, expected)).notes());
    notes.add(demand.note(types.left(), names));
    for (Diagnostic.Note note : notes) {
      error = error.withNote(note.message(), note.span());
    }
    return demand instanceof Demand.Operand operand
        ? asOperand(error, operand.primitive(), value)
        : error;
  }

  private Difference clash(Type a, Type b) {
    return Objects.requireNonNull(relations.clash(a, b));
  }

  private static Diagnostic asOperand(Diagnostic error, Primitive primitive, Expr value) {
    Primitive twin = twin(primitive, value.type());
    if (twin == null) {
      return error;
    }
    String other = "for " + Types.show(value.type()) + " operands use `" + twin.spelling() + "`";
    return error.withHint(error.hint() == null ? other : error.hint() + "; " + other);
  }

  /** For an operand that must be some function, tuple, box or vector. */
  public Diagnostic wrongKind(Expr value, String kind) {
    Type type = value.type().unfold();
    String hint = null;
    if (type instanceof Type.Tuple) {
      hint = "a tuple is read with `tuple-proj`";
    } else if (type instanceof Type.Store store) {
      hint = usage(store.kind());
    }
    Diagnostic error =
        Code.TYPE_MISMATCH
            .at(value.span(), "expected " + kind + ", got " + names.show(type))
            .withHint(hint);
    return withDefinitions(error, type);
  }

  private static String usage(Type.Store.Kind kind) {
    StoreOperation read = kind.isBox() ? StoreOperation.UNBOX : StoreOperation.VECTOR_REF;
    StoreOperation write = kind.isBox() ? StoreOperation.BOX_SET : StoreOperation.VECTOR_SET;
    return kind.description()
        + (" is used with `" + read.spelling(kind) + "` and `" + write.spelling(kind) + "`");
  }

  /** For an arm that is not consistent with an earlier one. */
  public Diagnostic arms(Datum.Group form, Expr earlier, Expr offender) {
    Difference clash = clash(earlier.type(), offender.type());
    Contrast types = Contrast.at(clash, earlier.type(), offender.type(), names);
    String first = types.left();
    String second = types.right();
    String subject = "the arms of this " + form.get(0).quoted();
    Diagnostic error =
        Code.INCONSISTENT_ARMS
            .at(form.span(), subject + " have inconsistent types, " + first + " and " + second)
            .withNote("this arm has type " + first, earlier.span())
            .withNote("this arm has type " + second, offender.span())
            .withHint("if both are meant, cast every arm to Dyn, as in (ann e Dyn)");
    return withClash(error, clash, earlier.type(), offender.type(), "is in one, the other has");
  }

  /** Points out the parts that differ, where these are not the whole types. */
  private Diagnostic withClash(Diagnostic error, Difference clash, Type a, Type b, String versus) {
    Diagnostic placed = error;
    if (Types.sameHead(a.unfold(), b.unfold())) {
      Contrast parts = Contrast.ofParts(clash, names);
      placed =
          error.withNote(
              "they differ at "
                  + clash.placeIn(a)
                  + ": where "
                  + parts.left()
                  + " "
                  + versus
                  + " "
                  + parts.right(),
              null);
    }
    return withDefinitions(placed, clash.parts().left(), clash.parts().right());
  }

  /** A name does not show what kind of type it is, so those at fault are spelled out one level. */
  private Diagnostic withDefinitions(Diagnostic error, Type... types) {
    String definitions =
        Stream.of(types)
            .filter(names::hasName)
            .map(type -> names.show(type) + " is " + names.spellOut(type))
            .collect(Collectors.joining(", and "));
    return definitions.isEmpty() ? error : error.withNote(definitions, null);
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
            : Objects.requireNonNullElse(
                origins.slipIn(function),
                "the numbers of parameters must be the same, even where they are Dyn");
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
