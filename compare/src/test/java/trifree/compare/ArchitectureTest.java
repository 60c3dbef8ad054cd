package trifree.compare;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("trifree");

  @ParameterizedTest
  @CsvSource({
    "trifree.core..,trifree.generator.. trifree.model.. trifree.compare..",
    "trifree.generator..,trifree.model.. trifree.compare.. org.sat4j.. org.chocosolver..",
    "trifree.model..,trifree.generator.. trifree.compare..",
    "trifree.compare..,org.sat4j.. org.chocosolver.. trifree.testdata.."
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

  @Test
  void theCheckersUseNeitherSide() {
    noClasses()
        .that()
        .haveNameMatching(
            ".*\\.(GraphChecker|CliqueFinder|Colouring|CanonicalForm|RefinementSearch|Digest|Fingerprint|DrupChecker|Propagator)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("trifree.generator..", "trifree.model..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsOfItself() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..cli", "picocli..")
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
