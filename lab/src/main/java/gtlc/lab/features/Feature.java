package gtlc.lab.features;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A group of forms, types and primitives. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Feature {
  /** One expression: Int, Bool, functions and Dyn, with let, if, ann and simple arithmetic. */
  CORE(""),
  /** Division, remainder, shifts and bitwise operations. */
  ARITHMETIC("%/ quotient %% %>> %<< binary-and binary-or binary-xor binary-not"),
  /** Literals beyond 32 bits, up to the edges of 64. */
  WIDE_INTEGERS(""),
  FLOATS("Float"),
  CHARS("Char"),
  /** Also the unit value, and bodies of several expressions. */
  CONTROL("Unit begin cond switch and or"),
  /** Also programs of several forms. */
  RECURSION("define letrec"),
  LOOPS("repeat", CONTROL),
  TUPLES("Tuple tuple tuple-proj"),
  BOXES("Ref box unbox box-set!", CONTROL),
  VECTORS("Vect vector vector-ref vector-set! vector-length", CONTROL),
  MONOTONIC(
      "MRef mbox munbox mbox-set! MVect mvector mvector-ref mvector-set! mvector-length",
      BOXES,
      VECTORS),
  RECURSIVE_TYPES("Rec define-type", RECURSION),
  IO(
      "read-int read-float read-bool read-char print-int print-bool print-float print-char"
          + " display-char",
      CONTROL),
  TIMERS("time timer-start timer-stop timer-report", IO),
  /** A primitive that is passed or cast, and not only called. */
  PRIMITIVE_VALUES(""),
  TYPE_TESTS("int? float? bool? char? unit? function? tuple? box? vector?"),
  /** Also named let, and define in a body. */
  SUGAR("let* when unless", CONTROL, RECURSION),
  MODULES("module", RECURSION),
  /** Programs that divide by zero, index out of range or read a variable too early. */
  ERRORS("");

  private final List<String> words;
  private final List<Feature> needs;

  Feature(String words, Feature... needs) {
    this.words = words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    this.needs = List.of(needs);
  }

  /** The group of a keyword, type or primitive. Any other name is in the core. */
  static Feature of(String word) {
    return Arrays.stream(values()).filter(each -> each.words.contains(word)).findAny().orElse(CORE);
  }

  /** Whether it is the other, or cannot be had without it. */
  boolean needs(Feature other) {
    return other == this || other == CORE || needs.stream().anyMatch(each -> each.needs(other));
  }

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
