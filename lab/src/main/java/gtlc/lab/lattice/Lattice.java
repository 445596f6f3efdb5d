package gtlc.lab.lattice;

import gtlc.driver.TypedTree;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Program.WrittenType;
import gtlc.frontend.type.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The configurations of one program, ordered by precision.
 *
 * <p>A <em>part</em> is a constructor, base type or type name that is written in an annotation or a
 * {@code define-type}, and is not {@code Dyn} already. A configuration keeps some of the parts, and
 * with each part all those around it. In a lattice of modules the parts are instead the files that
 * are not untyped modules already, in the order in which they run.
 */
public final class Lattice {
  private static final int TRIES_PER_SAMPLE = 20;

  private final Bundle files;
  private final Granularity granularity;

  /** In source order, so that the parts inside one follow it directly. */
  private final List<Span> parts = new ArrayList<>();

  /** For each part, the index of the first later one that is not inside it. */
  private final List<Integer> ends = new ArrayList<>();

  private final BigInteger size;

  private Lattice(Program program, Granularity granularity) {
    files = program.files();
    this.granularity = granularity;
    switch (granularity) {
      case TYPE -> program.writtenTypes().forEach(this::add);
      case MODULE ->
          program.runOrder().stream()
              .filter(file -> !program.untyped().contains(file))
              .forEach(this::add);
    }
    size = size(0, parts.size());
  }

  public static Lattice of(TypedTree tree) {
    return of(tree, Granularity.TYPE);
  }

  public static Lattice of(TypedTree tree, Granularity granularity) {
    return tree.walk(program -> new Lattice(program, granularity));
  }

  private void add(Source module) {
    parts.add(module.span(0, module.text().length()));
    ends.add(parts.size());
  }

  private void add(WrittenType written) {
    if (written.type().unfold() == Type.Dyn.DYN) {
      return;
    }
    int index = parts.size();
    parts.add(written.span());
    ends.add(index);
    // (Rec X Dyn) is Dyn, so a Rec and the head of its body are one part.
    WrittenType head = written;
    while (isRec(head)) {
      head = head.parts().get(0);
    }
    head.parts().forEach(this::add);
    ends.set(index, parts.size());
  }

  private static boolean isRec(WrittenType written) {
    return written.parts().size() == 1
        && (written.type() instanceof Type.Rec || written.type() == written.parts().get(0).type());
  }

  /** Where each part is written, in source order. */
  public List<Span> parts() {
    return List.copyOf(parts);
  }

  /** The number of configurations, the program itself included. */
  public BigInteger size() {
    return size;
  }

  private BigInteger size(int from, int below) {
    BigInteger product = BigInteger.ONE;
    for (int part = from; part < below; part = end(part)) {
      product = product.multiply(size(part + 1, end(part)).add(BigInteger.ONE));
    }
    return product;
  }

  /** The program as it is written: the top of the lattice. */
  public Configuration original() {
    return without(List.of());
  }

  /** The program with every written type replaced by {@code Dyn}: the bottom. */
  public Configuration untyped() {
    return new Configuration(this, new BitSet());
  }

  /** The program less these of its {@link #parts}, and all that is inside them. */
  public Configuration without(Collection<Span> lost) {
    Set<Span> wanted = Set.copyOf(lost);
    BitSet kept = new BitSet();
    for (int part = 0; part < parts.size(); ) {
      if (wanted.contains(parts.get(part))) {
        part = end(part);
      } else {
        kept.set(part++);
      }
    }
    return new Configuration(this, kept);
  }

  /** Every configuration, from the original to the untyped one. Ask for the {@link #size} first. */
  public List<Configuration> all() {
    List<Configuration> all = new ArrayList<>();
    BitSet kept = new BitSet();
    kept.set(0, parts.size());
    all.add(original());
    // Counts down: drops the last part that is kept, and restores all that come after it.
    while (!kept.isEmpty()) {
      int last = kept.length() - 1;
      kept.clear(last);
      kept.set(end(last), parts.size());
      all.add(new Configuration(this, (BitSet) kept.clone()));
    }
    return List.copyOf(all);
  }

  /**
   * Distinct configurations strictly between the untyped and the original one, spread evenly over
   * the number of parts kept. There are fewer than asked for only if the lattice has no more. The
   * same seed gives the same sample on any machine.
   */
  public List<Configuration> sample(int count, long seed) {
    if (size().compareTo(BigInteger.valueOf(count + 2L)) <= 0) {
      List<Configuration> all = all();
      return all.size() <= 2 ? List.of() : all.subList(1, all.size() - 1);
    }
    Random random = new Random(seed);
    Set<Configuration> sample = new LinkedHashSet<>();
    int levels = parts.size() - 1;
    for (int i = 0; i < count; i++) {
      int level = 1 + (int) ((i + random.nextDouble()) * levels / count);
      // The levels near either end hold few configurations, and may be used up.
      for (int tries = 1; !sample.add(grow(Math.min(level, levels), random)); tries++) {
        level = tries < TRIES_PER_SAMPLE ? level : 1 + random.nextInt(levels);
      }
    }
    return List.copyOf(sample);
  }

  /** Adds parts to the untyped program, each drawn from those that can be added next. */
  private Configuration grow(int level, Random random) {
    BitSet kept = new BitSet();
    List<Integer> frontier = new ArrayList<>();
    addOutermost(0, parts.size(), frontier);
    for (int i = 0; i < level; i++) {
      int last = frontier.size() - 1;
      int part = frontier.set(random.nextInt(last + 1), frontier.get(last));
      frontier.remove(last);
      kept.set(part);
      addOutermost(part + 1, end(part), frontier);
    }
    return new Configuration(this, kept);
  }

  private void addOutermost(int from, int below, List<Integer> into) {
    for (int part = from; part < below; part = end(part)) {
      into.add(part);
    }
  }

  Bundle filesWithout(List<Span> lost) {
    return switch (granularity) {
      case TYPE -> Erasure.erase(files, lost);
      case MODULE -> Untyping.untype(files, lost);
    };
  }

  int partCount() {
    return parts.size();
  }

  Span span(int part) {
    return parts.get(part);
  }

  int end(int part) {
    return ends.get(part);
  }
}
