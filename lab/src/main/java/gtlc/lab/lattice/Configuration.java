package gtlc.lab.lattice;

import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One point of a {@link Lattice}: a program with some parts of its written types made Dyn, or some
 * modules untyped.
 */
public final class Configuration {
  private final Lattice lattice;
  private final BitSet kept;

  Configuration(Lattice lattice, BitSet kept) {
    this.lattice = lattice;
    this.kept = kept;
  }

  /** The share of the parts that are kept: 0 if untyped, and 1 for the original. */
  public double shareKept() {
    return lattice.partCount() == 0 ? 1 : (double) kept.cardinality() / lattice.partCount();
  }

  /** The spans of the original source that became Dyn, in order. None is inside another. */
  public List<Span> lost() {
    List<Span> lost = new ArrayList<>();
    int part = kept.nextClearBit(0);
    while (part < lattice.partCount()) {
      lost.add(lattice.span(part));
      part = kept.nextClearBit(lattice.end(part));
    }
    return List.copyOf(lost);
  }

  /** Each of the lattice's parts that is not kept, in order. */
  public List<Span> missingParts() {
    return IntStream.range(0, lattice.partCount())
        .filter(part -> !kept.get(part))
        .mapToObj(lattice::span)
        .toList();
  }

  /** The lattice's order, ⊑: the other keeps every part that this one does. */
  public boolean isAtMostAsPreciseAs(Configuration other) {
    return kept.stream().allMatch(other.kept::get);
  }

  /** The files, under the original's names, with every expression on the line where it was. */
  public Bundle files() {
    return lattice.filesWithout(lost());
  }

  /** The checked program. By the static guarantee it is accepted. */
  public Checked<TypedTree> check() {
    return Driver.typeCheck(files());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configuration that && lattice == that.lattice && kept.equals(that.kept);
  }

  @Override
  public int hashCode() {
    return kept.hashCode();
  }

  /** A digit for each of the lattice's parts: 1 if it is kept. */
  @Override
  public String toString() {
    StringBuilder digits = new StringBuilder();
    for (int part = 0; part < lattice.partCount(); part++) {
      digits.append(kept.get(part) ? '1' : '0');
    }
    return digits.toString();
  }
}
