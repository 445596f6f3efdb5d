package gtlc.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/**
 * A scratch checkout with the real launcher. Its {@code mvn} is a stand-in that hands over the jar
 * which this build has just made, and counts its calls.
 */
record Checkout(Path root) {
  private static final String MAVEN =
      """
      #!/bin/sh
      cat >/dev/null
      echo called >>builds
      if grep -q broken cli/src/main/Source.java; then echo '[ERROR] it is broken'; exit 1; fi
      if grep -q slow cli/src/main/Source.java; then exec 3>"$STARTED"; echo $$ >&3; exec sleep 600; fi
      echo '[INFO] Building gtlc-cli 0    [1/1]'
      mkdir -p cli/target/launcher-build
      cp "$BUILT_JAR" cli/target/launcher-build/gtlc.jar
      """;

  static Checkout create(Path root) throws IOException {
    for (String directory : List.of("bin", "cli/src/main")) {
      Files.createDirectories(root.resolve(directory));
    }
    for (String file :
        List.of(
            "gtlc",
            "dist/checkout.sh",
            "pom.xml",
            "LICENSE",
            "cli/pom.xml",
            "examples/data.gtlc",
            "examples/tour.gtlc",
            "api/src/main/resources/gtlc/driver/jvm.conf",
            "api/src/main/resources/gtlc/driver/jvm.sh")) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.copy(Case.ROOT.resolve(file), root.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Path maven = Files.writeString(root.resolve("bin/mvn"), MAVEN);
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwxr-xr-x"));
    Checkout checkout = new Checkout(root);
    checkout.edit("first");
    return checkout;
  }

  void edit(String source) throws IOException {
    Files.writeString(root.resolve("cli/src/main/Source.java"), source);
  }

  int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  /** Runs a shell script in the given directory. It finds the launcher as {@code $GTLC}. */
  Run shell(Path directory, String script, byte[] input) throws IOException, InterruptedException {
    Map<String, String> variables =
        Map.of(
            "GTLC", root.resolve("gtlc").toString(),
            "BUILT_JAR", Case.ROOT.resolve("cli/target/gtlc.jar").toString(),
            "PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    return Shell.run(directory, variables, script, input);
  }
}
