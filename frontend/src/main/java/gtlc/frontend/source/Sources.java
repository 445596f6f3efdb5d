package gtlc.frontend.source;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The files of a program: the one that it starts from, and a way to those that it imports. */
public interface Sources {
  Source main();

  /**
   * The file at a path from the importer's directory, or null if there is none. One file is always
   * one object, however its path is spelled.
   */
  @Nullable Source find(Source importer, String path) throws IOException;

  /** The same program with another name for the main file, which the others' names follow. */
  Sources named(String name);
}
