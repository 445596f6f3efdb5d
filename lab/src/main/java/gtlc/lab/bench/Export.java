package gtlc.lab.bench;

import gtlc.lab.grift.GriftText;
import gtlc.lab.grift.Untranslatable;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.sexp.ProgramFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes the configurations that a benchmark would time as programs, each with its input. */
public final class Export {
  /**
   * One configuration. The paths are from the export's directory.
   *
   * @param file its main file, or nothing if it was skipped
   * @param input nothing if it has none
   * @param skipped why it could not be translated, or nothing
   */
  public record Entry(
      String program,
      Subject configuration,
      List<String> untypedModules,
      String file,
      String input,
      String skipped) {}

  private final Path directory;
  private final boolean forGrift;

  /** In lower case, since a file system may not tell the cases apart. */
  private final Set<String> folders = new HashSet<>();

  public Export(Path directory, boolean forGrift) {
    this.directory = directory;
    this.forGrift = forGrift;
  }

  public List<Entry> write(Workload workload, Settings settings) throws IOException {
    Sample sample = new Sample(workload.program(), settings);
    List<Subject> subjects = new ArrayList<>(List.of(sample.subject(Kind.TYPED, 0, null, true)));
    if (sample.hasUntyped()) {
      subjects.add(sample.subject(Kind.UNTYPED, 0, null, true));
    }
    for (int number = 1; number <= sample.mixed().size(); number++) {
      subjects.add(sample.subject(Kind.MIXED, number, null, true));
    }
    Path folder = Files.createDirectories(directory.resolve(folder(workload.name())));
    byte[] input = workload.input();
    Measurement.Modules modules = sample.modules();
    List<Entry> entries = new ArrayList<>();
    for (Subject subject : subjects) {
      List<String> untyped = modules == null ? List.of() : modules.untypedIn(subject);
      try {
        Path main = save(sample, subject, folder.resolve(subject.configurationName()));
        Path beside = main.resolveSibling(Workload.stem(main) + ".in");
        Files.deleteIfExists(beside);
        String inputName = input.length == 0 ? "" : relative(Files.write(beside, input));
        entries.add(new Entry(workload.name(), subject, untyped, relative(main), inputName, ""));
      } catch (Untranslatable refusal) {
        entries.add(
            new Entry(
                workload.name(), subject, untyped, "", "", String.valueOf(refusal.getMessage())));
      }
    }
    return entries;
  }

  private Path save(Sample sample, Subject subject, Path stem) throws IOException, Untranslatable {
    return forGrift
        ? Files.writeString(Path.of(stem + Grift.EXTENSION), GriftText.of(sample.tree(subject)))
        : ProgramFiles.save(sample.files(subject), stem);
  }

  /** A program's name may be a whole path. */
  private String folder(String program) {
    String safe = program.replaceAll("[^\\p{L}\\p{N}_-]", "_");
    String name = safe;
    for (int i = 2; !folders.add(name.toLowerCase(Locale.ROOT)); i++) {
      name = safe + "-" + i;
    }
    return name;
  }

  private String relative(Path file) {
    return directory.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
