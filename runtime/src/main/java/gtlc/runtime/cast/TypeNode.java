package gtlc.runtime.cast;

/** A type at run time, as a node in a graph. Only a cast that is planned then needs one. */
final class TypeNode {
  static final int DYN = -1;

  final int id;

  /** One of the {@link Tags}, or {@link #DYN}. */
  int tag;

  /** Whether it is a box or vector that casts tighten. */
  boolean isMonotonic;

  /**
   * Its parts or, for a meet whose parts nothing has needed yet, the types that it is the meet of.
   */
  TypeNode[] others = new TypeNode[0];

  boolean isDeferred;

  TypeNode(int id) {
    this.id = id;
  }

  boolean isDyn() {
    return tag == DYN;
  }

  /** A key for this type and another, in that order. */
  Long with(TypeNode other) {
    return (long) id << Integer.SIZE | other.id;
  }
}
