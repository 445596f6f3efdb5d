package gtlc.lab.sexp;

import gtlc.driver.Language;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A program of any number of files, as one text to read or as files to run. */
public final class ProgramFiles {
  /** What the main file is called where a program is a folder. */
  public static final String MAIN = "main.gtlc";

  /** The extension that Grift asks for, which a file keeps when it is saved under another name. */
  public static final String GRIFT = ".grift";

  private ProgramFiles() {}

  /** The text of a lone file, or else each file under a comment that names it. */
  public static String listing(Bundle program) {
    if (program.files().size() == 1) {
      return program.main().text();
    }
    StringJoiner listing = new StringJoiner("\n");
    for (Source file : program.files()) {
      listing.add(";;; " + program.relativeName(file) + "\n" + file.text().stripTrailing() + "\n");
    }
    return listing.toString();
  }

  /**
   * A text that runs as one file. Several files are listed in comments, and then come their {@link
   * Modules#joined} forms, and the input.
   */
  public static String runnable(Bundle program) {
    if (program.files().size() == 1) {
      return program.main().text();
    }
    String commented = listing(program).replaceAll("(?m)^(?!;;;)(?=.)", "; ");
    return commented
        + "\n;;; The same forms in one file, with no module untyped\n"
        + Modules.joined(program).main().text()
        + inputLines(program.main());
  }

  /** The program with whole lines of comments at the end of its main file, unless it has them. */
  public static Bundle withComments(Bundle program, String comments) {
    Source main = program.main();
    boolean hasThem = comments.lines().allMatch(main.text()::contains);
    return program.map(
        file ->
            file.equals(main) && !hasThem ? Source.of(main.name(), main.text() + comments) : file);
  }

  /** A file's name without its folders and extension, in characters that no shell minds. */
  public static String plainStem(String name) {
    String stem =
        name.replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "")
            .replaceAll("\\W+", "-")
            .replaceAll("^-|-$", "");
    return stem.isEmpty() ? "program" : stem;
  }

  /** The {@code ;; in:} comments of a file, as whole lines. */
  public static String inputLines(Source file) {
    return file.text()
        .lines()
        .filter(line -> line.startsWith(";; in:"))
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Where the main file goes if the program is saved at a path without an extension: there, if it
   * is alone, and otherwise in a folder there. It lies deep enough in that for every {@code ../} of
   * an import to stay inside.
   */
  public static Path mainPath(Bundle program, Path stem) {
    if (program.files().size() == 1) {
      String extension =
          program.main().name().endsWith(GRIFT) ? GRIFT : Language.of(program.main()).extension();
      return stem.resolveSibling(stem.getFileName() + extension);
    }
    int depth =
        program.files().stream()
            .mapToInt(file -> levelsUp(program.relativeName(file)))
            .max()
            .orElse(0);
    // No other file may be overwritten by the main one's new name.
    boolean isTaken =
        program.files().stream().skip(1).anyMatch(file -> program.relativeName(file).equals(MAIN));
    return stem.resolve(
        "program/".repeat(depth) + (isTaken ? program.relativeName(program.main()) : MAIN));
  }

  private static int levelsUp(String name) {
    return name.startsWith("../") ? 1 + levelsUp(name.substring("../".length())) : 0;
  }

  /** Writes every file, and gives the {@link #mainPath}. */
  public static Path save(Bundle program, Path stem) throws IOException {
    Path main = mainPath(program, stem);
    for (Source file : program.files()) {
      Path path =
          file.equals(program.main())
              ? main
              : main.resolveSibling(program.relativeName(file)).normalize();
      Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
      Files.writeString(path, file.text());
    }
    return main;
  }
}
