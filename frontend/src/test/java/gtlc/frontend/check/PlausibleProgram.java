package gtlc.frontend.check;

import gtlc.frontend.read.Keyword;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import java.util.ArrayList;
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
          (vector-set! E E E), (vector-length E), (time E), (int? E), (if (tuple? N) E E), (let* ([N E] [N : T E]) E), \
          (let N ([N E] [N : T E]) : T E), (let N () E), (when E E), (unless E E E), \
          (begin (define N E) E), (lambda () (define (N P) E) (define N : T E) E), \
          (mbox E), (munbox E), (mbox-set! E E), (mvector E E), (mvector-ref E E), (K), (K E), (K E E), (K (P) N E), \
          (K (N E E) (N T) E), (K N : T), (K ([N]) E), (K [E E] [E])""");
  private static final List<String> TYPE_LEAVES = choices("Dyn, Int, Bool, Float, (), S, R");
  private static final List<String> TYPES =
      choices(
          """
          (-> T), (T -> T), (T T → T), (Tuple T T), (Tuple), (Ref T), (Vect T), (MRef T), (MVect T), \
          (Rec X T), \
          (Rec S (T -> S)), (Rec R (Tuple T (-> R))), (T T), (X T)""");
  private static final List<String> NAMES =
      choices("a, b, f, a, b, f, a, b, f, if, lambda, define, else, :, ->, +, mbox, lett, 1");
  private static final List<String> TYPE_NAMES = choices("S, R, S, R, Int, Ref, Rec, ->");
  private static final List<String> PARAMETERS = choices("N, [N], [N : T], [N : T]");

  // M is a module's path.
  private static final List<String> FILES = List.of("main.gtlc", "m.gtlc", "p/n.gtlc");
  private static final List<String> PATHS =
      choices("m, p/n, m, p/n, ../m, ./p/../m, n, main, /m, (m), 1");
  private static final List<String> CLAUSES =
      choices(", (untyped), (imports M), (imports M M), (exports N), (exports a f X), (K)");

  private final StringBuilder out = new StringBuilder();
  private final byte[] choices;
  private int next;

  private PlausibleProgram(byte[] choices) {
    this.choices = choices;
  }

  static String from(byte[] choices) {
    return new PlausibleProgram(choices).file("", 6, "");
  }

  /** Three modules, which may import each other. */
  static Bundle modules(byte[] choices) {
    PlausibleProgram program = new PlausibleProgram(choices);
    List<Source> files = new ArrayList<>();
    for (String name : FILES) {
      String header =
          "(module x " + program.pick(CLAUSES) + program.pick(CLAUSES) + program.pick(CLAUSES);
      files.add(Source.of(name, program.file(header, 1, ")")));
    }
    return Bundle.of(files);
  }

  private String file(String start, int forms, String end) {
    out.setLength(0);
    expand(start, 0);
    out.append("(define-type S (Tuple Int (-> S))) (define-type R Dyn)\n");
    out.append("(define a : Dyn 0) (define b a) (define f a)\n");
    for (int i = 0; i < forms && next < choices.length; i++) {
      expand(pick(FORMS) + "\n", 0);
    }
    return out + end;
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
      boolean inWord =
          (i + 1 < template.length() && Character.isLetter(template.charAt(i + 1)))
              || (i > 0 && template.charAt(i - 1) == 'M');
      switch (inWord ? ' ' : c) {
        case 'E' -> expand(pick(isLeaf(depth) ? LEAVES : EXPRESSIONS), depth + 1);
        case 'T' -> expand(pick(isLeaf(depth) ? TYPE_LEAVES : TYPES), depth + 1);
        case 'P' -> expand(pick(PARAMETERS), depth);
        case 'N' -> out.append(pick(NAMES));
        case 'M' -> out.append(pick(PATHS));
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
