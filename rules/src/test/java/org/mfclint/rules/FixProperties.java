package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mfclint.access.Chip;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.write.Conversion;
import org.mfclint.internal.write.fix.FixedFile;
import org.mfclint.internal.write.fix.Fixer;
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
}
