package gtlc.frontend.type;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Shows in near-linear time that a {@link Relation} holds, where a walk over pairs could take the
 * product of the two sizes. It puts the nodes that meet into one class, and asks that each left
 * node of a class be related to each right one. That is more than is needed, since consistency is
 * not transitive, so a failure shows nothing. It also fails at a deferred meet. After a failure, an
 * instance is of no further use.
 */
final class Unification {
  // What the nodes of a class have at one place among their parts.
  private static final int LEFT_DYN = 1;
  private static final int LEFT_TYPE = 2;
  private static final int RIGHT_DYN = 4;
  private static final int RIGHT_TYPE = 8;

  /** A node on one side. Those that are roots speak for their classes. */
  private static final class Member {
    final Type node;
    final boolean isLeft;
    @Nullable Member parent;

    /** For each place, a part other than ★ if the class has one. Null until it is looked at. */
    @Nullable Member @Nullable [] parts;

    int[] found = {};
    int size = 1;

    Member(Type node, boolean isLeft) {
      this.node = node;
      this.isLeft = isLeft;
    }

    Member root() {
      return parent == null ? this : parent.root();
    }
  }

  private final UnaryOperator<Type> nodes;
  private final boolean leftMayBeDyn;
  private final boolean rightMayBeDyn;
  private final IdentityHashMap<Type, Member> lefts = new IdentityHashMap<>();
  private final IdentityHashMap<Type, Member> rights = new IdentityHashMap<>();

  /** Pairs of members that are still to be merged. */
  private final ArrayDeque<Member> meeting = new ArrayDeque<>();

  private long steps;

  Unification(UnaryOperator<Type> nodes, boolean leftMayBeDyn, boolean rightMayBeDyn) {
    this.nodes = nodes;
    this.leftMayBeDyn = leftMayBeDyn;
    this.rightMayBeDyn = rightMayBeDyn;
  }

  /** How many parts have been looked at. */
  long steps() {
    return steps;
  }

  /** For two types other than ★. */
  boolean proves(Type left, Type right) {
    meeting.add(member(nodes.apply(left), true));
    meeting.add(member(nodes.apply(right), false));
    while (!meeting.isEmpty()) {
      Member one = meeting.remove().root();
      Member other = meeting.remove().root();
      if (!one.equals(other) && !(one.size < other.size ? merge(one, other) : merge(other, one))) {
        return false;
      }
    }
    return true;
  }

  private Member member(Type node, boolean isLeft) {
    return (isLeft ? lefts : rights).computeIfAbsent(node, first -> new Member(node, isLeft));
  }

  private boolean merge(Member smaller, Member larger) {
    if (!Types.sameHead(smaller.node, larger.node)
        || (smaller.parts == null && Types.hasDeferredPart(smaller.node))
        || (larger.parts == null && Types.hasDeferredPart(larger.node))) {
      return false;
    }
    smaller.parent = larger;
    larger.size += smaller.size;
    @Nullable Member[] given = parts(smaller);
    @Nullable Member[] kept = parts(larger);
    for (int i = 0; i < kept.length; i++) {
      steps++;
      larger.found[i] |= smaller.found[i];
      if (!isAllowed(larger.found[i])) {
        return false;
      }
      Member own = kept[i];
      Member added = given[i];
      if (own == null) {
        kept[i] = added;
      } else if (added != null) {
        meeting.add(own);
        meeting.add(added);
      }
    }
    return true;
  }

  private boolean isAllowed(int found) {
    return (leftMayBeDyn || (found & LEFT_DYN) == 0 || (found & RIGHT_TYPE) == 0)
        && (rightMayBeDyn || (found & RIGHT_DYN) == 0 || (found & LEFT_TYPE) == 0);
  }

  private @Nullable Member[] parts(Member member) {
    if (member.parts != null) {
      return member.parts;
    }
    List<Type> written = Types.parts(member.node);
    @Nullable Member[] parts = new Member[written.size()];
    member.found = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      Type part = nodes.apply(written.get(i));
      if (part == Type.Dyn.DYN) {
        member.found[i] = member.isLeft ? LEFT_DYN : RIGHT_DYN;
      } else {
        member.found[i] = member.isLeft ? LEFT_TYPE : RIGHT_TYPE;
        parts[i] = member(part, member.isLeft);
      }
    }
    member.parts = parts;
    return parts;
  }
}
