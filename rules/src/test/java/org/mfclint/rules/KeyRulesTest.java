package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mfclint.rules.Scenario.closed;
import static org.mfclint.testing.TestCard.FACTORY_KEY;
import static org.mfclint.testing.TestCard.KEY_A;
import static org.mfclint.testing.TestCard.KEY_B;

import java.util.HexFormat;
import java.util.List;
import org.mfclint.testing.TestCard;

class KeyRulesTest extends ScenarioSuite {
  private static final String ZEROS = "000000000000";
  private static final String MAD_KEY = "A0A1A2A3A4A5";
  private static final String NDEF_KEY = "D3F7D3F7D3F7";

  private static TestCard keys(String keyA, String keyB) {
    return closed().trailer(1, keyA, "787788", keyB);
  }

  @Override
  List<Scenario> scenarios() {
    return List.of(
        Scenario.of("both keys masked", keys(ZEROS, ZEROS), "masked-key 1"),
        Scenario.of(
            "one key masked and one unknown",
            Scenario.edited(keys(ZEROS, KEY_B), 7, 30, "--"),
            "masked-key 1"),
        Scenario.of("key B masked", keys(KEY_A, ZEROS), "masked-key 1"),
        Scenario.of(
            "an erased trailer",
            closed().block(7, "0".repeat(32)),
            "invalid-access-bits 1",
            "masked-key 1"),
        Scenario.of(
            "a design's zero key is a real one",
            Scenario.design("keyA: " + ZEROS + ", keyB: diversified, access: 787788"),
            "default-key 1"),
        Scenario.of(
            "two factory keys, which are not same-keys too",
            keys(FACTORY_KEY, FACTORY_KEY),
            "default-key 1"),
        Scenario.of(
            "a pattern that can never change",
            closed().trailer(1, "112233445566", "078F0F", KEY_B),
            "default-key 1",
            "frozen-sector 1"),
        Scenario.of(
            "six equal bytes under 101",
            closed().trailer(1, KEY_A, "878787", "777777777777"),
            "default-key 1"),
        Scenario.of(
            "a listed key, which is not key-reuse too",
            keys("71D04B9E26C8", KEY_B).trailer(2, "71D04B9E26C8", "787788", KEY_A),
            "default-key 1",
            "default-key 2"),
        Scenario.of(
            "public keys without a directory",
            keys(NDEF_KEY, KEY_B).trailer(0, MAD_KEY, "787788", KEY_A),
            "default-key 0",
            "default-key 1"),
        Scenario.of(
            "the NDEF key where the directory is unread",
            Scenario.edited(keys(NDEF_KEY, KEY_B), 1, 0, "--")),
        Scenario.of(
            "public keys in the wrong sectors",
            ContentRulesTest.tag()
                .trailer(5, MAD_KEY, "787788", KEY_A)
                .trailer(6, NDEF_KEY, "787788", KEY_B),
            "default-key 5",
            "default-key 6"),
        Scenario.of(
            "a key that cracking tools try first", keys("4D3A99C351DD", KEY_B), "default-key 1"),
        Scenario.of("the same keys", keys(KEY_A, KEY_A), "same-keys 1"),
        Scenario.of(
            "the same by name and by value",
            Scenario.design("keyA: '${SET}', keyB: " + KEY_A + ", access: 787788"),
            "same-keys 1"),
        Scenario.of(
            "a readable key B equal to key A",
            closed().trailer(1, KEY_A, "FF0780", KEY_A),
            "key-b-as-data 1"),
        Scenario.of(
            "keys that guard several sectors",
            keys(KEY_A, KEY_B)
                .trailer(2, KEY_B, "787788", "E5A3082F6D94")
                .trailer(15, "E5A3082F6D95", "787788", KEY_A),
            "key-reuse 1",
            "key-reuse 2",
            "key-reuse 15"),
        Scenario.of(
            "a readable key B guards nothing",
            keys(KEY_A, KEY_B).trailer(2, "E5A3082F6D94", "FF0780", KEY_B),
            "key-b-as-data 2",
            "exposed-key 2"),
        Scenario.of(
            "a key in the data", keys(KEY_A, KEY_B).block(9, "0102" + KEY_B), "exposed-key 2"),
        Scenario.of(
            "a key across a trailer",
            keys(KEY_A, KEY_B)
                .block(10, "00".repeat(13) + KEY_B.substring(0, 6))
                .block(12, KEY_B.substring(6)),
            "exposed-key 2"),
        Scenario.of(
            "a key as text",
            keys(KEY_A, KEY_B).block(5, HexFormat.of().formatHex(KEY_A.getBytes(UTF_8))),
            "exposed-key 1"),
        Scenario.of(
            "five bytes of a key, and a public key",
            keys(KEY_A, KEY_B).block(5, "01" + KEY_B.substring(2) + MAD_KEY)),
        Scenario.of(
            "storage that is repeated in the data",
            closed().trailer(1, KEY_A, "FF0780", KEY_B).block(5, KEY_B),
            "key-b-as-data 1"));
  }
}
