package gtlc.backend.abi;

import static gtlc.backend.abi.Library.CASTS;
import static gtlc.backend.abi.Library.CASTS_FIELD;
import static gtlc.backend.abi.Library.CHAIN;
import static gtlc.backend.abi.Library.CONSOLE;
import static gtlc.backend.abi.Library.CONSOLE_FIELD;
import static gtlc.backend.abi.Library.COUNTING_CASTS;
import static gtlc.backend.abi.Library.FAILURE;
import static gtlc.backend.abi.Library.FRAMES;
import static gtlc.backend.abi.Library.GUARD;
import static gtlc.backend.abi.Library.OBJECT;
import static gtlc.backend.abi.Library.OBJECTS;
import static gtlc.backend.abi.Library.PRINTER;
import static gtlc.backend.abi.Library.STRING;
import static gtlc.backend.abi.Library.SUSPENDED_CALL;
import static gtlc.backend.abi.Library.TRAMPOLINE;
import static gtlc.backend.abi.Library.TRAMPOLINE_FIELD;
import static gtlc.backend.abi.Library.TUPLE;
import static gtlc.backend.abi.Library.TUPLES;
import static gtlc.backend.abi.Library.UNBOXED;
import static gtlc.backend.abi.Library.WIDE_TUPLE;
import static gtlc.backend.abi.Library.type;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.represented.Routine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The method of the runtime that a {@link Routine} is.
 *
 * @param implicit a static field that goes ahead of the operands, if there is one
 * @param takes the descriptors of that field and of the operands, a receiver included
 */
public record Linkage(
    boolean isStatic, Member method, @Nullable Member implicit, List<String> takes) {
  public static Linkage of(Routine routine) {
    String chain = type(CHAIN);
    return switch (routine) {
      case PRINT_RESULT ->
          function(PRINTER, "printResult", "V", type(CONSOLE), OBJECT, STRING).on(CONSOLE_FIELD);
      case PRINT_TEXT -> method(CONSOLE, "print", "V", STRING).on(CONSOLE_FIELD);
      case MAX -> function("java/lang/Math", "max", "J", "J", "J");
      case MIN -> function("java/lang/Math", "min", "J", "J", "J");
      case COPY_ELEMENTS -> function(Library.VECTORS, "copy", "Z", OBJECT, "J", OBJECT, "J", "J");
      case KEEP_SPARE -> function(Library.SPARES, "keep", OBJECT, OBJECT);
      case RENEW_SPARE -> function(Library.SPARES, "renew", "Z", OBJECT, "J");
      case READ_TOO_EARLY -> function(FAILURE, "readTooEarly", OBJECT, STRING, "I");
      case BLAME -> function(FAILURE, "blameTerm", OBJECT, "I");
      case UNREACHABLE -> function(FAILURE, "unreachable", OBJECT);
      case NEW_ARRAY -> function(FRAMES, "make", OBJECT, "I");
      case ARRAY_GET -> function(FRAMES, "get", OBJECT, OBJECT, "I");
      case ARRAY_SET -> function(FRAMES, "set", "V", OBJECT, "I", OBJECT);
      case ARRAY_ONLY -> function(FRAMES, "only", OBJECT, OBJECTS, STRING);
      case ARRAY_WITHOUT -> function(FRAMES, "without", OBJECT, OBJECTS, STRING);
      case ARRAY_RESIZED -> function(FRAMES, "resized", OBJECT, OBJECTS, "I");
      case WIDE_TUPLE -> function(WIDE_TUPLE, "of", OBJECT, OBJECTS);
      case ANY_FIELD -> method(TUPLE, "field", OBJECT, "I");
      case PROJECT_FIELD -> function(TUPLES, "project", OBJECT, OBJECT, "I", "I");
      case COUNT_PROJECTION -> method(COUNTING_CASTS, "countProjection", "V", "I").on(CASTS_FIELD);
      case IS_FUNCTION -> function(Library.CLOSURE, "isFunction", "Z", OBJECT);
      case IS_TUPLE -> function(TUPLE, "isTuple", "Z", OBJECT);
      case HAS_KIND -> function(Library.TAGS, "hasKind", "Z", OBJECT, "I");
      case IS_GUARD -> function(GUARD, "isGuard", "Z", OBJECT);
      case GUARD_TARGET -> method(GUARD, "target", OBJECT);
      case CHECK_READ -> method(GUARD, "checkRead", OBJECT, OBJECT);
      case CHECK_WRITE -> method(GUARD, "checkWrite", OBJECT, OBJECT);
      case TAGGED_CELL -> function(Library.CELL, "tagged", OBJECT, OBJECT, "I");
      case TYPED_CELL ->
          function(Library.CELL, "typed", OBJECT, type(CASTS), OBJECT, "I", "I").on(CASTS_FIELD);
      case CELL_ELEMENTS -> method(Library.CELL, "elements", OBJECT);
      case CELL_CAST ->
          function(Library.CELL, "cast", OBJECT, type(CASTS), type(Library.CELL), OBJECT, "I")
              .on(CASTS_FIELD);
      case HOLD_CELLS -> function(Library.CELL, "hold", "V", type(CASTS)).on(CASTS_FIELD);
      case SETTLE_CELLS -> function(Library.CELL, "settle", "V", type(CASTS)).on(CASTS_FIELD);
      case INT_MARK -> function(UNBOXED, "intMark", OBJECT);
      case FLOAT_MARK -> function(UNBOXED, "floatMark", OBJECT);
      case INT_OF_PARTS -> function(UNBOXED, "number", "J", OBJECT, "J");
      case FLOAT_OF_PARTS -> function(UNBOXED, "number", "D", OBJECT, "D");
      case WHOLE_OF_INT -> function(UNBOXED, "whole", OBJECT, OBJECT, "J");
      case WHOLE_OF_FLOAT -> function(UNBOXED, "whole", OBJECT, OBJECT, "D");
      case CHAIN_OF -> method(CASTS, "get", chain, "I").on(CASTS_FIELD);
      case CHAIN_ENTERED -> method(CHAIN, "entered", chain);
      case CHAIN_PART -> method(CHAIN, "part", chain, "I");
      case CHAIN_IS_EMPTY -> method(CHAIN, "isEmpty", "Z");
      case CHAIN_ADMITS -> method(CHAIN, "admits", "Z", "I");
      case CHAIN_APPLY -> method(CHAIN, "apply", OBJECT, OBJECT);
      case CHAIN_ATTEMPT -> method(CHAIN, "attempt", OBJECT, OBJECT);
      case ATTEMPT_FAILED -> function(CHAIN, "failed", "Z", OBJECT);
      case CAST_ARGUMENTS -> method(CHAIN, "applyToArguments", OBJECT, OBJECTS);
      case REPLAY_ARGUMENTS -> method(CHAIN, "replayArguments", OBJECT, OBJECTS);
      case SUSPEND -> method(TRAMPOLINE, "suspend", "V", type(SUSPENDED_CALL)).on(TRAMPOLINE_FIELD);
      case IS_SUSPENDED -> method(TRAMPOLINE, "isSuspended", "Z").on(TRAMPOLINE_FIELD);
      case DEFER -> method(TRAMPOLINE, "defer", "V", chain).on(TRAMPOLINE_FIELD);
      case RESUME -> method(TRAMPOLINE, "resume", OBJECT).on(TRAMPOLINE_FIELD);
    };
  }

  private static Linkage function(String owner, String name, String result, String... takes) {
    Member method = new Member(owner, name, "(" + String.join("", takes) + ")" + result);
    return new Linkage(true, method, null, List.of(takes));
  }

  private static Linkage method(String owner, String name, String result, String... takes) {
    Member method = function(owner, name, result, takes).method;
    return new Linkage(false, method, null, Lists.concat(List.of(type(owner)), List.of(takes)));
  }

  private Linkage on(Member field) {
    return new Linkage(isStatic, method, field, takes);
  }
}
