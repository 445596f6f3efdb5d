package gtlc.api;

import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program and the name that messages call it by. A name that ends in {@code .cast} selects the
 * cast calculus, and any other the surface language.
 *
 * <p>A program finds the modules that it imports on disk if it was {@linkplain #read read} from
 * there or is {@linkplain #locatedAt located} there, and otherwise among those that it is
 * {@linkplain #withModules given}.
 */
public final class SourceFile {
  private final String name;
  private final byte[] bytes;

  private final @Nullable Path location;
  private final List<SourceFile> modules;

  private final Consumer<Diagnostic> listener;

  private SourceFile(String name, byte[] bytes, @Nullable Path location, List<SourceFile> modules) {
    this(name, bytes, location, modules, warning -> {});
  }

  private SourceFile(
      String name,
      byte[] bytes,
      @Nullable Path location,
      List<SourceFile> modules,
      Consumer<Diagnostic> listener) {
    this.listener = listener;
    this.name = name;
    this.bytes = bytes;
    this.location = location;
    this.modules = modules;
  }

  /** A program that is already text. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text.getBytes(StandardCharsets.UTF_8), null, List.of());
  }

  /** The content of a file, in any encoding that the command line accepts. */
  public static SourceFile of(String name, byte[] content) {
    return new SourceFile(name, content.clone(), null, List.of());
  }

  /**
   * Reads a file, and names it by its last component. One that is too large is not read whole. Its
   * imports are read each time that it is used.
   */
  public static SourceFile read(Path path) throws IOException {
    byte[] bytes = Loader.read(path);
    return new SourceFile(String.valueOf(path.getFileName()), bytes, path, List.of());
  }

  /**
   * The same text as if it were saved at this path, so that its imports are read from beside it.
   */
  public SourceFile locatedAt(Path path) {
    return new SourceFile(name, bytes, Objects.requireNonNull(path), List.of(), listener);
  }

  /**
   * The same text with these files to import, and none from disk. Names are read as paths: in
   * {@code app/main.gtlc}, the import {@code parts/left} is {@code app/parts/left.gtlc}. Of two
   * files with one name, the first counts.
   */
  public SourceFile withModules(SourceFile... files) {
    return new SourceFile(
        name,
        bytes,
        null,
        Stream.concat(modules.stream(), List.of(files).stream()).toList(),
        listener);
  }

  /**
   * The same program, whose warnings go to this listener: those about its text, and that about a
   * run's input. A method of {@link Gtlc} calls it on the caller's thread, just before it returns.
   */
  public SourceFile onWarning(Consumer<Diagnostic> listener) {
    return new SourceFile(name, bytes, location, modules, Objects.requireNonNull(listener));
  }

  void warn(List<Diagnostic> warnings) {
    warnings.forEach(listener);
  }

  /** The name in messages, those of a compiled jar included. */
  public String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }

  /** The program that starts from this file's decoded text. */
  Checked<Sources> sources(Source main) {
    if (location != null) {
      return new Checked.Accepted<>(Loader.onDisk(main, location));
    }
    List<Source> files = new ArrayList<>(List.of(main));
    for (SourceFile module : modules) {
      Checked<Source> decoded = Loader.decode(module.name, module.bytes);
      if (!decoded.diagnostics().isEmpty()) {
        return new Checked.Rejected<>(decoded.diagnostics());
      }
      files.add(decoded.orElseThrow());
    }
    return new Checked.Accepted<>(Bundle.of(files));
  }
}
