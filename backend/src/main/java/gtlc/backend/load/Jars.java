package gtlc.backend.load;

import gtlc.backend.abi.Library;
import gtlc.runtime.launch.CompiledMain;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;

/** Writes a program, and the part of the runtime that it refers to, as a reproducible jar. */
final class Jars {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int CONSTANT_CLASS = 7;
  private static final String MANIFEST =
      "Manifest-Version: 1.0\r\nMain-Class: " + Library.MAIN.replace('/', '.') + "\r\n\r\n";

  /** The runtime's licence asks that it go with every copy. */
  private static final String LICENSE = "META-INF/gtlc-runtime/LICENSE";

  private Jars() {}

  static byte[] write(Map<String, byte[]> program) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      // Higher levels take twice as long, and save a twentieth.
      jar.setLevel(Deflater.BEST_SPEED);
      add(jar, JarFile.MANIFEST_NAME, MANIFEST.getBytes(StandardCharsets.UTF_8));
      for (Map.Entry<String, byte[]> file : withRuntime(program).entrySet()) {
        add(jar, file.getKey() + ".class", file.getValue());
      }
      add(jar, LICENSE, runtimeFile(LICENSE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream jar, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    jar.putNextEntry(entry);
    jar.write(content);
  }

  private static Map<String, byte[]> withRuntime(Map<String, byte[]> program) throws IOException {
    Map<String, byte[]> all = new LinkedHashMap<>(program);
    ArrayDeque<byte[]> unread = new ArrayDeque<>(program.values());
    while (!unread.isEmpty()) {
      ClassReader file = new ClassReader(unread.remove());
      char[] buffer = new char[file.getMaxStringLength()];
      for (int i = 1; i < file.getItemCount(); i++) {
        // The second half of a long or a double has no offset.
        int offset = file.getItem(i);
        if (offset > 0 && file.readByte(offset - 1) == CONSTANT_CLASS) {
          String name = file.readUTF8(offset, buffer);
          if (name.startsWith(Library.RUNTIME) && !all.containsKey(name)) {
            byte[] needed = runtimeFile(name + ".class");
            all.put(name, needed);
            unread.add(needed);
          }
        }
      }
    }
    return all;
  }

  private static byte[] runtimeFile(String name) throws IOException {
    try (InputStream file = CompiledMain.class.getResourceAsStream("/" + name)) {
      return Objects.requireNonNull(file, name).readAllBytes();
    }
  }
}
