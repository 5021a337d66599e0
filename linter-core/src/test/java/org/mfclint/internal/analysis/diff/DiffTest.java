package org.mfclint.internal.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

class DiffTest {
  private static Diff diff(TestCard before, TestCard after) throws InputException {
    return Diff.between(
        Cards.read(before.bytes()), Cards.read(after.bytes()), Chip.NXP, KeyMask.HIDE);
  }

  private static List<String> changes(TestCard before, TestCard after) throws InputException {
    return diff(before, after).changes().stream()
        .map(change -> change.kind() + " " + change.block() + ": " + change.message())
        .toList();
  }

  private static TestCard with(String access) {
    return TestCard.oneK().sector(1, access);
  }

  @Test
  void rightsAreComparedKeyByKey() throws InputException {
    assertThat(changes(with("787788"), with(TestCard.access("000", "000", "000", "100"))))
        .containsExactly(
            "access 7: access bits 78 77 88 → F7 8F 00; the old rights allow this only with key B",
            "access 7: key A gained write, increment and decrement on blocks 4–6",
            "access 7: key B gained increment and decrement on blocks 4–6",
            "access 7: key B lost the right to change the access bits",
            "access 7: now locked");
  }

  @Test
  void aValueNeedsTheRightForItsDirection() throws InputException {
    assertThat(changes(with("08778F").value(4, 500), with("08778F").value(4, 20)))
        .containsExactly("value 4: value 500 → 20");
    assertThat(changes(with("08778F").value(4, 500), with("08778F").value(4, 9000)))
        .containsExactly(
            "value 4: value 500 → 9,000; the old rights allow this only with key B (or by a"
                + " transfer from another block)");
  }

  @Test
  void aChangeThatNoKeyCouldMakeSaysSo() throws InputException {
    assertThat(changes(with("078F0F"), with("078F0F").block(4, "596573")))
        .containsExactly("data 4: zeros → \"Yes\"; the old rights allow this with neither key");
    assertThat(changes(with("878787"), with("87878701").block(7, TestCard.FACTORY_KEY)))
        .containsExactly(
            "user-byte 7: user byte 69 → 01; the old rights allow this only with key B",
            "key 7: key A changed (secret → FFFFFFFFFFFF); the old rights allow this with neither"
                + " key, unless key B first rewrote the access bits");
    assertThat(changes(TestCard.oneK(), TestCard.mini()))
        .extracting(change -> change.substring(0, 12))
        .containsExactly("identity -1:", "identity 0: ");
  }

  @Test
  void unknownAgainstKnownIsNoChange() throws InputException {
    assertThat(diff(with("787788"), with("787788").block(7, "000000000000")))
        .isEqualTo(
            new Diff(List.of(), List.of("sector 1: key A unknown or masked in the new card")));
    assertThat(
            Diff.between(
                Cards.read("card: 1k"),
                Cards.read(TestCard.oneK().bytes()),
                Chip.NXP,
                KeyMask.HIDE))
        .isEqualTo(new Diff(List.of(), List.of("block 0: unknown in the old card")));
  }
}
