package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mfclint.testing.Samples;

/** Exit 0 has to mean "checked", however a file was commented or damaged. */
class DamageProperties {
  private static final String DESIGN =
      "card: 1k\nsectors:\n  1:\n    keyA: diversified\n    access: 07 8F 0F\n";
  private static final List<String> TEXTS =
      Stream.concat(
              Samples.all().values().stream(), Stream.of(DESIGN, DESIGN.replace("access", "acess")))
          .toList();

  private static byte[] bytes(CharSequence text) {
    return text.toString().getBytes(UTF_8);
  }

  @Property(seed = "14", tries = 600)
  void commentsChangeNoVerdict(@ForAll Random random) {
    String text = TEXTS.get(random.nextInt(TEXTS.size()));
    text =
        random.nextInt(3) == 0
            ? text.substring(0, text.indexOf('\n', random.nextInt(text.lastIndexOf('\n'))))
            : text;
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (int count = 1 + random.nextInt(6); count > 0; count--) {
      lines.add(
          random.nextBoolean() ? 0 : random.nextInt(lines.size() + 1),
          Promises.COMMENTS.get(random.nextInt(Promises.COMMENTS.size())));
    }
    assertThat(Promises.verdict(bytes(String.join("\n", lines))))
        .isEqualTo(Promises.verdict(bytes(text)));
  }

  // Another hex digit or a sign for "unknown" would be a valid edit, and so would a comment.
  @Property(seed = "15", tries = 4000)
  void aTypingErrorNeverLetsABadCardPass(@ForAll Random random) {
    String text = TEXTS.get(random.nextInt(TEXTS.size()));
    int near =
        text.replace(" ", "\0")
            .toUpperCase(Locale.ROOT)
            .indexOf(text.contains("143, 15") ? "143,\u000015" : "8F");
    int at =
        random.nextBoolean()
            ? random.nextInt(text.length())
            : Math.max(0, Math.min(text.length() - 1, near - 50 + random.nextInt(100)));
    String wrong = String.valueOf("gOl\n ,.;:|\"{]".charAt(random.nextInt(13)));
    StringBuilder damaged =
        new StringBuilder(text)
            .replace(at, at + random.nextInt(2), random.nextInt(4) == 0 ? "" : wrong);
    boolean isNumberEdited = text.contains("\"tag\"") && Character.isDigit(text.charAt(at));
    assertThat(Promises.passes(bytes(damaged)) && !isNumberEdited)
        .as("%s", damaged.substring(Math.max(0, at - 90), Math.min(damaged.length(), at + 90)))
        .isFalse();
  }

  @Property(seed = "16", tries = 1000)
  void aFileThatIsCutShortNeverPassesInSilence(@ForAll Random random) {
    List<String> dumps = List.copyOf(Samples.all().values());
    byte[] whole =
        random.nextInt(8) == 0
            ? Samples.CARD.bytes()
            : bytes(dumps.get(random.nextInt(dumps.size())));
    byte[] cut = Arrays.copyOf(whole, whole.length / 20 + random.nextInt(whole.length / 8));
    assertThat(Promises.verdict(cut))
        .anyMatch(finding -> finding.matches("error.*|skipped|.*unread-sector.*"));
  }

  @Test
  void twoCardsInOneFileAreRefused() {
    assertThatThrownBy(
            () -> Lint.read(bytes(Samples.all().get("console xxd") + Samples.all().get("mct"))))
        .hasMessageContaining("both an MCT dump and a hex dump");
  }
}
