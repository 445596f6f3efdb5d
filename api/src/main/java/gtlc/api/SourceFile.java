package gtlc.api;

import gtlc.driver.Loader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * A program and the name that messages call it by. A name that ends in {@code .cast} selects the
 * cast calculus, and any other the surface language.
 */
public final class SourceFile {
  private final String name;
  private final byte[] bytes;

  private SourceFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** A program that is already text. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The content of a file, in any encoding that the command line accepts. */
  public static SourceFile of(String name, byte[] content) {
    return new SourceFile(name, content.clone());
  }

  /** Reads a file, and names it by its last component. One that is too large is not read whole. */
  public static SourceFile read(Path path) throws IOException {
    byte[] bytes = Loader.read(path);
    return new SourceFile(String.valueOf(path.getFileName()), bytes);
  }

  /** The name in messages, those of a compiled jar included. */
  public String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }
}
