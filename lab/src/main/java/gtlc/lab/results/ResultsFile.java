package gtlc.lab.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import gtlc.castinsert.term.Strategy;
import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.Design.Baseline;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Reads and writes results.json. */
public final class ResultsFile {
  public static final String NAME = "results.json";

  /** Later versions only add to it, and a field that is absent reads as false or null. */
  private static final int OLDEST_VERSION = 1;

  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingStrategy(ResultsFile::storedName)
          .registerTypeAdapter(Strategy.class, spelled(Strategy.values()))
          .registerTypeAdapter(Baseline.class, spelled(Baseline.values()))
          .registerTypeAdapter(Granularity.class, spelled(Granularity.values()))
          .create();

  private ResultsFile() {}

  /** The value of an option is stored as the command line spells it. */
  private static <T> TypeAdapter<T> spelled(T[] values) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(value.toString());
      }

      @Override
      public T read(JsonReader in) throws IOException {
        String word = in.nextString();
        return Stream.of(values)
            .filter(each -> each.toString().equals(word))
            .findAny()
            .orElseThrow();
      }
    }.nullSafe();
  }

  /** This format has its own words for the two numbers of a shard. */
  private static String storedName(Field field) {
    if (field.getDeclaringClass() != Shard.class) {
      return field.getName();
    }
    return field.getName().equals("index") ? "shard" : "of";
  }

  public static Results read(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    try {
      JsonElement json = JsonParser.parseString(text);
      int version = json.getAsJsonObject().get("formatVersion").getAsInt();
      if (version < OLDEST_VERSION || version > Results.FORMAT_VERSION) {
        throw new BenchFailure(
            (file + " has format version " + version)
                + (", and this gtlc reads versions "
                    + OLDEST_VERSION
                    + " to "
                    + Results.FORMAT_VERSION));
      }
      return GSON.fromJson(json, Results.class);
    } catch (BenchFailure newer) {
      throw newer;
    } catch (RuntimeException malformed) {
      // Gson passes on whatever the records' constructors throw.
      throw new BenchFailure(file + " is damaged, or was not written by gtlc bench");
    }
  }

  /** Replaces the file in one step, so that an interruption leaves the old one whole. */
  public static void write(Path file, Results results) throws IOException {
    Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
    Files.writeString(draft, GSON.toJson(results) + "\n");
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
