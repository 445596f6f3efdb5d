package gtlc.backend.ir.closed;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes of the references that can be in one place. Unit is null, and so fits any class. */
public final class Content {
  /** A place that more can reach may as well hold anything. That keeps the analysis linear. */
  private static final int MOST = 12;

  private final Rep rep;
  private final boolean isFixed;
  private boolean isAnything;

  /** Each is a {@link Lambda}, or the {@link Rep} of values that have one class. */
  private final List<Object> members = new ArrayList<>(0);

  private final List<Content> successors = new ArrayList<>(0);

  private Content(Rep rep, boolean isFixed) {
    this.rep = rep;
    this.isFixed = isFixed;
  }

  /** A place that holds just what flows into it. */
  static Content open(Rep rep) {
    return new Content(rep, false);
  }

  /** A place of which nothing is known but its representation. */
  static Content fixed(Rep rep) {
    Content content = new Content(rep, true);
    content.isAnything = rep == Scalar.ANY || rep.isGuarded();
    if (!content.isAnything && rep != Scalar.UNIT) {
      content.members.add(rep);
    }
    return content;
  }

  /** Whatever is here, now or later, can be there too. */
  public void flowTo(Content place) {
    if (place.isFixed) {
      return;
    } else if (isAnything) {
      place.addAnything();
      return;
    } else if (!isFixed) {
      successors.add(place);
    }
    for (int i = 0; i < members.size(); i++) {
      place.add(members.get(i));
    }
  }

  /** The runtime may put a wrapper in the place of a closure, so that is known by its protocol. */
  public void addClosure(Lambda lambda) {
    add(lambda.protocol().isWrapped() ? lambda.protocol() : lambda);
  }

  public void addAnything() {
    if (!isAnything && !isFixed) {
      isAnything = true;
      for (int i = 0; i < successors.size(); i++) {
        successors.get(i).addAnything();
      }
    }
  }

  private void add(Object member) {
    if (isFixed
        || isAnything
        || members.contains(member)
        || (rep != Scalar.ANY && !rep.equals(repOf(member)))) {
      return;
    } else if (members.size() == MOST) {
      addAnything();
      return;
    }
    members.add(member);
    for (int i = 0; i < successors.size(); i++) {
      successors.get(i).add(member);
    }
  }

  private static Rep repOf(Object member) {
    return member instanceof Lambda lambda ? lambda.protocol() : (Rep) member;
  }

  /** That of the place itself. */
  public Rep rep() {
    return rep;
  }

  /** The representation that all the values here came in, or {@link Scalar#ANY}. */
  public Rep narrowest() {
    if (isAnything || members.isEmpty()) {
      return rep == Scalar.UNIT || rep.isGuarded() ? Scalar.ANY : rep;
    }
    return Rep.join(Lists.map(members, Content::repOf));
  }

  /** The kinds of closure that can be here, or null if anything else can. */
  public @Nullable List<Lambda> lambdas() {
    List<Lambda> lambdas = new ArrayList<>(members.size());
    for (Object member : members) {
      if (member instanceof Lambda lambda) {
        lambdas.add(lambda);
      }
    }
    return isAnything || lambdas.size() < members.size() ? null : lambdas;
  }
}
