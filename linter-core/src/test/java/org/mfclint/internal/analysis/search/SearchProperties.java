package org.mfclint.internal.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Holder;
import org.mfclint.testing.TestCard;

class SearchProperties {
  private static final int SECTORS = 3;
  private static final List<String> KEYS =
      List.of(TestCard.FACTORY_KEY, TestCard.KEY_A, TestCard.KEY_B, "71D04B9E26C8", "E5A3082F6D94");

  private record Scene(TestCard card, Chip chip, Holder holder, int block) {
    static Scene of(Random random) {
      TestCard card = TestCard.mini().closed();
      for (int sector = 0; sector < SECTORS; sector++) {
        card.trailer(
            sector,
            KEYS.get(random.nextInt(KEYS.size())),
            TestCard.randomAccess(random),
            KEYS.get(random.nextInt(KEYS.size())));
      }
      int block = 4 + random.nextInt(3);
      card.value(1 + random.nextInt(2), random.nextInt(200))
          .value(8 + random.nextInt(3), random.nextInt(200))
          .value(block, 100);
      return new Scene(
          card, Chip.values()[random.nextInt(3)], Holder.values()[random.nextInt(3)], block);
    }

    Optional<List<CardCommand>> shortest(Ability ability) {
      Card model = Cards.of(card);
      return new Search(model, chip, Key::isWellKnown)
          .shortest((Sector.Valid) model.sector(1), holder, ability, block);
    }

    Player player() {
      return new Player(card, chip, holder, block);
    }
  }

  @Property(seed = "1", tries = 3000)
  void everySequenceReplaysAndReachesItsGoalAtItsLastCommand(@ForAll Random random) {
    Scene scene = Scene.of(random);
    for (Ability ability : Ability.values()) {
      Player player = scene.player();
      for (CardCommand command : scene.shortest(ability).orElse(List.of())) {
        assertThat(player.achieved()).doesNotContain(ability);
        assertThat(player.send(command)).as("%s for %s", command, ability).isTrue();
      }
      assertThat(player.achieved().contains(ability))
          .isEqualTo(scene.shortest(ability).isPresent());
    }
  }

  @Test
  void randomCommandsNeverBreakANeverThatHolds() {
    Random random = new Random(2);
    int reachable = 0;
    int reached = 0;
    for (int tries = 0; tries < 400; tries++) {
      Scene scene = Scene.of(random);
      Player player = scene.player();
      player.sendAtRandom(random, SECTORS, 1500);
      List<Ability> possible =
          Arrays.stream(Ability.values())
              .filter(ability -> scene.shortest(ability).isPresent())
              .toList();
      assertThat(player.achieved()).isSubsetOf(possible);
      reachable += possible.size();
      reached += player.achieved().size();
    }
    // Walks that found little would prove little.
    assertThat(reached).isGreaterThan(reachable * 9 / 10);
  }
}
