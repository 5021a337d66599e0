package org.mfclint.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mfclint.testing.CardSimulator;
import org.mfclint.testing.TestCard;

class RightsTest {
  @ParameterizedTest
  @EnumSource(Chip.class)
  void everyLoginAgreesWithTheSimulator(Chip chip) {
    for (int data = 0; data < 8; data++) {
      for (int trailer = 0; trailer < 8; trailer++) {
        String access =
            TestCard.access(
                TestCard.condition(data), TestCard.condition((data + 1) % 8),
                TestCard.condition((data + 3) % 8), TestCard.condition(trailer));
        for (int sector : new int[] {0, 1, 31, 32, 39}) {
          compareWithSimulator(chip, sector, access);
        }
      }
    }
  }

  private static void compareWithSimulator(Chip chip, int sector, String access) {
    Rights rights = Rights.of(AccessBits.decode(Integer.parseInt(access, 16)).orElseThrow(), chip);
    CardSimulator card =
        new CardSimulator(TestCard.fourK().sector(sector, access).lines(), chip.toString());
    for (KeyType key : KeyType.values()) {
      assertThat(card.logIn(sector, key.name(), card.key(sector, key.name()))).isTrue();
      assertThat(rights.changeKeys().has(key)).isEqualTo(card.mayChangeKeys(sector));
      assertThat(rights.trailer(TrailerOperation.WRITE_KEY_B)).isEqualTo(rights.changeKeys());
      assertThat(rights.changeAccess().has(key)).isEqualTo(card.mayChangeAccess(sector));
      assertThat(rights.trailer(TrailerOperation.READ_KEY_B).has(key))
          .isEqualTo(card.readKeyB().isPresent());
      for (int block : Geometry.dataBlocks(sector)) {
        for (Operation operation : Operation.values()) {
          assertThat(rights.logins(block, operation).has(key))
              .isEqualTo(card.permits(block, operation.toString()));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NXP, C001, never",
    "CLONE, C001, A|B",
    "CLONE_DATA_ONLY, C001, A|B",
    "NXP, C011, B",
    "CLONE, C011, B"
  })
  void onACloneKeyAHasTheRightsOfAReadableKeyB(Chip chip, Condition trailer, String holders) {
    assertThat(Rights.of(AccessBits.of(Condition.C100, trailer), chip).holders(4, Operation.WRITE))
        .hasToString(holders);
  }

  @Test
  void largeSectorsHaveGroupsOfFive() {
    assertThat(Geometry.groupBlocks(32, 1)).containsExactly(133, 134, 135, 136, 137);
    assertThat(Geometry.groupBlocks(31, 2)).containsExactly(126);
    assertThat(Geometry.trailerBlock(39)).isEqualTo(255);
    assertThat(IntStream.of(127, 128, 143, 144, 255).map(Geometry::sectorOf))
        .containsExactly(31, 32, 32, 33, 39);
    assertThat(IntStream.range(124, 144).filter(Geometry::isTrailer)).containsExactly(127, 143);
  }

  @Test
  void keysCombineAsSets() {
    assertThat(Keys.A.or(Keys.B)).isEqualTo(Keys.BOTH);
    assertThat(Keys.BOTH.without(Keys.A)).isEqualTo(Keys.B);
    assertThat(Arrays.stream(Keys.values()).map(Keys::inWords))
        .containsExactly("no key", "key A", "key B", "either key");
  }
}
