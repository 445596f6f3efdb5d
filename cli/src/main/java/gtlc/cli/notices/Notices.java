package gtlc.cli.notices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The notices and licences of the bundled libraries, as one text. Maven runs this. */
public final class Notices {
  private static final String RULE = "\n" + "=".repeat(79) + "\n";
  private static final String BUNDLED = "EXTERNAL COMPONENTS";

  private static final String INTRODUCTION =
      """
      gtlc bundles the libraries below. In its archive each is an unchanged jar in lib/,
      which you may replace with another build of the same name. The single gtlc.jar
      holds their classes, unchanged, and a jar before it on the class path replaces
      them. The licences follow the list.
      A jar that gtlc compiles holds none of these libraries.
      """;

  /** A line of libraries.txt. */
  private record Library(String prefix, List<String> licenses, String copyright, String home) {
    static Library parse(String line) {
      String[] fields = line.split(" \\| ", -1);
      return new Library(fields[0], List.of(fields[1].split(" ", -1)), fields[2], fields[3]);
    }

    boolean owns(Path jar) {
      return jar.getFileName().toString().startsWith(prefix + "-");
    }
  }

  private Notices() {}

  /** Takes the directory of licences and the file to write. The libraries are the class path. */
  public static void main(String[] arguments) throws IOException {
    List<Path> jars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .filter(entry -> Files.isRegularFile(entry))
            .toList();
    Files.writeString(Path.of(arguments[1]), of(jars, Path.of(arguments[0])));
  }

  /** A jar that libraries.txt does not know is left out, and a test of the archive then fails. */
  private static String of(List<Path> jars, Path directory) throws IOException {
    StringBuilder text = new StringBuilder(INTRODUCTION);
    Set<String> licenses = new TreeSet<>();
    for (String line : Files.readAllLines(directory.resolve("libraries.txt"))) {
      if (line.startsWith("#")) {
        continue;
      }
      Library library = Library.parse(line);
      List<Path> owned = jars.stream().filter(library::owns).toList();
      if (!owned.isEmpty()) {
        text.append(RULE).append(notice(library, owned));
        licenses.addAll(library.licenses());
      }
    }
    for (String license : licenses) {
      text.append(RULE).append("Licence ").append(license).append("\n\n");
      text.append(Files.readString(directory.resolve(license + ".txt")));
    }
    return text.toString();
  }

  private static String notice(Library library, List<Path> jars) throws IOException {
    StringBuilder text = new StringBuilder();
    // The Apache licence asks that a library's own NOTICE file be passed on.
    Set<String> ownNotices = new TreeSet<>();
    for (Path jar : jars) {
      text.append("lib/").append(jar.getFileName()).append('\n');
      ownNotices.addAll(noticesIn(jar));
    }
    text.append('\n').append(library.copyright());
    text.append("\nLicence: ").append(String.join(" and ", library.licenses()));
    text.append("\nSource: ").append(library.home()).append('\n');
    ownNotices.forEach(notice -> text.append('\n').append(notice).append('\n'));
    return text.toString();
  }

  private static List<String> noticesIn(Path jar) throws IOException {
    List<String> notices = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : List.of("META-INF/NOTICE", "META-INF/NOTICE.txt")) {
        ZipEntry entry = zip.getEntry(name);
        if (entry != null) {
          notices.add(read(zip, entry));
        }
      }
      // Apache projects put the terms of what they bundle, such as fonts, after their own.
      ZipEntry license = zip.getEntry("META-INF/LICENSE");
      String terms = license == null ? "" : read(zip, license);
      if (terms.contains(BUNDLED)) {
        notices.add(terms.substring(terms.indexOf(BUNDLED)));
      }
    }
    return notices;
  }

  private static String read(ZipFile zip, ZipEntry entry) throws IOException {
    return new String(zip.getInputStream(entry).readAllBytes(), UTF_8).strip();
  }
}
