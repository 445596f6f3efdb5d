package gtlc.backend;

import org.jspecify.annotations.Nullable;

/** The name of a function, known by its identity. */
final class Symbol {
  final String name;
  final Kind result;
  final int line;

  /** Set for the entry of a closure, which becomes the {@code apply} method of a class. */
  final @Nullable Protocol protocol;

  Symbol(String name, Kind result, int line) {
    this(name, result, line, null);
  }

  Symbol(String name, Kind result, int line, @Nullable Protocol protocol) {
    this.name = name;
    this.result = result;
    this.line = line;
    this.protocol = protocol;
  }

  @Override
  public String toString() {
    return name;
  }
}
