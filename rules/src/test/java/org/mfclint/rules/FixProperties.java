package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.access.Chip;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.write.Conversion;
import org.mfclint.internal.write.fix.FixedFile;
import org.mfclint.internal.write.fix.Fixer;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.testing.SavedAs;
import org.mfclint.testing.TestCard;

/**
 * Damages a clean card, saves it in each format, and expects the fixed file to be the clean one.
 */
class FixProperties {
  @Provide
  Arbitrary<Format> writable() {
    return Arbitraries.of(Conversion.TARGETS);
  }

  private static byte[] saved(TestCard card, Format format, SavedAs way) throws InputException {
    byte[] file =
        Conversion.of(Lint.read(card.bytes()).whole(), format, KeyMask.SHOW, Optional.empty())
            .file()
            .withUnknownAsZero();
    boolean isJson = file[0] == '{';
    return format == Format.RAW
            || way == SavedAs.TITLE
            || (isJson && way.name().endsWith("COMMENT"))
        ? file
        : way.encode(new String(file, UTF_8));
  }

  private static FixedFile fixed(byte[] file) throws InputException {
    return new Fixer(
            file,
            bytes -> Lint.verdict(Lint.read(bytes), Chip.NXP, Preset.PREFLIGHT, Optional.empty()))
        .fix(Set.of());
  }

  @Property(seed = "30", tries = 300)
  void theFaultyBytesChangeAndNoOthers(
      @ForAll Random random, @ForAll("writable") Format format, @ForAll SavedAs way)
      throws InputException {
    int sector = random.nextInt(5);
    TestCard clean =
        TestCard.mini()
            .closed()
            .sector(sector, "7F0788")
            .value(4 * sector + 1, random.nextInt(900));
    TestCard damaged =
        TestCard.mini()
            .closed()
            .sector(sector, "7F0780")
            .block(4 * sector + 1, clean.lines().get(4 * sector + 1));
    byte[] file = saved(damaged, format, way);

    FixedFile fixed = fixed(file);

    assertThat(fixed.verdict().errors()).isEmpty();
    assertThat(fixed.changes()).extracting(FixedFile.Change::block).containsExactly(4 * sector + 3);
    byte[] result = fixed.bytes().withUnknownAsZero();
    assertThat(Lint.read(result).card().memory())
        .isEqualTo(Lint.read(saved(clean, format, way)).card().memory());
    assertThat(result).hasSameSizeAs(file);
    assertThat(IntStream.range(0, file.length).filter(at -> file[at] != result[at]).count())
        .isBetween(1L, 2L);
  }

  @Property(seed = "31", tries = 300)
  void noFixableErrorIsLeftAndASecondRunIsEmpty(
      @ForAll Random random, @ForAll("writable") Format format) throws InputException {
    TestCard card = TestCard.mini().closed();
    for (int sector = 0; sector < card.sectors(); sector++) {
      card.sector(
          sector,
          random.nextInt(3) == 0 ? TestCard.randomHex(random, 3) : TestCard.randomAccess(random));
    }
    FixedFile fixed = fixed(saved(card, format, SavedAs.PLAIN));

    assertThat(fixed.verdict().errors()).allMatch(finding -> finding.edit().isEmpty());
    assertThat(fixed(fixed.bytes().withUnknownAsZero()).changes()).isEmpty();
  }

  @Test
  void eachKindOfContentIsRepairedInOneRun() throws InputException {
    TestCard clean =
        TestCard.mini()
            .closed()
            .sector(1, TestCard.access("001", "001", "001", "011"))
            .value(4, 7)
            .value(5, 0)
            .block(6, "61");
    List<String> lines = new ArrayList<>(clean.lines());
    lines.set(0, "5A17C03E00" + lines.get(0).substring(10));
    lines.set(4, "06" + lines.get(4).substring(2));
    lines.set(5, "00".repeat(16));
    byte[] file = String.join("\n", lines).getBytes(UTF_8);
    Fixer fixer =
        new Fixer(
            file,
            bytes -> Lint.verdict(Lint.read(bytes), Chip.NXP, Preset.PREFLIGHT, Optional.empty()));
    assertThat(fixer.fix(Set.of()).changes())
        .extracting(FixedFile.Change::block, FixedFile.Change::kind)
        .containsExactly(Tuple.tuple(0, Edit.Kind.CERTAIN));
    FixedFile fixed = fixer.fix(Set.of("invalid-value-block"));
    assertThat(new String(fixed.bytes().withUnknownAsZero(), UTF_8))
        .isEqualToIgnoringCase(String.join("\n", clean.lines()));
    assertThat(fixed.left())
        .as("other data is never replaced")
        .singleElement()
        .matches(left -> left.finding().blocks().equals(List.of(6)));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8, 9})
  void aTrailerThatHasMovedGetsNoNewAccessBytes(int movedTo) throws InputException {
    TestCard card =
        TestCard.mini()
            .closed()
            .block(7, "9D41E7A2C35B7F0780694E1F86B0D273")
            .block(movedTo, TestCard.KEY_A + "78778869" + TestCard.KEY_B);
    assertThat(fixed(card.bytes()).changes()).isEmpty();
    assertThat(fixed(card.block(movedTo, "00".repeat(16)).bytes()).changes()).hasSize(1);
  }

  @Test
  void changesAreMadeWhereverTheirLinesStand() throws InputException {
    String design =
        """
        sectors:
          1:
            access:
              trailer: %s
              data: %s
          2: {access: {trailer: %1$s, data: %2$s}}
          default: {keyA: diversified, keyB: diversified, access: 787788}
        """;
    assertThat(
            new String(
                fixed(design.formatted("111", "111").getBytes(UTF_8)).bytes().withUnknownAsZero(),
                UTF_8))
        .isEqualTo(design.formatted("101", "101"));
  }
}
