package gtlc.frontend.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A program whose files are all in memory. An import finds a file by its name, read as a path. */
public final class Bundle implements Sources {
  private final List<Source> files;
  private final Map<String, Integer> links;
  private final Map<Source, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();

  /**
   * The main file comes first.
   *
   * @param links for an import, as {@link #link} spells it, the number of the file that it found.
   *     Names alone cannot tell that where a file system had symbolic links.
   */
  public Bundle(List<Source> files, Map<String, Integer> links) {
    this.files = List.copyOf(files);
    this.links = Map.copyOf(links);
    for (Source file : files) {
      byName.putIfAbsent(FileNames.normalize(file.name()), numbers.size());
      numbers.put(file, numbers.size());
    }
  }

  public static Bundle of(List<Source> files) {
    return new Bundle(files, Map.of());
  }

  public static String link(int importer, String path) {
    return importer + ":" + path;
  }

  public List<Source> files() {
    return files;
  }

  public Map<String, Integer> links() {
    return links;
  }

  @Override
  public Source main() {
    return files.get(0);
  }

  @Override
  public @Nullable Source find(Source importer, String path) {
    Integer number = links.get(link(numbers.getOrDefault(importer, 0), path));
    number = number != null ? number : byName.get(FileNames.beside(importer.name(), path));
    return number == null ? null : files.get(number);
  }

  @Override
  public Bundle named(String name) {
    return map(
        file ->
            Source.of(
                file.equals(main()) ? name : FileNames.directory(name) + relativeName(file),
                file.text()));
  }

  /** The path to a file from the directory of the main one. */
  public String relativeName(Source file) {
    return FileNames.relative(main().name(), file.name());
  }

  /** The program with another file in the place of each. */
  public Bundle map(UnaryOperator<Source> change) {
    return new Bundle(files.stream().map(change).toList(), links);
  }
}
