package gtlc.frontend.derive;

import gtlc.frontend.type.Contrast;
import gtlc.frontend.type.Difference;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.frontend.type.TypePair;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says how two types A and B relate: by consistency, by precision, and what their meet is. */
public final class TypeComparison {
  private static final int MOST_STEPS = 200;

  private final TypeNames names = new TypeNames();
  private final StringBuilder out = new StringBuilder();

  /** The goals whose premises are being derived. A recursive type leads back to one of them. */
  private final Set<TypePair> open = new HashSet<>();

  private int steps;

  private TypeComparison() {}

  /** Whole lines. */
  public static String of(Type a, Type b) {
    return new TypeComparison().compare(a, b);
  }

  private String compare(Type a, Type b) {
    out.append("A = " + inFull(a) + "\nB = " + inFull(b) + "\n\n");
    KnownRelations relations = new KnownRelations();
    Difference clash = relations.clash(a, b);
    if (clash != null) {
      out.append("Consistent: no, " + where(clash, a, b, "A", "B") + "\n");
      return out + "Precision: neither is more precise, as they are not consistent\nMeet: none\n";
    }
    out.append("Consistent: yes, they agree wherever neither is Dyn\n");
    precision(a, b);
    return out + "Meet: " + inFull(relations.meet(a, b)) + "\n";
  }

  private void precision(Type a, Type b) {
    Difference upwards = Difference.inPrecision(a, b);
    Difference downwards = Difference.inPrecision(b, a);
    if (upwards != null && downwards != null) {
      out.append("Precision: neither is more precise\n");
      out.append("  A ⊑ B fails: " + where(upwards, a, b, "A", "B") + "\n");
      out.append("  B ⊑ A fails: " + where(downwards, b, a, "B", "A") + "\n");
    } else if (upwards != null) {
      out.append("Precision: A is more precise, B ⊑ A\n" + derive(b, a).tree().indent(2));
    } else {
      out.append(
          downwards == null
              ? "Precision: they are the same type, so A ⊑ B and B ⊑ A\n"
              : "Precision: B is more precise, A ⊑ B\n");
      out.append(derive(a, b).tree().indent(2));
    }
  }

  private String where(Difference difference, Type left, Type right, String first, String second) {
    Contrast parts = Contrast.ofParts(difference, names);
    return Types.sameHead(left.unfold(), right.unfold())
        ? "at "
            + difference.placeIn(left)
            + ", "
            + first
            + " has "
            + parts.left()
            + " and "
            + second
            + " has "
            + parts.right()
        : "they differ in their outermost form, and neither is Dyn";
  }

  //                        G ⊑ B                          A ⊑ C …
  // ─────── unk⊑unk      ───────── unk⊑    ───── base⊑    ─────────────── fun⊑, and so for
  //  ★ ⊑ ★                 ★ ⊑ B           ι ⊑ ι          (A …) ⊑ (C …)   each constructor
  private Proof derive(Type written, Type writtenMore) {
    Type less = written.unfold();
    Type more = writtenMore.unfold();
    String goal = names.show(written) + " ⊑ " + names.show(writtenMore);
    TypePair pair = new TypePair(less, more);
    if (++steps > MOST_STEPS) {
      return new Proof("…", goal, List.of());
    } else if (!open.add(pair)) {
      return new Proof("assumed", goal, "it is being derived above", List.of());
    }
    List<Type> parts = Types.parts(more);
    List<Proof> premises = new ArrayList<>();
    if (less != Type.Dyn.DYN) {
      for (int i = 0; i < parts.size() && steps <= MOST_STEPS; i++) {
        premises.add(derive(Types.parts(less).get(i), parts.get(i)));
      }
    } else if (more != Type.Dyn.DYN) {
      premises.add(
          derive(Types.withParts(more, Collections.nCopies(parts.size(), Type.Dyn.DYN)), more));
    }
    open.remove(pair);
    return new Proof(rule(less, more), goal, premises);
  }

  private static String rule(Type less, Type more) {

    return less.accept(
        new Type.Visitor<>() {
          @Override
          public String visit(Type.Dyn dyn) {
            return more == dyn ? "unk⊑unk" : "unk⊑";
          }

          @Override
          public String visit(Type.Base base) {
            return "base⊑";
          }

          @Override
          public String visit(Type.Function function) {
            return "fun⊑";
          }

          @Override
          public String visit(Type.Tuple tuple) {
            return "tuple⊑";
          }

          @Override
          public String visit(Type.Ref ref) {
            return "ref⊑";
          }

          @Override
          public String visit(Type.Vect vect) {
            return "vect⊑";
          }

          @Override
          public String visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  private String inFull(Type type) {
    return names.show(type, DefinitionTypes.LONGEST_TYPE);
  }
}
