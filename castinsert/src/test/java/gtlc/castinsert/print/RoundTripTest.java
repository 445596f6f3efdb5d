package gtlc.castinsert.print;

import static gtlc.castinsert.insert.Fixtures.oneLine;
import static gtlc.castinsert.insert.Fixtures.read;
import static gtlc.castinsert.insert.Fixtures.result;
import static gtlc.castinsert.insert.Fixtures.roundTrip;
import static gtlc.castinsert.insert.Fixtures.translate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.read.CastLexer;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final Source SOURCE = Source.of("my \"λ\".gtlc", "");
  private static final Span HERE = new Span(SOURCE, 3, 4, 3, 5);

  private static Term roundTripOf(Term term) {
    Term.Statement print = new Term.Print(term, Lint.typeOf(term));
    return result(roundTrip(new CastProgram(SOURCE, List.of(print))));
  }

  @Test
  void everyFormReadsBack() {
    String text =
        CastPrinter.print(
            roundTrip(
                translate(
                    """
                    (define-type Stream (Tuple Int (-> Stream)))
                    (define (from [n : Int]) : Stream (tuple n (lambda () (from (+ n 1)))))
                    (define (even? n) (or (= n 0) (not (even? (- n 1)))))
                    (define v : (Vect Dyn) (vector 3 (box 1.5)))
                    (define v (vector-ref v 0))
                    (box-set! v #\\')
                    (tuple-proj (ann (from 0) Dyn "a \\"stream\\"") 1)
                    (switch 2 [(1 -2) #\\a] [() #\\b] [else (time (read-char))])
                    (repeat (i 0 (let ([i 3]) i)) (i2 : Dyn ()) (if (even? i) i2 quotient))
                    """)));
    assertTrue(text.lines().allMatch(line -> line.codePointCount(0, line.length()) <= 100), text);
  }

  @Test
  void labelsKeepTheirPlaceTextAndPolarity() {
    Label label = new Label(HERE, "say \"\\\" \u001b\n", true, null, null);
    Label back = ((Term.Blame) roundTripOf(new Term.Blame(Type.Dyn.DYN, label))).label();
    assertEquals("my \"λ\".gtlc:3:4", back.span().toString());
    assertEquals(label.text(), back.text());
    assertTrue(back.negated());
    assertEquals("", back.span().excerpt());
  }

  @Test
  void aLabelInAnotherFileNamesIt() {
    Term.Blame blame = (Term.Blame) result(roundTrip(read("source \"p.gtlc\" blame ★")));
    assertEquals("t.cast:1:17", blame.label().span().toString());
  }

  @Test
  void whatCanFailKeepsItsPosition() {
    String text =
        oneLine(
            CastPrinter.print(
                translate(
                    """
                    (letrec ([f (lambda () : Int a)] [a : Int (f)])
                      (+ a (%/ 1 (vector-ref (vector 1 0) 0))))
                    """)));
    assertTrue(text.contains("λ () . a@1:30 and a : Int = f · ()"), text);
    assertTrue(text.endsWith("#+(a, #%/@2:8(1, #vector-ref@2:14(#vector@2:26(1, 0), 0)))"), text);
  }

  @Test
  void constantsAreExact() {
    List<Literal> literals = new ArrayList<>();
    for (double value :
        new double[] {-0.0, 1e300, 1e-7, Double.MIN_VALUE, Double.NaN, 1 / 0.0, -1 / 0.0}) {
      literals.add(new Literal.OfFloat(value));
    }
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      literals.add(new Literal.OfFloat(Double.longBitsToDouble(random.nextLong())));
      literals.add(new Literal.OfChar(i));
    }
    literals.addAll(List.of(new Literal.OfChar(0x1F600), new Literal.OfInt(Long.MIN_VALUE)));
    Term tuple = new Term.Tuple(literals.stream().<Term>map(Term.Constant::new).toList());
    assertEquals(tuple, roundTripOf(tuple));
  }

  @Test
  void anyNameReadsBack() {
    List<String> names = new ArrayList<>(List.of("", "a b", "a--b", "a-", "1", "Int", "ℕ", "a`\\"));
    for (int token = 1; token <= CastLexer.VOCABULARY.getMaxTokenType(); token++) {
      names.add(CastLexer.VOCABULARY.getDisplayName(token).replace("'", ""));
    }
    for (char c = 0; c < 0x500; c++) {
      names.addAll(List.of(c + "x", "x" + c));
    }
    List<Variable> variables =
        names.stream().distinct().map(name -> new Variable(name, Type.Dyn.DYN, HERE)).toList();
    Term body = new Term.Tuple(variables.stream().<Term>map(x -> new Term.Use(HERE, x)).toList());
    Term.Lambda back = (Term.Lambda) roundTripOf(new Term.Lambda(HERE, variables, body));
    assertEquals(variables.toString(), back.parameters().toString());
  }

  @Test
  void aFreeVariableIsNotCaptured() {
    Variable free = new Variable("x", Type.Dyn.DYN, HERE);
    Term term =
        new Term.Lambda(
            HERE, List.of(new Variable("x", Type.Dyn.DYN, HERE)), new Term.Use(HERE, free));
    assertEquals("λ x_2 : ★ . x", CastPrinter.print(term));
  }

  @Test
  void castsBetweenRandomTypesAreWellTypedAndReadBack() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      long shape = random.nextLong();
      Type from = new TypeMaker(new Random(shape), random).make(4);
      Type to = new TypeMaker(new Random(shape), random).make(4);
      Label label = new Label(HERE, null, random.nextBoolean(), null, null);
      Term cast = new Casts(Strategy.MERGED).cast(new Term.Blame(from, label), from, to, label);
      assertTrue(Types.same(to, Lint.typeOf(cast)));
      String text = CastPrinter.print(new CastProgram(SOURCE, List.of(new Term.Print(cast, to))));
      assertTrue(Types.same(to, Lint.typeOf(result(read(text)))), text);
    }
  }

  /** Makes a type by one source of choices, and replaces parts of it by ★ by another. */
  private static final class TypeMaker {
    private final Random shape;
    private final Random holes;
    private final List<Type> reusable = new ArrayList<>(List.of(Type.Base.INT, Type.Base.BOOL));

    TypeMaker(Random shape, Random holes) {
      this.shape = shape;
      this.holes = holes;
    }

    Type make(int depth) {
      Type type = depth == 0 ? reusable.get(shape.nextInt(reusable.size())) : compound(depth - 1);
      return holes.nextInt(6) == 0 ? Type.Dyn.DYN : type;
    }

    private Type compound(int depth) {
      Type.Rec rec = new Type.Rec("X");
      boolean recursive = shape.nextInt(4) == 0;
      if (recursive) {
        reusable.add(rec);
      }
      Type body =
          switch (shape.nextInt(5)) {
            case 0 -> Type.ref(make(depth));
            case 1 -> Type.vect(make(depth));
            case 2 -> Type.tuple(List.of(make(depth), make(0)));
            case 3 -> Type.function(List.of(make(depth)), make(depth));
            default -> Type.function(List.of(make(0), make(depth)), make(0));
          };
      rec.define(body);
      reusable.add(body);
      return recursive ? rec : body;
    }
  }
}
