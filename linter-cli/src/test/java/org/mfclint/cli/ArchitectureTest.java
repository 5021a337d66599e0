package org.mfclint.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.mfclint")
          .that(
              DescribedPredicate.not(
                  JavaClass.Predicates.resideInAnyPackage(
                      "..testing", "..maven", "..benchmark", "..browser")));

  static final String[] API = {
    "org.mfclint.access", "org.mfclint.card", "org.mfclint.lint", "org.mfclint.source"
  };

  private static final List<String> LAYERS =
      List.of(
          "text",
          "input",
          "content",
          "secrets",
          "model",
          "read",
          "analysis",
          "engine",
          "write",
          "run",
          "render",
          "host");

  // All but the host and the entry points that choose it.
  private static final DescribedPredicate<JavaClass> PORTABLE =
      DescribedPredicate.describe(
          "portable",
          type ->
              !type.getName()
                  .matches(".*(\\.host\\..*|\\.Mfclint|\\.cli\\.(Main|WarmUpRun|PicocliParser))"));

  @Test
  void packagesHaveNoCycles() {

    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  // In TeaVM's C, a monitor does not survive a garbage collection.
  @Test
  void portableCodeHasNoMonitors() {
    noMethods()
        .that()
        .areDeclaredInClassesThat(PORTABLE)
        .should()
        .haveModifier(JavaModifier.SYNCHRONIZED)
        .check(CLASSES);
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      String[] above =
          LAYERS.subList(layer + 1, LAYERS.size()).stream()
              .map(ArchitectureTest::internal)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(internal(LAYERS.get(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(CLASSES);
    }
    classes()
        .that()
        .resideInAPackage("org.mfclint.internal..")
        .should()
        .resideInAnyPackage(LAYERS.stream().map(ArchitectureTest::internal).toArray(String[]::new))
        .check(CLASSES);
  }

  private static String internal(String layer) {
    return "org.mfclint.internal." + layer + "..";
  }

  @Test
  void theManualDrawsTheLayersInOrder() throws IOException {
    String diagram =
        Markdown.blocks(Files.readString(Outcome.PROJECT.resolve("docs/architecture.md")))
            .get(0)
            .text();
    assertThat(
            Pattern.compile("(?m)^  internal/(\\w+)")
                .matcher(diagram)
                .results()
                .map(line -> line.group(1)))
        .containsExactlyElementsOf(LAYERS);
  }

  @Test
  void theApiAndTheRulesSeeLittleOfTheInside() {
    assertOnlyUses(API, "text");
    assertOnlyUses(
        new String[] {"org.mfclint.rules"}, "text", "content", "secrets", "model", "analysis");
    classes()
        .that()
        .resideInAPackage("..rules")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("..rules")
        .check(CLASSES);
  }

  private static void assertOnlyUses(String[] packages, String... layers) {
    String[] others =
        LAYERS.stream()
            .filter(layer -> !List.of(layers).contains(layer))
            .map(ArchitectureTest::internal)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(packages)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }

  @Test
  void onlyTheHostTouchesTheMachine() {
    noClasses()
        .that(PORTABLE)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.(file|channels)\\..*|java\\.util\\.concurrent\\..*|java\\.io\\.(File|RandomAccess).*|java\\.lang\\.(Thread|Runtime|Process.*)|org\\.mfclint\\.internal\\.host\\..*")
        .check(CLASSES);
    assertThat(callsIn(PORTABLE))
        .noneMatch(call -> call.matches("java\\.lang\\.System\\.(?!arraycopy|nanoTime).*"));
  }

  private static List<String> callsIn(DescribedPredicate<JavaClass> which) {
    return CLASSES.that(which).stream()
        .flatMap(type -> type.getAccessesFromSelf().stream())
        .map(access -> access.getTarget().getFullName())
        .toList();
  }

  @Test
  void nothingReachesTheNetworkOrAReader() {
    noClasses()
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "java.net..", "javax.net..", "javax.smartcardio..")
                .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("URLEncoder"))))
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysItsJobAndItsNullness() {
    assertThat(CLASSES)
        .allSatisfy(
            type ->
                assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue());
    noClasses().should().haveNameMatching(".*(Util|Utils|Manager|Impl)").check(CLASSES);
  }
}
