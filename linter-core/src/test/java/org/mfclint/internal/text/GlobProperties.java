package org.mfclint.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobProperties {
  private static String pick(Random random, String... parts) {
    return random
        .ints(1 + random.nextInt(5), 0, parts.length)
        .mapToObj(index -> parts[index])
        .collect(Collectors.joining());
  }

  @Property(seed = "12", tries = 5000)
  void itMatchesWhatTheJdksGlobMatches(@ForAll Random random) {
    String glob =
        "a"
            + pick(
                random, "a", "b", "/b", "*a", "**a", "?", "[ab]", "[!a]", "[a-c]", "{a,b/b}", "\\*",
                ".", "+");
    String path = "a" + pick(random, "a", "b", "/b", "c", "*", ".", "+");
    assertThat(Glob.anyMatches(List.of(new Glob(glob)), path))
        .as("%s on %s", glob, path)
        .isEqualTo(FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(path)));
  }

  @ParameterizedTest
  @CsvSource({
    "toys/a.mfd, true",
    "toys/x/a.mfd, true",
    "shop/toys/a.mfd, true",
    "a/b/toys/c/d/a.mfd, true",
    "mytoys/a.mfd, false",
    "toys/a.eml, false"
  })
  void eachDoubleStarMayBeNoFolderAtAll(String path, boolean matches) {
    assertThat(Glob.anyMatches(List.of(new Glob("**/toys/**/*.mfd")), path)).isEqualTo(matches);
  }
}
