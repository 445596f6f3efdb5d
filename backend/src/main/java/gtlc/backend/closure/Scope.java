package gtlc.backend.closure;

import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Protocol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function, with what it needs from the functions around it. */
final class Scope {
  /** Functions that are defined together. If they have a frame, they share it. */
  static final class Group {
    final @Nullable Scope definer;
    final int depth;
    final List<Scope> members = new ArrayList<>(1);
    @Nullable Var frame;

    /** Once it has a frame: a group around it, such that all those between have frames too. */
    @Nullable Group framedUpTo;

    Group(@Nullable Scope definer) {
      this.definer = definer;
      this.depth = definer == null ? 0 : definer.group.depth + 1;
    }
  }

  final Group group;
  final List<Group> inner = new ArrayList<>(0);

  /** Those that call this function or make its closure, and so must have what it captures. */
  final List<Scope> mentionedBy = new ArrayList<>(1);

  /** The variables of other functions that its own code reads, with repeats. */
  final List<Var> reads = new ArrayList<>(0);

  /** The variables that it binds, and that other functions get through frames. */
  final List<Var> spilled = new ArrayList<>(0);

  final Set<Var> captured = new LinkedHashSet<>();
  boolean isCalled;
  @Nullable Protocol protocol;

  /** If it is a further entry point of another function's closure, that function. */
  @Nullable Symbol object;

  Scope(Group group) {
    this.group = group;
    group.members.add(this);
  }
}
