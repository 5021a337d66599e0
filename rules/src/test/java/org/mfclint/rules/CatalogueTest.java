package org.mfclint.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.lint.Preset;

class CatalogueTest {
  // Preflight, issuance, forensic.
  private static final String LEVELS =
      """
      invalid-access-bits eew, suicide-sector eew, frozen-sector een, permanent-lock een, dead-block wen,
      key-b-conflict eew, key-b-as-data wwn, key-b-auth nwn, restriction-bypass nwn, unread-sector wen,
      masked-key wen, default-key wew, same-keys wen, key-reuse nnn, padded-dump nnn,
      invalid-value-block wew, purse-refill wwn, bad-bcc eew, odd-identity www, misplaced-trailer wew,
      mad-crc eew, mad-layout wen, ndef-layout wen, expectation-failed eee, design-mismatch eee,
      shared-key wew, duplicate-uid wew, unused-waiver www
      """;

  @Test
  void theIdsAndLevelsAreThosePromised() {
    assertThat(Lint.CATALOGUE.rules())
        .extracting(
            rule ->
                rule.info().id()
                    + " "
                    + Arrays.stream(Preset.values())
                        .map(preset -> rule.info().level(preset).toString().substring(0, 1))
                        .collect(Collectors.joining()))
        .containsExactly(LEVELS.strip().split(",\\s+", -1));
  }

  @Test
  void twoRulesCannotShareAnId() {
    assertThatThrownBy(() -> new Catalogue(List.of(new BadBcc(), new BadBcc())))
        .hasMessageContaining("both named bad-bcc");
  }
}
