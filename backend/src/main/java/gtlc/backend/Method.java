package gtlc.backend;

import gtlc.backend.Node.Definition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed function: a static method, or the {@code apply} method of a closure.
 *
 * @param fields what a closure keeps; a static method has such variables among its parameters
 * @param bodies its own definition, and then those that it can jump to
 * @param depth the extra last parameter of Note [Tail calls], if it has one
 */
record Method(List<Local> fields, List<Definition> bodies, @Nullable Local depth) {
  Method(List<Local> fields, Definition definition) {
    this(fields, List.of(definition), null);
  }

  Definition entry() {
    return bodies.get(0);
  }

  Symbol symbol() {
    return entry().symbol();
  }

  String descriptor() {
    List<Kind> kinds = Nodes.map(entry().parameters(), parameter -> parameter.kind);
    if (depth != null) {
      kinds.add(depth.kind);
    }
    return Kind.methodDescriptor(kinds, symbol().result);
  }

  int size() {
    int size = 0;
    for (Definition body : bodies) {
      size += CodeSize.of(body.body());
    }
    return size;
  }
}
