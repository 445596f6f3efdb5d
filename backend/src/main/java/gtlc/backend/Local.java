package gtlc.backend;

/** An immutable variable, known by its identity. */
final class Local {
  final String name;
  final Kind kind;

  /** The tag of its static type, if that is stated: it limits what can flow in. */
  final int tag;

  private Local(String name, Kind kind, int tag) {
    this.name = name;
    this.kind = kind;
    this.tag = tag;
  }

  /** A variable before lowering, when every value is still a reference. */
  static Local tagged(String name, int tag) {
    return new Local(name, Kind.REFERENCE, tag);
  }

  static Local of(String name, Kind kind) {
    return new Local(name, kind, TypeTags.ANY);
  }

  Local copy() {
    return new Local(name, kind, tag);
  }

  @Override
  public String toString() {
    return name;
  }
}
