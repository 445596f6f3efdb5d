package gtlc.runtime.cast;

/** A type at run time, as a node in a graph. Only a cast that is planned then needs one. */
final class TypeNode {
  static final int DYN = -1;

  final int id;

  /** One of the {@link Tags}, or {@link #DYN}. */
  int tag;

  /** Whether it is a box or vector that casts tighten. */
  boolean isMonotonic;

  /** The fields of a tuple, the parameters and the result of a function, or a store's content. */
  TypeNode[] parts = new TypeNode[0];

  TypeNode(int id) {
    this.id = id;
  }

  boolean isDyn() {
    return tag == DYN;
  }

  /** Each part of ★ is ★. */
  TypeNode part(int index) {
    return isDyn() ? this : parts[index];
  }

  /** A key for this type and another, in that order. */
  Long with(TypeNode other) {
    return (long) id << Integer.SIZE | other.id;
  }
}
