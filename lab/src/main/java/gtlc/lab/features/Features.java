package gtlc.lab.features;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Printable;
import gtlc.frontend.tree.Primitive;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A choice of groups, within a dialect. With each group it has those that the group needs. */
public final class Features {
  private static final String EVERYTHING = "all";

  public static final Features ALL = parse(EVERYTHING, Dialect.GTLC);

  private final Set<Feature> groups;
  private final Dialect dialect;
  private final List<Primitive> primitives;

  private Features(Set<Feature> groups, Dialect dialect) {
    this.groups = groups;
    this.dialect = dialect;
    this.primitives =
        Arrays.stream(Primitive.values())
            .filter(each -> dialect.has(each) && groups.containsAll(Usage.of(each)))
            .toList();
  }

  /**
   * Reads names with commas between. {@code all} is every group of the dialect, and {@code -NAME}
   * takes one out again, with those that need it.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Features parse(String names, Dialect dialect) {
    Set<Feature> groups = EnumSet.of(Feature.CORE);
    for (String name : (names.startsWith("-") ? EVERYTHING + "," + names : names).split(",", -1)) {
      if (name.equals(EVERYTHING)) {
        Arrays.stream(Feature.values()).filter(dialect::has).forEach(groups::add);
      } else if (name.startsWith("-")) {
        Feature unwanted = named(name.substring(1));
        if (unwanted == Feature.CORE) {
          throw new IllegalArgumentException("every program needs the core");
        }
        groups.removeIf(each -> each.needs(unwanted));
      } else if (dialect.has(named(name))) {
        Arrays.stream(Feature.values()).filter(named(name)::needs).forEach(groups::add);
      } else {
        throw new IllegalArgumentException("the dialect " + dialect + " has no " + name);
      }
    }
    return new Features(groups, dialect);
  }

  private static Feature named(String name) {
    String all = join(List.of(Feature.values()), ", ");
    return Arrays.stream(Feature.values())
        .filter(each -> each.toString().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no group " + Printable.quote(name) + ". The groups are " + all));
  }

  public boolean has(Feature... wanted) {
    return groups.containsAll(Arrays.asList(wanted));
  }

  public Dialect dialect() {
    return dialect;
  }

  public List<Primitive> primitives() {
    return primitives;
  }

  /** Goes by the text alone, so a name that shadows a keyword counts as that keyword. */
  public boolean admits(Bundle program) {
    return groups.size() == Feature.values().length || groups.containsAll(Usage.of(program));
  }

  /** These, and whatever the program uses besides. */
  public Features withThoseOf(Bundle program) {
    Set<Feature> all = Usage.of(program);
    all.addAll(groups);
    return new Features(all, dialect);
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    boolean isAll = Arrays.stream(Feature.values()).filter(dialect::has).allMatch(groups::contains);
    return isAll ? EVERYTHING : join(groups, ",");
  }

  private static String join(Collection<Feature> groups, String separator) {
    return groups.stream().map(Feature::toString).collect(Collectors.joining(separator));
  }
}
