package gtlc.driver;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.FileNames;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A program whose imports are on disk. A file is known by its real path, so every spelling of it,
 * through symbolic links too, gives one module.
 */
final class DiskSources implements Sources {
  private final Source main;
  private final Path mainPath;
  private final Map<Path, Source> byPath = new HashMap<>();
  private final Map<Source, Path> paths = new HashMap<>();

  /** The main file need not exist: its imports are looked for beside where it would be. */
  DiskSources(Source main, Path location) {
    this.main = main;
    this.mainPath = real(location);
    byPath.put(mainPath, main);
    paths.put(main, mainPath);
  }

  private static Path real(Path location) {
    try {
      return location.toRealPath();
    } catch (IOException noSuchFile) {
      return location.toAbsolutePath();
    }
  }

  @Override
  public Source main() {
    return main;
  }

  @Override
  public Sources named(String name) {
    return new DiskSources(main.named(name), mainPath);
  }

  @Override
  public @Nullable Source find(Source importer, String path) throws IOException {
    try {
      Path spelled = paths.getOrDefault(importer, mainPath).resolveSibling(path);
      // To read a pipe or a device could wait for ever.
      return Files.isRegularFile(spelled) ? at(spelled.toRealPath(), importer, path) : null;
    } catch (InvalidPathException unspellable) {
      throw new IOException("the name is not valid on this system or in this locale", unspellable);
    } catch (IOException failure) {
      throw new IOException(Loader.reason(failure), failure);
    }
  }

  private Source at(Path file, Source importer, String path) throws IOException {
    Source known = byPath.get(file);
    if (known != null) {
      return known;
    }
    Checked<Source> decoded = Decoder.decode(name(file, importer, path), Loader.read(file));
    if (!decoded.diagnostics().isEmpty()) {
      throw new Rejection(decoded.diagnostics().get(0));
    }
    Source source = decoded.orElseThrow();
    byPath.put(file, source);
    paths.put(source, file);
    return source;
  }

  /** The main file's directory as the user wrote it, and then the way from there. */
  private String name(Path file, Source importer, String path) {
    Path directory = Objects.requireNonNull(mainPath.getParent());
    // A link may lead far out of the program, and the name should not depend on where that is.
    String written = FileNames.beside(FileNames.relative(main.name(), importer.name()), path);
    boolean isAsWritten =
        !file.startsWith(directory) && real(directory.resolve(written)).equals(file);
    return FileNames.directory(main.name())
        + (isAsWritten
            ? written
            : directory.relativize(file).toString().replace(File.separatorChar, '/'));
  }
}
