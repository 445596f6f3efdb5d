package gtlc.frontend.check;

import gtlc.frontend.read.Keyword;
import java.util.List;

/** Turns any bytes into balanced, mostly well-formed text, which gets past the parser. */
final class PlausibleProgram {
  private static final int MAX_DEPTH = 8;

  // In a template, E is an expression, T a type, N a name, X a type's name and P a parameter.
  private static final List<String> FORMS =
      choices(
          """
          E, E, (define N E), (define N : T E), (define (N P) E), (define (N P P) : T E E), \
          (define-type X T)""");
  private static final List<String> LEAVES =
      choices("1, a, b, f, #t, 2.5, (), +, not, (: 0 Dyn), (: 0 ★), #\\a");
  private static final List<String> EXPRESSIONS =
      choices(
          """
          (E), (E E), (E E E), (N E E), (+ E E), (fl* E E), (lambda (P) E), (λ (P P) : T E), \
          (let ([N E] [N : T E]) E), (letrec ([N (lambda (P) E)] [N : T E] [N E]) E E), \
          (if E E E), (if #t E E), (cond [E E] [N E E] [else E]), (switch E [(1 2) E] [else E]), \
          (and E E), (or), (begin E E), (repeat (N E E) (N E) E), (repeat (N 0 1) (N : T E) E), \
          (ann E T), (ann (: E Dyn) T "l"), (ann (: 0 Dyn) T), (tuple E E), (tuple-proj E 1), \
          (box E), (unbox E), (box-set! E E), (vector E E), (vector-ref E E), \
          (vector-set! E E E), (vector-length E), (time E), (K), (K E), (K E E), (K (P) N E), \
          (K (N E E) (N T) E), (K N : T), (K ([N]) E), (K [E E] [E])""");
  private static final List<String> TYPE_LEAVES = choices("Dyn, Int, Bool, Float, (), S, R");
  private static final List<String> TYPES =
      choices(
          """
          (-> T), (T -> T), (T T → T), (Tuple T T), (Tuple), (Ref T), (Vect T), (Rec X T), \
          (Rec S (T -> S)), (Rec R (Tuple T (-> R))), (T T), (X T)""");
  private static final List<String> NAMES =
      choices("a, b, f, a, b, f, a, b, f, if, lambda, define, else, :, ->, +, mbox, lett, 1");
  private static final List<String> TYPE_NAMES = choices("S, R, S, R, Int, Ref, Rec, ->");
  private static final List<String> PARAMETERS = choices("N, [N], [N : T], [N : T]");

  private final StringBuilder out = new StringBuilder();
  private final byte[] choices;
  private int next;

  private PlausibleProgram(byte[] choices) {
    this.choices = choices;
  }

  static String from(byte[] choices) {
    PlausibleProgram program = new PlausibleProgram(choices);
    program.out.append("(define-type S (Tuple Int (-> S))) (define-type R Dyn)\n");
    program.out.append("(define a : Dyn 0) (define b a) (define f a)\n");
    for (int i = 0; i < 6 && program.next < choices.length; i++) {
      program.expand(program.pick(FORMS) + "\n", 0);
    }
    return program.out.toString();
  }

  private static List<String> choices(String list) {
    return List.of(list.split(", ", -1));
  }

  private <T> T pick(List<T> options) {
    return options.get(next < choices.length ? (choices[next++] & 0xFF) % options.size() : 0);
  }

  private void expand(String template, int depth) {
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      boolean inWord = i + 1 < template.length() && Character.isLetter(template.charAt(i + 1));
      switch (inWord ? ' ' : c) {
        case 'E' -> expand(pick(isLeaf(depth) ? LEAVES : EXPRESSIONS), depth + 1);
        case 'T' -> expand(pick(isLeaf(depth) ? TYPE_LEAVES : TYPES), depth + 1);
        case 'P' -> expand(pick(PARAMETERS), depth);
        case 'N' -> out.append(pick(NAMES));
        case 'X' -> out.append(pick(TYPE_NAMES));
        case 'K' -> out.append(pick(pick(List.of(Keyword.values())).spellings()));
        default -> out.append(c);
      }
    }
  }

  private boolean isLeaf(int depth) {
    return depth >= MAX_DEPTH || pick(List.of(true, true, false));
  }
}
