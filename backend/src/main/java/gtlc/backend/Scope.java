package gtlc.backend;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a function or of a loop: its variables are bound afresh each time it is entered. */
final class Scope {
  final Symbol function;
  final @Nullable Scope parent;

  /** The variables that are also kept in this scope's heap frame, from slot 1 on. */
  final List<Local> spilled = new ArrayList<>();

  final Local frame = Local.of("frame", Kind.REFERENCE);

  /** The nearest scope, this one included, that has a frame. Set once spilling is decided. */
  @Nullable Scope framed;

  /** How many frames enclose this scope, its own included. */
  int frameDepth;

  Scope(Symbol function, @Nullable Scope parent) {
    this.function = function;
    this.parent = parent;
  }

  /** The scopes around this one must be linked already. */
  void linkFrames() {
    framed = !spilled.isEmpty() ? this : outerFrame();
    frameDepth = (parent == null ? 0 : parent.frameDepth) + (spilled.isEmpty() ? 0 : 1);
  }

  @Nullable Scope outerFrame() {
    return parent == null ? null : parent.framed;
  }
}
