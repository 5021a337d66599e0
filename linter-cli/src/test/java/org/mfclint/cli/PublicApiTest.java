package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mfclint.annotation.Internal;
import org.mfclint.source.InputException;
import org.mfclint.testing.Snapshot;

/** The public API has to be kept, so it is listed. Lines may join the list, and none may leave. */
class PublicApiTest {
  private static final Set<String> PACKAGES =
      Set.of("org.mfclint", "org.mfclint.access", "org.mfclint.card", "org.mfclint.lint");

  private static List<Class<?>> types() {
    List<Class<?>> types = new ArrayList<>(List.of(InputException.class));
    ArchitectureTest.CLASSES.stream()
        .filter(type -> PACKAGES.contains(type.getPackageName()))
        .map(JavaClass::reflect)
        .forEach(types::add);
    types.removeIf(
        type ->
            !Modifier.isPublic(type.getModifiers()) || type.isAnnotationPresent(Internal.class));
    return types;
  }

  private static String signatures() {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types()) {
      Stream.<Member[]>of(
              type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
          .flatMap(Arrays::stream)
          .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
          .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
          .map(
              member ->
                  member instanceof Field field
                      ? field.toGenericString()
                      : ((Executable) member).toGenericString())
          .forEach(
              signature ->
                  lines.add(
                      type.getName()
                          + ": "
                          + signature
                              .replace(type.getName() + ".", "")
                              .replaceAll("public |final |java\\.\\w+\\.", "")));
    }
    return String.join("\n", lines) + "\n";
  }

  @Test
  void itIsTheListedOne() throws IOException {
    assertThat(signatures())
        .isEqualTo(Snapshot.approved(Path.of("src/test/snapshots/public-api.txt"), signatures()));
  }

  @Test
  void itMentionsNoInternalTypeAndTheManualNamesAllOfIt() throws IOException {
    assertThat(
            Pattern.compile("org\\.mfclint[\\w.$]+")
                .matcher(signatures())
                .results()
                .map(MatchResult::group))
        .isSubsetOf(types().stream().map(Class::getName).toList());
    String manual = Files.readString(Outcome.PROJECT.resolve("docs/architecture.md"));
    assertThat(types())
        .filteredOn(type -> !type.isMemberClass())
        .allSatisfy(type -> assertThat(manual).contains("`" + type.getSimpleName() + "`"));
  }
}
