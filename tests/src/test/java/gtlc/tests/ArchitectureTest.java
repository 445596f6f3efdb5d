package gtlc.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import gtlc.backend.Pipeline;
import gtlc.castinsert.insert.CastInsertion;
import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.read.CastReader;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.read.Decoder;
import gtlc.reference.Interpreter;
import gtlc.reference.TreeEvaluator;
import gtlc.reference.paper.reduction.Stepper;
import gtlc.reference.paper.report.PrecisionReport;
import gtlc.reference.paper.report.RelationReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Maven holds the order of the modules, and this the order within each. */
class ArchitectureTest {
  private static final int MOST_FILES = 20;

  /**
   * A module, its root package, and all of its packages, with a dot for the root itself. A package
   * may use those to its left, and none to its right.
   */
  private static final String TABLE =
      """
      runtime    | gtlc.runtime    | outcome io value failure cast ops launch
      frontend   | gtlc.frontend   | source diagnostic graph type tree read explain check derive
      castinsert | gtlc.castinsert | term print lint read insert
      backend    | gtlc.backend    | ir ir.tree ir.core ir.represented ir.closed abi importer flow casts lower optimize compact counted closure calls emit load .
      reference  | gtlc.reference  | . paper.syntax paper.typing paper.reduction paper.logic paper.precision paper.relation paper.report
      api        | gtlc            | driver api
      lab        | gtlc.lab        | process shard sexp grift features generate.draw generate.forms generate shrink lattice engine guarantee foreign corpus difftest profile results bench plot report
      cli        | gtlc.cli        | shell program paper repl testing bench . notices
      dist       | gtlc.dist       | .
      """;

  /** The ways into each stage of the pipeline. */
  private static final List<Class<?>> STAGES =
      List.of(
          Decoder.class,
          DataBuilder.class,
          Frontend.class,
          CastInsertion.class,
          CastReader.class,
          CastPrinter.class,
          Lint.class,
          Pipeline.class,
          Interpreter.class,
          TreeEvaluator.class,
          Stepper.class,
          PrecisionReport.class,
          RelationReport.class);

  record Row(String module, List<String> packages) {
    static Row parse(String line) {
      String[] cells = line.split(" *\\| *", -1);
      return new Row(
          cells[0],
          Stream.of(cells[2].split(" ", -1))
              .map(name -> name.equals(".") ? cells[1] : cells[1] + "." + name)
              .toList());
    }

    Path sources() {
      return Case.ROOT.resolve(module + "/src/main/java");
    }

    @Override
    public String toString() {
      return module;
    }
  }

  static Stream<Row> rows() {
    return TABLE.lines().map(Row::parse);
  }

  private static JavaClasses classesOf(Stream<String> modules) {
    return new ClassFileImporter()
        .importPaths(modules.map(module -> Case.ROOT.resolve(module + "/target/classes")).toList());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aPackageUsesNoneToItsRight(Row row) {
    JavaClasses classes = classesOf(Stream.of(row.module()));
    Set<String> found =
        classes.stream()
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .map(JavaClass::getPackageName)
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(new TreeSet<>(row.packages()), found, "the row lists every package");
    List<String> order = row.packages();
    for (int i = 1; i < order.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(i, order.size()).toArray(String[]::new))
          .check(classes);
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aPackageIsSmallEnoughToTakeIn(Row row) throws IOException {
    for (String name : row.packages()) {
      try (Stream<Path> files = Files.list(row.sources().resolve(name.replace('.', '/')))) {
        long count = files.filter(file -> file.toString().endsWith(".java")).count();
        assertTrue(count <= MOST_FILES, name + " has " + count + " source files");
      }
    }
  }

  @Test
  void onlyTheDriverCallsTheStages() {
    JavaClasses callers = classesOf(Stream.of("api", "lab", "cli", "dist"));
    for (Class<?> stage : STAGES) {
      noClasses()
          .that()
          .resideOutsideOfPackage("gtlc.driver")
          .should()
          .dependOnClassesThat(equivalentTo(stage))
          .check(callers);
    }
  }

  /** The runtime makes the other deep stack, on which a compiled program runs. */
  @Test
  void onlyTheDriverMovesToADeepStack() {
    JavaClasses all = classesOf(rows().map(Row::module));
    noClasses()
        .that()
        .resideOutsideOfPackages("gtlc.driver", "gtlc.runtime.launch")
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "a thread gets a stack size", ArchitectureTest::setsStackSize))
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("DeepStack")
        .check(all);
  }

  private static boolean setsStackSize(JavaConstructorCall call) {
    return call.getTargetOwner().isEquivalentTo(Thread.class)
        && call.getTarget().getRawParameterTypes().stream()
            .anyMatch(type -> type.isEquivalentTo(long.class));
  }
}
