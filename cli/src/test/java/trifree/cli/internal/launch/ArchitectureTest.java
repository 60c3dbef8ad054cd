package trifree.cli.internal.launch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("trifree");

  /** What a job hands to its caller. The job's own package may name it. */
  private static final DescribedPredicate<JavaClass> PUBLIC_VALUE =
      DescribedPredicate.describe(
          "a public record, enum or interface",
          type ->
              !type.getName().contains(".internal.")
                  && (type.isRecord() || type.isEnum() || type.isInterface()));

  @ParameterizedTest
  @CsvSource({
    "trifree.core..,trifree.generator.. trifree.model.. trifree.compare.. trifree.cli..",
    "trifree.generator..,trifree.model.. trifree.compare.. trifree.cli.. org.sat4j.."
        + " org.chocosolver..",
    "trifree.model..,trifree.generator.. trifree.compare.. trifree.cli..",
    "trifree.decide..,trifree.compare.internal.. trifree.cli.. org.sat4j.. org.chocosolver..",
    "trifree.compare..,trifree.cli.. picocli.. me.tongfei.. org.sat4j.. org.chocosolver.."
        + " trifree.testdata..",
    "trifree.cli..,org.sat4j.. org.chocosolver.. trifree.testdata..",
    "trifree.oracle..,trifree.formats.. trifree.generator.. trifree.model.. trifree.compare..",
    "trifree.formats..,trifree.oracle.. trifree.generator.. trifree.model.. trifree.compare..",
    "trifree.decide.internal.refute..,trifree.generator.. trifree.model.." + " trifree.oracle..",
    "trifree.cli.internal.input..,trifree.cli.internal.command..",
    "trifree.generator.internal.state..,trifree.generator.internal.count.."
        + " trifree.generator.internal.list.."
  })
  void dependenciesGoOneWay(String from, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden.split(" "))
        .check(CLASSES);
  }

  /** An estimate checks the counter and the other estimator only if it shares no code with them. */
  @ParameterizedTest
  @ValueSource(strings = {"sequential", "(cooling|pairing)"})
  void anEstimatorStandsAlone(String packages) {
    String own = "trifree\\.generator\\.internal\\." + packages + "\\..*";
    noClasses()
        .that()
        .haveNameMatching(own)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("(?!" + own + ")trifree\\.(generator|core\\.internal\\.(bits|work))\\..*")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(
            "..generator.internal.count..",
            "..generator.internal.state..",
            "..generator.internal.margins..",
            "..generator.internal.memo..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(own)
        .check(CLASSES);
  }

  @Test
  void noPackagesNeedEachOther() {
    SlicesRuleDefinition.slices()
        .matching("trifree.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.resideInAnyPackage("..compare.internal..", "..decide.internal.."),
            PUBLIC_VALUE)
        .check(CLASSES);
  }

  @Test
  void everyInternalClassIsInAPackageNamedForItsJob() {
    noClasses().should().resideInAPackage("..internal").check(CLASSES);
  }

  /** The shared plumbing of core aside, these are the only internals that cross a module's edge. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "generator (shared|rules)\\..*",
        "model shared\\..*",
        "compare"
            + " census\\.Published|(job|crosscheck|audit|run|rows|plot)\\..*|census\\.CensusRun.*|sweep\\..*|classes\\.ClassJob|engines\\..*|store\\.Checkpoint.*"
      })
  void onlyTheSharedInternalsOfAModuleAreUsed(String module, String shared) {
    noClasses()
        .that()
        .resideOutsideOfPackage("trifree." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("trifree\\." + module + "\\.internal\\.(?!(" + shared + ")$).*")
        .check(CLASSES);
  }

  @Test
  void theLibraryPrintsNothing() {
    noClasses()
        .that()
        .resideOutsideOfPackages("trifree.cli..", "trifree.testdata..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  /** A line of public-api.txt is a promise: lines may be added to it, and never changed. */
  @Test
  void thePublicApiIsTheOneThatWasPromised() throws IOException {
    Set<String> api = new TreeSet<>();
    for (JavaClass each : CLASSES) {
      Class<?> type = each.reflect();
      if (Modifier.isPublic(type.getModifiers())
          && !type.getName().matches(".*\\.(internal|testdata)\\..*")) {
        api.add(type.getName());
        Stream.of(type.getDeclaredConstructors())
            .filter(member -> Modifier.isPublic(member.getModifiers()))
            .forEach(member -> api.add(member.toGenericString()));
        Stream.of(type.getDeclaredMethods())
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .forEach(member -> api.add(member.toGenericString()));
        Stream.of(type.getFields()).forEach(member -> api.add(member.toGenericString()));
      }
    }
    List<String> lines =
        api.stream()
            .map(line -> line.replaceAll("public |final |java\\.[a-z.]+", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), lines);
    assertThat(lines)
        .noneMatch(line -> line.contains(".internal."))
        .containsExactlyElementsOf(Files.readAllLines(Path.of("../config/public-api.txt")));
  }
}
