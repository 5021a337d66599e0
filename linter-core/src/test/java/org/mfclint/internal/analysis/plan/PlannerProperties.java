package org.mfclint.internal.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Dump;
import org.mfclint.testing.CardSimulator;
import org.mfclint.testing.TestCard;

class PlannerProperties {
  private static final int CONDITIONS = 8;

  @Property(seed = "3", tries = 600)
  void aPlanIsPermittedAtEveryStepAndEndsAtTheTarget(
      @ForAll Random random, @ForAll Chip chip, @ForAll boolean twoStep) {
    TestCard current = TestCard.fourK();
    TestCard target = TestCard.fourK();
    for (int sector : new int[] {0, 1, 32}) {
      // Zeros that no key can read are written again, which the replay would call needless.
      for (int block = Math.max(1, TestCard.firstBlock(sector));
          block < TestCard.trailerBlock(sector);
          block++) {
        current.value(block, 7);
        target.value(block, 7);
      }
      String unlocked = List.of("001", "011", "101").get(random.nextInt(3));
      current.sector(
          sector,
          TestCard.access(condition(random), condition(random), condition(random), unlocked));
      target.sector(sector, TestCard.randomAccess(random) + (random.nextBoolean() ? "69" : "00"));
      if (random.nextBoolean()) {
        target.block(TestCard.trailerBlock(sector), TestCard.randomHex(random, 6));
      }
      for (int block = TestCard.firstBlock(sector);
          block < TestCard.trailerBlock(sector);
          block += 1 + random.nextInt(3)) {
        (random.nextBoolean() ? target : current).block(block, TestCard.randomHex(random, 16));
      }
    }
    Plan plan =
        Planner.plan(Cards.of(current), Dump.of(Cards.of(target)), chip, PlanOptions.of(twoStep));
    assertThat(plan.obstacles()).isEmpty();
    Replay.assertReaches(plan, current.lines(), target.lines(), chip, twoStep);
  }

  @Property(seed = "4", tries = 400)
  void aFactoryCardNeverNeedsAReadableKeyB(
      @ForAll Random random, @ForAll Chip chip, @ForAll boolean twoStep) {
    TestCard target =
        TestCard.mini().sector(1, TestCard.randomAccess(random)).value(4, 1).value(6, 2);
    Plan plan =
        Planner.plan(
            Card.factory(CardType.MINI), Dump.of(Cards.of(target)), chip, PlanOptions.of(twoStep));
    Replay.assertReaches(plan, TestCard.mini().lines(), target.lines(), Chip.NXP, twoStep);
  }

  @Property(seed = "5", tries = 300)
  void aMagicOrPartialPlanWritesItsSectorsAndNoOthers(
      @ForAll Random random, @ForAll PlanOptions.Magic magic) {
    boolean gen1a = magic == PlanOptions.Magic.GEN1A;
    TestCard current = gen1a ? TestCard.mini().sector(1, "078F0F") : TestCard.mini();
    TestCard target = TestCard.mini().block(0, "1122334444");
    for (int sector = 0; sector < target.sectors(); sector++) {
      target.sector(sector, TestCard.randomAccess(random)).value(4 * sector + 1, sector);
    }
    int unknown = random.nextInt(5);
    int unwanted = random.nextInt(5);
    Set<Integer> sectors =
        IntStream.range(0, 5)
            .filter(sector -> sector != unwanted)
            .boxed()
            .collect(Collectors.toSet());
    Plan plan =
        Planner.plan(
            Cards.of(current),
            Dump.of(Cards.edited(target, 4 * unknown + 3, "??")),
            Chip.NXP,
            new PlanOptions(false, sectors, true, Optional.of(magic)));
    assertThat(plan.leftOut()).containsOnly(unknown, unwanted);
    CardSimulator card = new CardSimulator(current.lines(), "nxp").asGen2();
    for (Step step : plan.steps()) {
      assertThat(step.auth().isEmpty()).isEqualTo(gen1a);
      if (gen1a) {
        card.writeThroughBackdoor(step.block(), step.data().hex());
      } else {
        assertThat(
                card.logIn(
                        step.block() / 4,
                        step.auth().orElseThrow().name(),
                        step.key().bytes().hex())
                    && card.write(step.block(), step.data().hex()))
            .isTrue();
      }
    }
    for (int block = 0; block < 20; block++) {
      assertThat(card.blocks().get(block))
          .isEqualTo((plan.leftOut().contains(block / 4) ? current : target).lines().get(block));
    }
  }

  private static String condition(Random random) {
    return TestCard.condition(random.nextInt(CONDITIONS));
  }

  /** A sector with one data condition, old or new keys, and old or new data. */
  private record Setup(int data, int trailer, boolean newKeys, boolean newData) {
    static List<Setup> all() {
      return IntStream.range(0, 256)
          .mapToObj(n -> new Setup(n & 7, n >> 3 & 7, (n & 64) != 0, (n & 128) != 0))
          .toList();
    }

    TestCard card() {
      String groups = TestCard.condition(data);
      String access = TestCard.access(groups, groups, groups, TestCard.condition(trailer));
      return TestCard.mini()
          .trailer(
              1,
              newKeys ? "71D04B9E26C8" : TestCard.KEY_A,
              access,
              newKeys ? "E5A3082F6D94" : TestCard.KEY_B)
          .value(4, newData ? 2 : 1)
          .value(5, 1)
          .value(6, 1);
    }
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void impossibleAgreesWithAnExhaustiveSearch(Chip chip) {
    Map<Setup, List<String>> cards =
        Setup.all().stream()
            .collect(Collectors.toMap(setup -> setup, setup -> setup.card().lines()));
    Map<Setup, Card> models =
        Setup.all().stream()
            .collect(Collectors.toMap(setup -> setup, setup -> Cards.of(cards.get(setup))));
    Map<Setup, Set<Setup>> oneWrite = oneWriteAway(cards, chip);
    int impossible = 0;
    for (Setup start : Setup.all().subList(0, CONDITIONS * CONDITIONS)) {
      Set<Setup> reachable = new HashSet<>(Set.of(start));
      for (Deque<Setup> open = new ArrayDeque<>(reachable); !open.isEmpty(); ) {
        oneWrite.get(open.remove()).stream().filter(reachable::add).forEach(open::add);
      }
      for (Setup end : Setup.all()) {
        boolean twoStep = (start.data() + end.data()) % 2 == 0;
        Plan plan =
            Planner.plan(
                models.get(start), Dump.of(models.get(end)), chip, PlanOptions.of(twoStep));
        assertThat(plan.isPossible()).as("%s to %s", start, end).isEqualTo(reachable.contains(end));
        if (plan.isPossible()) {
          Replay.assertReaches(plan, cards.get(start), cards.get(end), chip, twoStep);
        } else {
          impossible++;
        }
      }
    }
    assertThat(impossible).isPositive();
  }

  private static Map<Setup, Set<Setup>> oneWriteAway(Map<Setup, List<String>> cards, Chip chip) {
    Map<String, Setup> bySector = new HashMap<>();
    cards.forEach((setup, lines) -> bySector.put(lines.get(4) + lines.get(7), setup));
    Map<Setup, Set<Setup>> results = new HashMap<>();
    cards.forEach(
        (setup, lines) -> {
          Set<Setup> next = new HashSet<>();
          for (List<String> other : cards.values()) {
            for (int block : new int[] {4, 7}) {
              for (String key : List.of("A", "B")) {
                CardSimulator card = new CardSimulator(lines, chip.toString());
                if (card.logIn(1, key, card.key(1, key)) && card.write(block, other.get(block))) {
                  next.add(bySector.get(card.blocks().get(4) + card.blocks().get(7)));
                }
              }
            }
          }
          results.put(setup, next);
        });
    return results;
  }
}
