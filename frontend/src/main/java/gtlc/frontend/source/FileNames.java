package gtlc.frontend.source;

import java.util.ArrayDeque;
import java.util.Deque;

/** The names of files, as text. They may come from another system, so both separators count. */
public final class FileNames {
  private FileNames() {}

  /** All up to the last separator, and that too. */
  public static String directory(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The name of the file at a path from another's directory. */
  public static String beside(String name, String path) {
    return normalize(directory(name) + path);
  }

  /** The name from the main file's directory or, for a file from elsewhere, its last part. */
  public static String relative(String main, String name) {
    String base = directory(main);
    boolean isBelow = name.startsWith(base) && !(base.isEmpty() && isAbsolute(name));
    return name.substring(isBelow ? base.length() : directory(name).length());
  }

  public static boolean isAbsolute(String name) {
    return name.startsWith("/") || name.startsWith("\\") || name.startsWith(":", 1);
  }

  /** Without each {@code .}, and each {@code ..} that undoes a directory. */
  static String normalize(String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : name.replace('\\', '/').split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return (name.startsWith("/") ? "/" : "") + String.join("/", parts);
  }
}
