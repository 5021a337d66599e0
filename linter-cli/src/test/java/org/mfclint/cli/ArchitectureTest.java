package org.mfclint.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.mfclint.format.Padding;

class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.mfclint")
          .that(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("..testing")));

  @Test
  void packagesHaveNoCycles() {

    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aRuleKnowsNoFileFormatAndNothingKnowsARule() {
    noClasses()
        .that()
        .resideInAPackage("..rules")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "org.mfclint.format",
                    "org.mfclint.input",
                    "org.mfclint.tree",
                    "org.mfclint.report")
                .and(DescribedPredicate.not(JavaClass.Predicates.type(Padding.class))))
        .check(CLASSES);
    classes()
        .that()
        .resideInAPackage("..rules")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("..rules")
        .check(CLASSES);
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
