package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mfclint.testing.Samples;
import org.mfclint.testing.TestCard;

/** Exit 0 has to mean "checked", however a file was commented or damaged. */
class DamageProperties {

  private static byte[] bytes(CharSequence text) {
    return text.toString().getBytes(UTF_8);
  }

  @Property(seed = "14", tries = 600)
  void commentsChangeNoVerdict(@ForAll Random random) {
    String text = Promises.BAD_CARDS.get(random.nextInt(Promises.BAD_CARDS.size()));
    text =
        random.nextInt(3) == 0
            ? text.substring(0, text.indexOf('\n', random.nextInt(text.lastIndexOf('\n'))))
            : text;
    Promises.commentsChangeNoVerdict(text, random);
  }

  // Another hex digit or a sign for "unknown" would be a valid edit, and so would a comment.
  @Property(seed = "15", tries = 4000)
  void aTypingErrorNeverLetsABadCardPass(@ForAll Random random) {
    Promises.aTypingErrorLetsNoBadCardPass(random);
  }

  @Property(seed = "17", tries = 6000)
  void aTypingErrorNeverShowsAKey(@ForAll Random random) throws IOException {
    Promises.aTypingErrorShowsNoKey(random);
  }

  @Property(seed = "18", tries = 500)
  void aPieceOfAKeyIsHiddenWhereverItLies(@ForAll Random random) throws IOException {
    TestCard card = TestCard.mini().trailer(1, TestCard.KEY_A, "787788", TestCard.KEY_B);
    int from = random.nextInt(7);
    String piece = TestCard.KEY_B.substring(from, from + 6 + random.nextInt(7 - from));
    String data =
        "0".repeat(random.nextInt(40))
            + (random.nextBoolean() ? piece : HexFormat.of().formatHex(piece.getBytes(UTF_8)));
    assertThat(
            Promises.leaks(
                Promises.printed(card.block(8, data + "0".repeat(data.length() % 2)).bytes()),
                TestCard.KEY_B))
        .isFalse();
  }

  @Property(seed = "19", tries = 100)
  void aShiftedDumpShowsNoKey(@ForAll Random random) throws IOException {
    byte[] card =
        TestCard.mini()
            .trailer(1 + 3 * random.nextInt(2), TestCard.KEY_A, "79669869", TestCard.KEY_B)
            .bytes();
    byte[] shifted = new byte[card.length];
    int by = random.nextInt(33) - 16;
    IntStream.range(0, card.length)
        .forEach(at -> shifted[Math.floorMod(at + by, card.length)] = card[at]);
    String printed = Promises.printed(shifted);
    assertThat(List.of(TestCard.KEY_A, TestCard.KEY_B))
        .as(printed)
        .noneMatch(key -> Promises.leaks(printed, key));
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

  @Property(seed = "8", tries = 400)
  void noBytesMakeTheReaderOrARuleThrow(@ForAll Random random) {
    TestCard card =
        List.of(TestCard.mini(), ContentRulesTest.tag(), TestCard.twoK(), TestCard.fourK())
            .get(random.nextInt(4));
    for (int sector = 0; sector < card.sectors(); sector++) {
      if (random.nextBoolean()) {
        card.sector(sector, TestCard.randomAccess(random) + TestCard.randomHex(random, 1))
            .value(TestCard.firstBlock(sector) + 1, sector);
      }
    }
    byte[] bytes = card.bytes();
    random
        .ints(1 << random.nextInt(13), 0, bytes.length)
        .forEach(index -> bytes[index] = (byte) random.nextInt());
    byte[] file = random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(5000)) : bytes;
    assertThatCode(() -> FuzzTarget.fuzzerTestOneInput(file)).doesNotThrowAnyException();
  }
}
