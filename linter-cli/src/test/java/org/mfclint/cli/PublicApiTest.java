package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mfclint.Mfclint;

/** The API has to stand alone. That it never shrinks is the job of tools/check-released. */
class PublicApiTest {
  private static List<JavaClass> types() {
    return ArchitectureTest.CLASSES.stream()
        .filter(
            type ->
                List.of(ArchitectureTest.API).contains(type.getPackageName())
                    || type.isEquivalentTo(Mfclint.class))
        .filter(type -> Modifier.isPublic(type.reflect().getModifiers()))
        .toList();
  }

  @Test
  void itMentionsNoInternalType() {
    assertThat(types())
        .flatExtracting(type -> List.copyOf(type.getMembers()))
        .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .noneMatch(type -> type.getName().startsWith("org.mfclint.internal")));
  }

  @Test
  void theManualNamesAllOfIt() throws IOException {
    String manual = Files.readString(Outcome.PROJECT.resolve("docs/architecture.md"));
    assertThat(types())
        .filteredOn(type -> !type.isMemberClass())
        .allSatisfy(type -> assertThat(manual).contains("`" + type.getSimpleName() + "`"));
  }
}
