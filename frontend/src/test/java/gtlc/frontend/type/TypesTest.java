package gtlc.frontend.type;

import static gtlc.frontend.check.Snippets.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The algebra of types, on random graphs with cycles and sharing. */
class TypesTest {
  private static final String SEED = "1";

  /** Deep enough to tell apart the small graphs here. */
  private static final int ORACLE_DEPTH = 9;

  /** A graph of this shape, where each edge leads to Dyn instead with the given chance. */
  private static Type graph(long shape, long holes, double chance) {
    Random random = new Random(shape * 0x9E3779B97F4A7C15L);
    Random loosen = new Random(holes * 0x9E3779B97F4A7C15L + 1);
    List<Type.Rec> nodes = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      nodes.add(new Type.Rec("X"));
    }
    List<Type> targets = new ArrayList<>(nodes);
    targets.addAll(List.of(Type.Base.INT, Type.Base.BOOL));
    for (Type.Rec node : nodes) {
      List<Type> parts = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        Type target = targets.get(random.nextInt(targets.size()));
        parts.add(loosen.nextDouble() < chance ? Type.Dyn.DYN : target);
      }
      node.define(
          switch (random.nextInt(6)) {
            case 0 -> Type.ref(parts.get(0));
            case 1 -> Type.vect(parts.get(0));
            case 2, 3 -> Type.tuple(parts);
            default -> Type.function(parts.subList(0, 1), parts.get(1));
          });
    }
    return nodes.get(0);
  }

  /** The definition, on the trees cut off at a depth. */
  private static boolean agree(Type a, Type b, boolean leftDyn, boolean rightDyn, int depth) {
    Type left = a.unfold();
    Type right = b.unfold();
    if (depth == 0 || (leftDyn && left == Type.Dyn.DYN) || (rightDyn && right == Type.Dyn.DYN)) {
      return true;
    }
    List<Type> lefts = Types.parts(left);
    List<Type> rights = Types.parts(right);
    boolean agree =
        lefts.isEmpty()
            ? left == right
            : left.getClass() == right.getClass() && lefts.size() == rights.size();
    for (int i = 0; agree && i < lefts.size(); i++) {
      agree = agree(lefts.get(i), rights.get(i), leftDyn, rightDyn, depth - 1);
    }
    return agree;
  }

  @Property(seed = SEED)
  void theRelationsAreThoseOfTheUnfoldedTrees(
      @ForAll long shape, @ForAll long holes, @ForAll boolean related) {
    Type a = graph(shape, holes, 0.3);
    Type b = graph(related ? shape : holes, holes + 1, 0.3);
    assertEquals(agree(a, b, false, false, ORACLE_DEPTH), Types.same(a, b));
    assertEquals(agree(a, b, true, false, ORACLE_DEPTH), Types.lessPrecise(a, b));
    assertEquals(agree(a, b, true, true, ORACLE_DEPTH), Types.consistent(a, b));
    assertEquals(Types.consistent(a, b), Types.consistent(b, a));
    assertEquals(Types.same(a, b), Types.lessPrecise(a, b) && Types.lessPrecise(b, a));
  }

  @Property(seed = SEED)
  void unificationProvesOnlyWhatHolds(
      @ForAll long shape, @ForAll long holes, @ForAll boolean leftDyn, @ForAll boolean rightDyn) {
    Unification unification = new Unification(Type::unfold, leftDyn, rightDyn);
    for (int i = 0; i < 4; i++) {
      Type a = graph(shape + i / 3, holes + i, 0.3);
      Type b = graph(shape, holes + i + 1, 0.1);
      if (!unification.proves(a, b)) {
        break;
      }
      assertTrue(agree(a, b, leftDyn, rightDyn, ORACLE_DEPTH));
    }
    Type loose = graph(shape, holes, leftDyn ? 0.3 : 0);
    assertTrue(new Unification(Type::unfold, leftDyn, rightDyn).proves(loose, graph(shape, 0, 0)));
  }

  /** A cycle of this length, with one kind of field at its start and another at the other steps. */
  private static Type ring(String first, String other, int length) {
    String rest = ("(Tuple " + other + " ").repeat(length - 1);
    return type("(Rec X (Tuple " + first + " " + rest + "X" + ")".repeat(length + 1));
  }

  @Example
  void longCyclesAreComparedWithoutTheirProduct() {
    Relation consistency = Relation.consistency(Type::unfold);
    assertTrue(consistency.holds(ring("Dyn", "Int", 300), ring("Dyn", "Int", 301)));
    Relation precision = Relation.precision(Type::unfold);
    assertTrue(precision.holds(ring("Int Dyn", "Dyn Dyn", 300), ring("Int Int", "Int Dyn", 301)));
    assertTrue(consistency.steps() + precision.steps() < 300);
  }

  @Example
  void whereUnificationFailsThePairsDecide() {
    Relation consistency = Relation.consistency(Type::unfold);
    assertFalse(consistency.holds(ring("Int", "Dyn", 60), tail(ring("Bool", "Dyn", 61))));
    assertFalse(Types.lessPrecise(ring("Int", "Dyn", 60), tail(ring("Dyn", "Int", 61))));
    // One node on the right meets an Int and a Bool on the left.
    assertTrue(Types.consistent(ring("Int", "Bool", 60), ring("Dyn", "Dyn", 1)));
    Type wrapped = ring("(Tuple Int)", "(Tuple Bool)", 60);
    assertTrue(Types.consistent(wrapped, ring("(Tuple Dyn)", "(Tuple Dyn)", 1)));
  }

  private static Type tail(Type ring) {
    return Types.parts(ring).get(1);
  }

  @Property(seed = SEED)
  void looseningGivesAChainOfPrecision(@ForAll long shape, @ForAll long holes) {
    Type exact = graph(shape, holes, 0);
    Type looser = graph(shape, holes, 0.2);
    Type loosest = graph(shape, holes, 0.5);
    assertTrue(Types.lessPrecise(loosest, looser) && Types.lessPrecise(looser, exact));
    assertTrue(Types.lessPrecise(loosest, exact));
    assertSame(exact, meet(exact, looser));
  }

  @Property(seed = SEED)
  void theMeetIsTheLeastTypeAboveBoth(@ForAll long shape, @ForAll long holes) {
    Type a = graph(shape, holes, 0.4);
    Type b = graph(shape, holes + 1, 0.4);
    Type c = graph(shape, holes + 2, 0.2);
    Type meet = meet(a, b);
    assertTrue(Types.lessPrecise(a, meet) && Types.lessPrecise(b, meet));
    assertEquals(Types.lessPrecise(a, c) && Types.lessPrecise(b, c), Types.lessPrecise(meet, c));
    assertTrue(Types.same(meet, meet(b, a)));
    assertTrue(Types.same(meet(meet, c), meet(a, meet(b, c))));
  }

  @Property(seed = SEED, tries = 300)
  void aTypeShownWholeReadsBackTheSame(@ForAll long shape, @ForAll long holes) {
    Type type = graph(shape, holes, 0.2);
    String shown = Types.show(type);
    assertTrue(shown.contains("…") || Types.same(type, type(shown)), shown);
  }

  @Property(seed = SEED)
  void aDeferredMeetIsTheTypeThatWouldBeBuilt(@ForAll long shape, @ForAll long holes) {
    Type a = graph(shape, holes, 0.4);
    Type b = graph(shape, holes + 1, 0.4);
    Type c = graph(shape, holes + 2, 0.4);
    DeferredMeet.Table table = new DeferredMeet.Table();
    Type deferred = table.meet(List.of(table.meet(List.of(a, b)), c));
    Type built = meet(meet(a, b), c);
    KnownRelations known = new KnownRelations();
    assertTrue(Types.same(deferred, built));
    assertTrue(known.same(Type.ref(deferred), Type.ref(built)));
    for (Type other : List.of(a, graph(shape, holes + 3, 0.2), graph(shape + 1, holes, 0.5))) {
      assertEquals(Types.same(built, other), known.same(deferred, other));
      assertEquals(Types.consistent(built, other), known.consistent(deferred, other));
      assertEquals(Types.lessPrecise(built, other), known.lessPrecise(deferred, other));
      assertEquals(Types.lessPrecise(other, built), known.lessPrecise(other, deferred));
    }
  }

  @Example
  void cyclesOfDifferentLengthsMeetInTheirProduct() {
    Type everySecond = type("(Rec X (Tuple Int (Tuple Dyn X)))");
    Type everyThird = type("(Rec X (Tuple Int (Tuple Dyn (Tuple Dyn X))))");
    assertEquals(
        "(Rec X (Tuple Int (Tuple Dyn (Tuple Int (Tuple Int (Tuple Int (Tuple Dyn X)))))))",
        Types.show(meet(everySecond, everyThird)));
  }

  @Example
  void arityAndWidthMustMatch() {
    assertFalse(Types.consistent(type("(Dyn -> Dyn)"), type("(Dyn Dyn -> Dyn)")));
    assertFalse(Types.consistent(type("(Tuple Dyn)"), type("(Tuple Dyn Dyn)")));
    assertTrue(Types.same(type("(Rec X (-> X))"), type("(-> (Rec Y (-> (-> Y))))")));
  }

  @Example
  void aWideTypeKeepsItsResultWhenAbbreviated() {
    assertEquals(
        "(Int Int Int Int Int Int Int Int … -> Bool)",
        Types.show(type("(" + "Int ".repeat(1000) + "-> Bool)")));
  }

  private static Type meet(Type a, Type b) {
    return new KnownRelations().meet(a, b);
  }

  @Property(seed = SEED)
  void rememberedVerdictsAreThoseOfFreshComparisons(@ForAll long shape, @ForAll long holes) {
    KnownRelations known = new KnownRelations();
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Type type = graph(shape + i / 3, holes + i / 2, 0.2);
      types.add(type);
      types.addAll(Types.parts(type));
    }
    for (Type a : types) {
      for (Type b : types) {
        assertEquals(Types.same(a, b), known.same(a, b));
        assertEquals(Types.consistent(a, b), known.consistent(a, b));
        assertEquals(Types.consistent(a, b), known.clash(a, b) == null);
      }
    }
  }

  /** The nodes of a random graph, unrolled into one cycle that holds this many copies of each. */
  private static List<Type> unrolled(long shape, int copies) {
    int size = 1 + new Random(shape * 0x9E3779B97F4A7C15L).nextInt(12);
    List<Type.Rec> nodes = new ArrayList<>();
    for (int i = 0; i < size * copies; i++) {
      nodes.add(new Type.Rec("X"));
    }
    Random whichCopy = new Random(shape + copies);
    for (int i = 0; i < nodes.size(); i++) {
      Random random = new Random((shape + 1 + i % size) * 0x9E3779B97F4A7C15L);
      Type other = nodes.get(random.nextInt(size) + size * whichCopy.nextInt(copies));
      Type next = nodes.get((i + 1) % nodes.size());
      nodes
          .get(i)
          .define(Type.tuple(List.of(next, random.nextInt(4) == 0 ? Type.Base.INT : other)));
    }
    return List.copyOf(nodes);
  }

  @Property(seed = SEED, tries = 200)
  void equalCyclesHaveOneMinimalNodeHoweverTheyAreUnrolledOrEntered(@ForAll long shape) {
    List<Type> types = new ArrayList<>();
    for (int copies = 3; copies > 0; copies--) {
      types.addAll(unrolled(shape, copies));
    }
    types.add(Type.tuple(Types.parts(types.get(0))));
    Collections.shuffle(types, new Random(shape));
    MinimalTypes minimal = new MinimalTypes();
    for (Type a : types) {
      assertTrue(Types.same(a, minimal.of(a)));
      for (Type b : types.subList(0, 6)) {
        assertEquals(Types.same(a, b), minimal.of(a) == minimal.of(b));
      }
    }
  }

  @Example
  void aCycleThatEqualsOneWhichItMentionsHasThatOnesNode() {
    String tree = "(Rec Y (Tuple Y Y))";
    MinimalTypes minimal = new MinimalTypes();
    Type node = minimal.of(type(tree));
    assertSame(node, minimal.of(type("(Rec X (Tuple X " + tree + "))")));
    assertSame(node, minimal.of(ring(tree, 7)));
    assertNotSame(node, minimal.of(type("(Rec X (Tuple (Tuple X Int) " + tree + "))")));
    assertNotSame(node, minimal.of(type("(Rec X (Tuple (X -> X) " + tree + "))")));
  }

  private static Type ring(String fields, int length) {
    return type(
        "(Rec X " + ("(Tuple " + fields + " ").repeat(length) + "X" + ")".repeat(length + 1));
  }

  @Example
  void longCyclesMeetInTheProductOfTheirPeriods() {
    Type meet = meet(ring("Int Dyn", 1000), ring("Dyn Bool", 1001));
    assertTrue(Types.same(ring("Int Bool", 1), meet));
  }

  @Example
  void theMeetOfManyCyclesIsDeferredAndHasEachOfTheirParts() {
    List<Integer> primes = List.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37);
    KnownRelations known = new KnownRelations();
    Type meet = Type.Dyn.DYN;
    for (int prime : primes) {
      assertTrue(known.consistent(meet, ring("Int", "Dyn", prime)));
      meet = known.meet(meet, ring("Int", "Dyn", prime));
    }
    assertTrue(Types.isDeferred(meet));
    assertFalse(known.consistent(meet, ring("Bool", "Dyn", 41)));
    for (int place = 0; place < 5000; place++, meet = tail(meet)) {
      int index = place;
      boolean isMarked = primes.stream().anyMatch(prime -> index % prime == 0);
      assertSame(isMarked ? Type.Base.INT : Type.Dyn.DYN, Types.parts(meet).get(0), "at " + place);
    }
  }

  @Example
  void aMeetThatIsGivenUpLeavesNoHalfBuiltPart() {
    Type.Rec a = new Type.Rec("A");
    Type.Rec b = new Type.Rec("B");
    Type inA = Type.tuple(Collections.nCopies(300, a));
    Type inB = Type.tuple(Collections.nCopies(300, b));
    a.define(Type.tuple(List.of(inA, ring("Int", "Dyn", 200))));
    b.define(Type.tuple(List.of(inB, ring("Int", "Dyn", 201))));
    KnownRelations known = new KnownRelations();
    Type whole = known.meet(a, b);
    assertTrue(Types.isDeferred(whole));
    assertTrue(Types.same(Types.parts(whole).get(0), known.meet(inA, inB)));
  }

  @Example
  void aClashIsFoundBehindCyclesThatTakeLongToLineUp() {
    Type a = Type.tuple(List.of(ring("Int", 1000), Type.Base.INT));
    Type b = Type.tuple(List.of(ring("Int", 1001), Type.Base.BOOL));
    Difference clash = Objects.requireNonNull(new KnownRelations().clash(a, b));
    assertEquals(new TypePair(Type.Base.INT, Type.Base.BOOL), clash.parts());
  }

  @Property(seed = SEED)
  void typesThatAreBuiltAlikeShareANodeThatShowsTheSame(@ForAll long shape, @ForAll long holes) {
    SharedTypes shared = new SharedTypes();
    for (int i = 0; i < 4; i++) {
      Type type = graph(shape + i, holes, 0.2);
      assertSame(shared.of(type), shared.of(graph(shape + i, holes, 0.2)));
      assertTrue(Types.same(type, shared.of(type)));
      assertEquals(Types.show(type), Types.show(shared.of(type)));
    }
  }
}
