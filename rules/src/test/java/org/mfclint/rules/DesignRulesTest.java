package org.mfclint.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mfclint.rules.Scenario.design;
import static org.mfclint.testing.TestCard.FACTORY_KEY;
import static org.mfclint.testing.TestCard.KEY_A;
import static org.mfclint.testing.TestCard.KEY_B;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mfclint.access.Chip;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

class DesignRulesTest extends ScenarioSuite {
  private static final String KEYS = "keyA: '${A}', keyB: '${B}', ";
  private static final String FAILED = "expectation-failed 1";
  private static final String UNPROVED = "expectation-unproved 1";
  private static final String MISMATCH = "design-mismatch 1";
  private static final String WANTED =
      design("keyA: '${SET}', keyB: '${B}', access: 787788, blocks: {4: {value: 0}, 5: {text: a}}");

  private static String expecting(String access, String entry) {
    return design(KEYS + "access: " + access + ", expect: [{" + entry + "}]");
  }

  private static TestCard issued() {
    return TestCard.mini()
        .closed()
        .trailer(1, KEY_A, "787788", KEY_B)
        .value(4, 900)
        .block(5, "61")
        .block(6, "FF");
  }

  @Override
  List<Scenario> scenarios() {
    String purse = "{data: [110, 100, 100], trailer: 011}";
    return List.of(
        Scenario.of(
            "a purse that does what it says",
            expecting(
                purse,
                "key: A, blocks: 4, can: [read, decrement], never: [write, increment,"
                    + " change-keys]")),
        Scenario.of(
            "a right that some blocks lack", expecting(purse, "key: B, can: increment"), FAILED),
        Scenario.of(
            "a trailer right that another key has",
            expecting("787788", "key: A, can: change-access"),
            FAILED),
        Scenario.of("keys under 101", expecting("878787", "key: B, can: change-keys"), FAILED),
        Scenario.of(
            "anyone, of secret keys", expecting("787788", "key: anyone, can: read"), FAILED),
        Scenario.of(
            "anyone, of a right that nobody has",
            expecting("878787", "key: anyone, can: write"),
            FAILED),
        Scenario.of(
            "key B on a factory trailer",
            design("keyA: diversified, expect: [{key: B, can: read}]"),
            FAILED,
            "key-b-auth 1"),
        Scenario.of(
                "the same",
                design("keyA: diversified, expect: [{key: B, can: read}]"),
                "key-b-auth 1")
            .on(Chip.CLONE),
        Scenario.of(
            "a never that one write breaks",
            design("keyA: diversified, access: {data: 010}, expect: [{key: A, never: write}]"),
            FAILED,
            "key-b-auth 1",
            "restriction-bypass 1"),
        Scenario.of(
            "a never that key B breaks at once",
            expecting(
                "{data: [010, 100, 010], trailer: 011}", "key: B, never: [write, change-keys]"),
            FAILED,
            FAILED),
        Scenario.of(
            "a never that other bits keep",
            expecting("787788", "key: A, blocks: 5, never: read"),
            FAILED),
        Scenario.of(
            "bits that have to suit two expectations",
            expecting("7F0788", "key: A, blocks: 4, can: decrement, never: write"),
            FAILED),
        Scenario.of(
            "a key that is reused",
            design("keyA: '${A}', keyB: '${A}', access: 787788, expect: [{key: A, never: write}]"),
            FAILED,
            "same-keys 1"),
        Scenario.of(
            "a never that a transfer breaks",
            expecting("08778F", "key: A, blocks: 4, never: increment"),
            FAILED),
        Scenario.of(
                "a never that a readable key B breaks",
                expecting("{data: 100, trailer: 010}", "key: A, never: write"),
                FAILED,
                "permanent-lock 1",
                "key-b-conflict 1",
                "key-b-as-data 1")
            .on(Chip.CLONE),
        Scenario.of(
            "anyone, of a factory sector",
            design("expect: [{key: anyone, never: read}]"),
            FAILED,
            "default-key 1",
            "key-b-auth 1"),
        Scenario.of(
            "anyone, of a public key A that other bits hold back",
            design(
                "keyB: '${B}', access: 7F0788, expect: [{key: anyone, can: read, never: write}]"),
            FAILED,
            "default-key 1"),
        Scenario.of(
            "anyone, of a public key B that keeps the sector",
            design(
                "keyA: '${A}', access: 787788, expect: [{key: anyone, can: write, never:"
                    + " change-access}]"),
            FAILED,
            "default-key 1"),
        Scenario.of(
            "a key B that another sector gives away",
            """
            card: mini
            sectors:
              1: {keyA: '${A}', keyB: '${B}', access: 787788, expect: [{key: anyone, never: write}, {key: B, can: write}]}
              2: {keyB: '${B}'}
              0,3-4: {keyA: diversified, keyB: diversified, access: 787788}
            """,
            FAILED,
            "default-key 2",
            "key-b-as-data 2",
            "exposed-key 2"),
        Scenario.of(
            "bits that suit anyone too, whatever other sectors expect",
            """
            card: mini
            sectors:
              1: {keyB: '${B}', access: 878787, expect: [{key: B, can: write}, {key: anyone, can: read, never: write}]}
              0,2-4: {keyA: diversified, keyB: diversified, access: 878787, expect: [{key: B, can: read}, {key: A, never: decrement}]}
            """,
            FAILED,
            "default-key 1"),
        Scenario.of(
            "invalid bits answer no expectation",
            expecting("000000", "key: A, can: read"),
            "invalid-access-bits 1",
            UNPROVED),
        Scenario.of(
            "unknown bits",
            expecting("'??????'", "key: A, never: write"),
            "unread-sector 1",
            UNPROVED),
        Scenario.of(
            "unknown bits behind secret keys",
            expecting("'??????'", "key: anyone, never: write"),
            "unread-sector 1"),
        Scenario.of(
            "a key with a gap",
            design(
                "keyA: '3C91E6D204??', keyB: '${B}', access: 787788, expect: [{key: anyone, never:"
                    + " read}, {key: anyone, can: read}]"),
            "masked-key 1",
            UNPROVED,
            UNPROVED),
        Scenario.of(
            "a gap that cannot help",
            design(
                "keyA: '3C91E6D204??', keyB: '${B}', access: 787788, expect: [{key: anyone, never:"
                    + " write}]"),
            "masked-key 1"),
        Scenario.of(
            "a readable block that may hold a key",
            design(
                KEYS
                    + "access: 787788, blocks: {5: {hex: '"
                    + "?".repeat(32)
                    + "'}}, expect: [{key: A, never: write}]"),
            UNPROVED),
        Scenario.of(
            "text that a transfer may overwrite",
            design(
                KEYS
                    + "access: {data: [110, 000, 100], trailer: 011}, blocks: {4: {text: a}},"
                    + " expect: [{key: A, blocks: 4, never: [write, modify]}]"),
            UNPROVED,
            UNPROVED),
        Scenario.of(
            "text, and no value to transfer",
            design(
                KEYS
                    + "access: "
                    + purse
                    + ", blocks: {4: {text: a}}, expect: [{key: A, blocks: 4, never: [write,"
                    + " modify]}]")),
        Scenario.of(
            "a decrement modifies", expecting(purse, "key: A, blocks: 4, never: modify"), FAILED),
        Scenario.of("a reader does not", expecting("787788", "key: A, never: modify")),
        Scenario.of(
            "a key that is read from a block",
            design(
                "keyA: '${A}', keyB: "
                    + KEY_B
                    + ", access: 787788, blocks: {4: {text: "
                    + KEY_B
                    + "}}, expect: [{key: A, never: write}]"),
            FAILED,
            "exposed-key 1"),
        Scenario.of(
                "a dump whose keys break the design",
                issued().trailer(1, KEY_A, "787788", KEY_A),
                FAILED,
                "same-keys 1")
            .against(expecting("787788", "key: A, never: write")),
        Scenario.of("a dump that lacks a key", issued().block(7, "000000000000"), "masked-key 1")
            .against(expecting("787788", "key: A, never: write")),
        Scenario.of(
            "block 0, unless it is named",
            "card: mini\n"
                + "sectors:\n"
                + "  0-4: {keyA: diversified, keyB: diversified, access: 787788, expect: [{key: B,"
                + " can: write}, {key: B, blocks: 0, can: write}]}",
            "expectation-failed 0"),
        Scenario.of(
            "a waiver that is used", design(KEYS + "access: 078F0F, waive: {frozen-sector: why}")),
        Scenario.of(
            "a waiver that is not",
            design(KEYS + "access: 787788, waive: {frozen-sector: why}"),
            "unused-waiver 1"),
        Scenario.of(
            "one for the whole card",
            "waive: {bad-bcc: why, shared-key: not checked here}\n" + WANTED,
            "unused-waiver"),
        Scenario.of("a card as designed", issued()).against(WANTED),
        Scenario.of(
                "other access bytes and user byte",
                issued().trailer(1, KEY_A, "7F078801", KEY_B),
                MISMATCH,
                MISMATCH)
            .against(WANTED),
        Scenario.of("another key A", issued().block(7, "E5A3082F6D94"), MISMATCH).against(WANTED),
        Scenario.of(
                "a diversified key that is well known",
                issued().block(11, FACTORY_KEY),
                "design-mismatch 2",
                "default-key 2")
            .against(WANTED),
        Scenario.of(
                "other text, and no value",
                issued().block(4, "0".repeat(32)).block(5, "62"),
                MISMATCH,
                MISMATCH,
                "invalid-value-block 1")
            .against(WANTED),
        Scenario.of(
                "a key A whose one known byte differs",
                Scenario.edited(issued(), 7, 0, "11----------"),
                MISMATCH,
                "masked-key 1")
            .against(WANTED),
        Scenario.of("another UID", issued(), "design-mismatch 0")
            .against(
                "card: mini\n"
                    + "sectors:\n"
                    + "  0: {keyA: diversified, keyB: diversified, access: 787788, blocks: {0:"
                    + " {hex: 11223344440904000000000000000000}}}\n"
                    + "  1-4: {keyA: diversified, keyB: diversified, access: 787788}"),
        Scenario.of("another size", issued(), "design-mismatch")
            .against(WANTED.replace("mini", "1k")),
        Scenario.of("the design's waivers and storage", issued().trailer(1, KEY_A, "FF0780", KEY_B))
            .against(
                design("keyA: '${SET}', keyB: {data: " + KEY_B + "}, waive: {key-b-auth: why}")));
  }

  @Test
  void whatIsUnknownIsUnverifiedAndNotEqual() throws InputException {
    Verdict verdict =
        Scenario.of("", Scenario.edited(issued().block(7, "000000000000"), 5, 2, "--"))
            .against(WANTED)
            .lint(Preset.PREFLIGHT);
    assertThat(Lint.names(verdict.findings())).containsExactly("masked-key 1");
    assertThat(verdict.unverified())
        .containsExactly("key A of sector 1", "key B (${B} is not set) of sector 1", "block 5");
  }

  @Test
  void aBackdoorLeavesNeverReadUnproved() throws InputException {
    Verdict verdict =
        Scenario.of("", TestCard.oneK().closed().block(0, "5A17C03EB3 080400 03 010203040506 90"))
            .against(
                "sectors: {1: {keyA: diversified, keyB: diversified, access: 787788, expect: [{key:"
                    + " anyone, never: [read, write]}]}, '0,2-15': {keyA: diversified, keyB:"
                    + " diversified, access: 787788}}")
            .lint(Preset.PREFLIGHT);
    assertThat(verdict.errors())
        .singleElement()
        .satisfies(finding -> assertThat(finding.message().consequence()).contains("FM11RF08S"));
  }

  @Test
  void whatADumpLacksForAProofIsUnverified() throws InputException {
    Verdict verdict =
        Scenario.of("", issued().block(7, "000000000000"))
            .against(expecting("787788", "key: A, never: write"))
            .lint(Preset.PREFLIGHT);
    assertThat(verdict.unverified()).contains("expectations of sector 1");
  }
}
