package org.mfclint.internal.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Expectation;
import org.mfclint.internal.model.Holder;
import org.mfclint.internal.model.Rewriter;
import org.mfclint.source.Location;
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
      if (random.nextInt(3) == 0) {
        int copy = List.of(1, 2, 8, 9, 10).get(random.nextInt(5));
        card.block(
            copy, "00".repeat(random.nextInt(11)) + KEYS.get(1 + random.nextInt(KEYS.size() - 1)));
      }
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

  /**
   * Hides some access bytes, keys and blocks of a scene. The scene itself is one way to fill them.
   */
  private static List<String> withGaps(Scene scene, Random random) {
    List<String> lines = new ArrayList<>(scene.card().lines());
    for (int gaps = 1 + random.nextInt(2); gaps > 0; gaps--) {
      int sector = random.nextInt(SECTORS);
      int[] span =
          List.of(
                  new int[] {12, 18},
                  new int[] {0, 12},
                  new int[] {20, 32},
                  new int[] {10, 12},
                  new int[] {0, 32})
              .get(random.nextInt(5));
      int block = span[1] - span[0] == 32 ? 4 * sector + 1 + random.nextInt(2) : 4 * sector + 3;
      lines.set(
          block,
          new StringBuilder(lines.get(block))
              .replace(span[0], span[1], "?".repeat(span[1] - span[0]))
              .toString());
    }
    return lines;
  }

  @Test
  void whatHoldsOverGapsHoldsHoweverTheyAreFilled() {
    Random random = new Random(13);
    Map<Proof.Result, Integer> results = new EnumMap<>(Proof.Result.class);
    for (int tries = 0; tries < 1500; tries++) {
      Scene scene = Scene.of(random);
      Player player = scene.player();
      player.sendAtRandom(random, SECTORS, 300);
      Card card = Cards.of(withGaps(scene, random));
      List<Expectation> nevers =
          Arrays.stream(Ability.values())
              .map(
                  ability ->
                      new Expectation(
                          1,
                          scene.holder(),
                          ability,
                          List.of(ability.concernsTrailer() ? 7 : scene.block()),
                          false,
                          Location.NOWHERE))
              .toList();
      Design design =
          new Design(
              card,
              Optional.empty(),
              nevers,
              List.of(),
              Set.of(),
              Set.of(),
              Set.of(),
              Set.of(),
              (block, index) -> Location.NOWHERE,
              Rewriter.NONE,
              Map.of());
      for (Proof proof : Prover.prove(design, design, scene.chip(), Key::isWellKnown)) {
        Ability ability = proof.expected().ability();
        results.merge(proof.result(), 1, Integer::sum);
        if (proof.result() == Proof.Result.HOLDS) {
          assertThat(player.achieved()).as("try %d", tries).doesNotContain(ability);
          assertThat(scene.shortest(ability)).as("try %d, %s", tries, ability).isEmpty();
        } else if (proof.result() == Proof.Result.BROKEN) {
          assertThat(scene.shortest(ability)).as("try %d, %s", tries, ability).isPresent();
        }
      }
    }
    assertThat(List.of(Proof.Result.HOLDS, Proof.Result.BROKEN, Proof.Result.LACKS_BYTES))
        .allMatch(result -> results.getOrDefault(result, 0) > 500);
  }
}
