package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.internal.model.Ability;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

class RuleProperties {
  private static final Set<String> ON_ACCESS =
      Set.of(
          "invalid-access-bits",
          "suicide-sector",
          "frozen-sector",
          "permanent-lock",
          "dead-block",
          "key-b-conflict",
          "key-b-as-data",
          "key-b-auth",
          "restriction-bypass");

  private static List<String> everyAccessValue() {
    return IntStream.range(0, 4096)
        .mapToObj(
            n ->
                TestCard.access(
                    IntStream.of(0, 3, 6, 9)
                        .mapToObj(shift -> TestCard.condition(n >> shift & 7))
                        .toArray(String[]::new)))
        .toList();
  }

  @Test
  void theLocksAndConflictsAmongAllValuesAreAsCounted() throws InputException {
    Map<String, Integer> counts = new HashMap<>();
    for (String access : everyAccessValue()) {
      Lint.findings(TestCard.mini().closed().sector(1, access).bytes(), Chip.NXP, Preset.PREFLIGHT)
          .forEach(finding -> counts.merge(finding.rule(), 1, Integer::sum));
    }
    assertThat(counts)
        .containsAllEntriesOf(
            Map.of(
                "suicide-sector",
                57,
                "frozen-sector",
                274,
                "permanent-lock",
                2229,
                "key-b-conflict",
                1344));
    assertThat(
            everyAccessValue().stream()
                .filter(
                    access ->
                        AccessBits.decode(Integer.parseInt(access, 16)).orElseThrow().isLocked()))
        .hasSize(2560);
  }

  @Property(seed = "7", tries = 1500)
  void everyRepairIsValidAndClearsItsFinding(@ForAll Random random, @ForAll Chip chip)
      throws InputException {
    int sector = List.of(0, 1, 32).get(random.nextInt(3));
    String access =
        random.nextInt(4) == 0 ? TestCard.randomHex(random, 3) : TestCard.randomAccess(random);
    TestCard card =
        TestCard.fourK().closed().sector(sector, access).block(0, TestCard.randomHex(random, 1));
    requireRepairsToWork(card, chip);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5A17C03EB3 08 0004, odd-identity",
    "1, 00, mad-crc",
    "3, 3C, mad-layout",
    "7, 3C, ndef-layout",
    "7, D3F7D3F7D3F7 0F00FF, ndef-layout"
  })
  void aRepairOfTheContentsClearsItsFinding(int block, String damage, String rule)
      throws InputException {
    assertThat(requireRepairsToWork(ContentRulesTest.tag().block(block, damage), Chip.NXP))
        .containsExactly(rule);
  }

  /** Returns the rules whose repairs it has tried. */
  private static List<String> requireRepairsToWork(TestCard card, Chip chip) throws InputException {
    List<String> repaired = new ArrayList<>();
    Bytes before = Bytes.of(card.bytes());
    assertThat(
            Lint.findings(card.bytes(), chip, Preset.ISSUANCE).stream()
                .flatMap(finding -> finding.edit().stream())
                .filter(edit -> Geometry.isTrailer(edit.block()) && edit.index() == 6)
                .distinct()
                .map(Edit::block))
        .as("one repair a trailer")
        .doesNotHaveDuplicates();
    for (Finding finding : Lint.findings(card.bytes(), chip, Preset.ISSUANCE)) {
      assertThat(
              finding.edit().isPresent()
                  || !ON_ACCESS.contains(finding.rule())
                  || finding.message().label().contains("too many"))
          .isTrue();
      if (finding.edit().isPresent()) {
        Edit fix = finding.edit().get();
        assertThat(finding.message().help().replace(" ", ""))
            .contains(fix.bytes().slice(0, Math.min(3, fix.bytes().length())).hex());
        List<Finding> after =
            Lint.findings(
                before.with(16 * fix.block() + fix.index(), fix.bytes()).withUnknownAsZero(),
                chip,
                Preset.ISSUANCE);
        assertThat(after)
            .noneMatch(
                other ->
                    other.rule().equals(finding.rule())
                        && other.place().markedBlock() == fix.block());
        if (ON_ACCESS.contains(finding.rule())) {
          assertThat(after)
              .noneMatch(other -> ON_ACCESS.contains(other.rule()) && other.level() == Level.ERROR);
        }
        repaired.add(finding.rule());
      }
    }
    return repaired;
  }

  @Property(seed = "10", tries = 600)
  void bitsThatAreOfferedForAnExpectationMakeItHold(@ForAll Random random, @ForAll Chip chip)
      throws InputException {
    String expectation =
        "{key: %s, blocks: %d, %s: %s}"
            .formatted(
                random.nextBoolean() ? "A" : "B",
                4 + random.nextInt(3),
                random.nextBoolean() ? "can" : "never",
                Ability.values()[random.nextInt(Ability.values().length)]);
    for (Finding finding : expecting(expectation, TestCard.randomAccess(random), chip)) {
      if (finding.rule().equals("expectation-failed")) {
        Optional<Edit> fix = finding.edit();
        // Some safe bits give any right to key B.
        assertThat(fix.isPresent() || !expectation.matches(".*B.*can.*")).isTrue();
        if (fix.isPresent()) {
          assertThat(expecting(expectation, fix.get().bytes().hex(), chip))
              .noneMatch(after -> after.level() == Level.ERROR);
        }
      }
    }
  }

  private static List<Finding> expecting(String expectation, String access, Chip chip)
      throws InputException {
    String design =
        Scenario.design(
            "keyA: diversified, keyB: diversified, access: "
                + access
                + ", expect: ["
                + expectation
                + "]");
    return Lint.findings(design.getBytes(UTF_8), chip, Preset.PREFLIGHT);
  }

  @Property(seed = "9", tries = 300)
  void aDesignAndItsDumpGetTheSameFindingsOnAccess(@ForAll Random random, @ForAll Chip chip)
      throws InputException {
    TestCard dump = TestCard.mini();
    StringBuilder design = new StringBuilder("card: mini\nsectors:\n");
    for (int sector = 0; sector < dump.sectors(); sector++) {
      String[] conditions =
          random.ints(4, 0, 8).mapToObj(TestCard::condition).toArray(String[]::new);
      boolean secret = random.nextBoolean();
      dump.trailer(
          sector,
          TestCard.KEY_A,
          TestCard.access(conditions),
          secret ? TestCard.KEY_B : TestCard.FACTORY_KEY);
      design.append(
          "  %d: {keyA: diversified, %s access: {data: [%s, %s, %s], trailer: %s}}%n"
              .formatted(
                  sector,
                  secret ? "keyB: '${B}'," : "",
                  conditions[0],
                  conditions[1],
                  conditions[2],
                  conditions[3]));
    }
    assertThat(onAccess(design.toString().getBytes(UTF_8), chip))
        .isEqualTo(onAccess(dump.bytes(), chip));
  }

  private static List<String> onAccess(byte[] file, Chip chip) throws InputException {
    return Lint.findings(file, chip, Preset.ISSUANCE).stream()
        .filter(finding -> ON_ACCESS.contains(finding.rule()))
        .map(Finding::toString)
        .toList();
  }
}
