package org.mfclint.rules;

import static org.mfclint.rules.Scenario.closed;
import static org.mfclint.testing.TestCard.FACTORY_KEY;
import static org.mfclint.testing.TestCard.KEY_A;
import static org.mfclint.testing.TestCard.KEY_B;
import static org.mfclint.testing.TestCard.access;

import java.util.Arrays;
import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.testing.TestCard;

class AccessRulesTest extends ScenarioSuite {
  private static final String INVALID = "invalid-access-bits 1";

  private static TestCard hidden(String access) {
    return closed().sector(1, access);
  }

  private static TestCard readable(int sector, String... conditions) {
    return closed().trailer(sector, KEY_A, access(conditions), FACTORY_KEY);
  }

  @Override
  List<Scenario> scenarios() {
    return List.of(
        Scenario.of(
            "two known bytes that disagree",
            Scenario.edited(Scenario.closed(), 7, 12, "7887--"),
            "invalid-access-bits 1"),
        Scenario.of(
            "two known bytes that agree",
            Scenario.edited(Scenario.closed(), 7, 12, "7877--"),
            "unread-sector 1"),
        Scenario.of("a closed card", closed()),
        Scenario.of("read-only but reversible", hidden("878787")),
        Scenario.of("the first byte dropped", hidden("078069B8"), INVALID),
        Scenario.of("the middle byte dropped", hidden("FF8040B8"), INVALID),
        Scenario.of("the last byte dropped", hidden("DD2769B8"), INVALID),
        Scenario.of("a byte too many", hidden("00FF0780"), INVALID),
        Scenario.of("three bytes reversed", hidden("8007FF69"), INVALID),
        Scenario.of("four bytes reversed", hidden("698F7708"), INVALID),
        Scenario.of("one digit off a frozen value", hidden("078F0E"), INVALID),
        Scenario.of("one digit off, at the front", hidden("F87788"), INVALID),
        Scenario.of("two bits off a value without a name", hidden("5D2789"), INVALID),
        Scenario.of("four bits off", hidden("5D2785"), INVALID),
        Scenario.of("data over the trailer", hidden("BBBBCC"), INVALID),
        Scenario.of("zeros for access bytes", hidden("00000000"), INVALID),
        Scenario.of(
            "FF for access bytes",
            "+Sector: 0\n"
                + String.join("\n", TestCard.mini().sector(0, "FFFFFF").lines().subList(0, 4)),
            "invalid-access-bits 0",
            "unread-sector 1",
            "unread-sector 2",
            "unread-sector 3",
            "unread-sector 4"),
        Scenario.of("suicide", hidden("00F0FF"), "suicide-sector 1"),
        Scenario.of(
            "suicide by a readable key B",
            readable(1, "011", "011", "101", "010"),
            "suicide-sector 1",
            "key-b-conflict 1"),
        Scenario.of(
                "the same",
                readable(1, "011", "011", "101", "010"),
                "permanent-lock 1",
                "key-b-conflict 1")
            .on(Chip.CLONE),
        Scenario.of("frozen", hidden("078F0F"), "frozen-sector 1"),
        Scenario.of(
            "frozen, since block 0 cannot be written",
            closed().sector(0, access("000", "111", "010", "110")),
            "frozen-sector 0",
            "dead-block 0"),
        Scenario.of(
            "locked but spendable",
            hidden(access("010", "010", "001", "100")).value(6, 1),
            "permanent-lock 1"),
        Scenario.of(
            "locked and open",
            readable(1, "000", "000", "000", "000"),
            "permanent-lock 1",
            "key-b-auth 1"),
        Scenario.of(
            "a dead group in a large sector",
            TestCard.fourK().closed().sector(32, access("100", "111", "100", "011")),
            "dead-block 32"),
        Scenario.of(
            "a purse under the factory trailer",
            closed().trailer(1, KEY_A, "DD2782", KEY_B),
            "key-b-conflict 1",
            "key-b-as-data 1"),
        Scenario.of(
            "a conflict beside a dead block",
            readable(1, "100", "111", "000", "001"),
            "key-b-conflict 1",
            "dead-block 1"),
        Scenario.of(
            "block 0 has no write right to lose",
            readable(0, "100", "000", "000", "001"),
            "key-b-auth 0"),
        Scenario.of(
            "block 0 has a read right to lose",
            readable(0, "101", "000", "000", "001"),
            "key-b-conflict 0"),
        Scenario.of(
                "a readable key B of zeros",
                closed().trailer(1, KEY_A, "FF0780", "000000000000"),
                "key-b-auth 1")
            .on(Chip.CLONE_DATA_ONLY),
        Scenario.of(
            "a readable key B that is unknown",
            Scenario.edited(hidden("FF0780"), 7, 20, "------------"),
            "key-b-auth 1"),
        Scenario.of(
            "key B declared as data",
            Scenario.design("keyA: diversified, keyB: {data: " + KEY_B + "}"),
            "key-b-auth 1"),
        Scenario.of(
            "a named key B that is readable",
            Scenario.design("keyA: diversified, keyB: '${B}'"),
            "key-b-as-data 1"),
        Scenario.of(
            "read-only in name",
            readable(1, "000", "010", "000", "001"),
            "restriction-bypass 1",
            "key-b-auth 1"),
        Scenario.of(
            "an unread sector", Scenario.edited(closed(), 7, 0, "-".repeat(32)), "unread-sector 1"),
        Scenario.of("a padded dump", Arrays.copyOf(closed().bytes(), 4096), "padded-dump"),
        Scenario.of("hidden maker sectors", Arrays.copyOf(closed().bytes(), 1152)));
  }
}
