package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;
import org.mfclint.access.Chip;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Document;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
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

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record CutFile(String name, byte[] whole, int length) {
    @Override
    public String toString() {
      return length + " bytes of " + name;
    }
  }

  @Provide
  Arbitrary<CutFile> cutFiles() {
    Map<String, byte[]> files = new LinkedHashMap<>(Map.of("raw.mfd", Samples.CARD.bytes()));
    Samples.all().forEach((name, text) -> files.put(name + extensionOf(name), bytes(text)));
    return Arbitraries.of(List.copyOf(files.keySet()))
        .flatMap(
            name ->
                Arbitraries.integers()
                    .between(shortestCut(name, files.get(name)), files.get(name).length - 1)
                    .withDistribution(RandomDistribution.uniform())
                    .map(length -> new CutFile(name, files.get(name), length)));
  }

  private static String extensionOf(String sample) {
    return switch (sample.split(" ", -1)[0]) {
      case "console" -> ".txt";
      case "eml" -> ".eml";
      case "mct" -> ".mct";
      case "flipper" -> ".nfc";
      default -> ".json";
    };
  }

  // Nothing but its rows tells that a paste is of a card, so it needs a sector's. JSON needs its
  // mark.
  private static int shortestCut(String name, byte[] whole) {
    String text = new String(whole, UTF_8);
    Matcher mark = Pattern.compile("mfcard\"|mifareClassic\"|\"tag\": ?\\d+,").matcher(text);
    if (name.endsWith(".json") && mark.find()) {
      return mark.end();
    }
    return name.endsWith(".txt") ? text.length() / 4 : 0;
  }

  @Property(seed = "16", tries = 1500)
  void aFileThatIsCutAnywhereIsRefusedOrSaysWhatItLacks(@ForAll("cutFiles") CutFile cut) {
    try {
      Document read = Lint.read(cut.name(), Arrays.copyOf(cut.whole(), cut.length()));
      List<String> findings =
          Lint.names(Lint.verdict(read, Chip.NXP, Preset.PREFLIGHT, Optional.empty()).findings());
      if (read.card().type() == CardType.MINI) {
        assertThat(findings).contains("odd-identity 0");
      } else if (read.card().validSectors().size() < 16) {
        assertThat(findings).contains("unread-sector 15");
      } else {
        assertThat(findings).contains("frozen-sector 1");
        assertThat(cut.length()).isGreaterThan(cut.whole().length * 9 / 10);
      }
    } catch (InputException refusal) {
      assertThat(refusal.isForeign()).as("skipped as %s", refusal.getMessage()).isFalse();
    }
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
