package org.mfclint.internal.read.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.Cards;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.internal.content.NdefRecord;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;
import org.mfclint.testing.SavedAs;
import org.mfclint.testing.TestCard;

class DesignReaderTest {
  private static final String DESIGN =
      """
      x-keys: &keys {keyA: 001122334401, keyB: 123456E78901}
      x-bits: &bits {access: {data: 010, trailer: 110}, userByte: 01}
      sectors:
        1:
          access: 0x78:77-88
          <<: [*keys, *bits]
          blocks:
            4: {value: 1234567, address: 17}
            5: {text: 0010 and on into block 6}
        0,2-3:
          access:
            data: [{read: A|B, write: B}, 110, 000]
            trailer: {writeKeys: B, writeAccess: B}
      """;

  private static Card sector(String fields) throws InputException {
    return Cards.read("sectors:\n  1: {" + fields + "}").card();
  }

  @ParameterizedTest
  @EnumSource(SavedAs.class)
  void aDesignReadsTheSameHoweverItIsSaved(SavedAs way) throws InputException {
    Card card = Cards.read(way.encode(DESIGN)).card();
    assertThat(card.block(7).hex()).isEqualTo("001122334401" + "78778801" + "123456E78901");
    assertThat(card.block(4).hex()).isEqualTo("87D612007829EDFF87D6120011EE11EE");
    assertThat(new String(card.memory().slice(80, 32).withUnknownAsZero(), UTF_8))
        .isEqualTo("0010 and on into block 6" + "\0".repeat(8));
    assertThat(card.block(15).hex())
        .isEqualTo("FFFFFFFFFFFF" + TestCard.access("100", "110", "000", "011") + "69FFFFFFFFFFFF");
    assertThat(card.block(19).hex()).isEqualTo("FFFFFFFFFFFFFF078069FFFFFFFFFFFF");
  }

  @Test
  void placesAreThoseOfTheFields() throws InputException {
    SourceMap source = Cards.read(DESIGN).source();
    assertThat(source.locate(7, 6)).isEqualTo(Location.inText(5, 13, 10));
    assertThat(source.locate(7, 0)).isEqualTo(Location.inText(1, 22, 12));
    assertThat(source.locate(11, 0)).isEqualTo(Location.inText(10, 3, 0));
    assertThat(source.locate(19, 0)).isEqualTo(Location.inText(3, 1, 0));
  }

  @Test
  void keysComeFromTheEnvironmentOrStayNames() throws InputException {
    Sector named = sector("keyA: '${SET}', keyB: '${EMPTY}'").sector(1);
    assertThat(named.key(KeyType.A).bytes().hex()).isEqualTo(TestCard.KEY_A);
    assertThat(named.key(KeyType.B).hasValue()).isFalse();
    assertThat(named.key(KeyType.B)).hasToString("${EMPTY}");
    assertThat(sector("keyA: 000000000000").sector(1).key(KeyType.A).isWellKnown()).isTrue();
  }

  @Test
  void ndefMakesTheTlvTheDirectoryAndItsCrc() throws InputException {
    Card card = Cards.read("sectors:\n  1-15: {ndef: {uri: 'https://www.a.b'}}").card();
    assertThat(card.memory().slice(16, 64).hex())
        .isEqualTo(
            "1401"
                + "03E1".repeat(15)
                + "A0A1A2A3A4A5787788C1FFFFFFFFFFFF"
                + "0308D101045502612E62FE0000000000");
    assertThat(card.block(63).hex()).startsWith("D3F7D3F7D3F77F078840");
    assertThat(sector("access: 0F078F, ndef: {text: Hi}").block(7).hex())
        .startsWith("D3F7D3F7D3F70F078F43");
  }

  @Test
  void aLongMessagePassesOverSector16() throws InputException {
    String text = "é".repeat(200);
    Card card =
        Cards.read(
                "card: 4k\nsectors:\n  14-23: {ndef: {text: "
                    + text
                    + ", language: fr}}\n  39: {aid: 4801}")
            .card();
    assertThat(NdefRecord.on(card, KeyMask.HIDE.on(card)::hides))
        .containsExactly(new NdefRecord("text", text));
    assertThat(card.block(3).at(9)).isEqualTo(0xC2);
    assertThat(card.block(66).hex()).endsWith("0148");
  }

  @Test
  void allErrorsComeAtOnce() {
    String design = "crad: 1k\nsectors:\n  1: {acess: 0, keyA: 12}\n  1: {}\n  16: {}\n";
    assertThat(Cards.refusal(design).problems())
        .extracting(
            problem -> problem.at().line() + ":" + problem.at().column() + " " + problem.text())
        .containsExactly(
            "1:1 unknown field `crad` in a design; did you mean `card`?",
            "3:7 unknown field `acess` in a sector; did you mean `access`?",
            "3:23 `keyA` has 1 byte (2 hex digits); a key is 12 hex digits, ${NAME} or diversified",
            "4:3 `1` is given twice; remove it here or on line 3",
            "5:3 sector 16 is beyond a 1K card; its last sector is 15; for a larger card, write"
                + " `card: 4k`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          1-4: {}, 4: {} => sector 4 is given twice
          4-1: {} => not a sector number or a rising range
          1: {access: 78 77 88 11 00} => has 5 bytes
          1: {access: 7 8 77 88} => not hex in whole bytes
          1: {access: 78778869, userByte: 01} => given on line 1 already
          1: {access: {data: [110, 100]}} => has 2 conditions
          1: {access: {data: 10}} => `10` is not a condition
          1: {access: {data: {read: A}}} => no condition gives these rights; the nearest: 010
          1: {access: {data: {read: C}}} => names no keys
          1: {access: 787788, keyB: {data: 8A5F20C7D913}} => does not let it be read
          1: {keyA: "${BAD}"} => BAD does not hold a key
          1: {keyA: ${SET}} => needs quotes
          1: {keyA: } => needs a single value
          1: {keyB: {0x8A, 0x5F, 0x20}} => a value without a field in `keyB`
          1: {expect: [{key: A, blocks: 4,5, can: read}]} => put a list in [brackets]
          1: {userByte:69} => put a space after the colon
          1: {keyA: *nowhere} => no anchor is named
          1: {blocks: {0: {value: 1}}} => block 0 is outside sector 1; block numbers are absolute: use blocks 4–6
          1: {blocks: {7: {value: 1}}} => is the trailer
          1: {blocks: {4: {value: 2147483648}}} => not a whole number in range
          1: {blocks: {4: {value: 1, text: a}}} => exactly one kind
          1: {blocks: {4: {hex: 00}}} => give whole blocks
          1: {blocks: {6: {text: seventeen letters}}} => run into the trailer
          1: {blocks: {4: {text: seventeen letters}, 5: {value: 1}}} => block 5 is filled
          1: {expect: [{can: read}]} => needs a key
          1: {expect: [{key: A}]} => expects nothing
          1: {expect: [{key: A, can: reed}]} => did you mean `read`?
          1: {expect: [{key: A, can: read, never: read}]} => given twice
          1: {expect: [{key: A, blocks: [], can: read}]} => names no block
          1: {waive: {frozen-sector: }} => needs a reason
          1: {waive: {frozen: why}} => unknown rule `frozen`
          0: {aid: 4801} => hold the directory
          1: {aid: 03E1} => write E103
          0: {userByte: 69}, 1: {aid: 4801} => use C1
          "1,3": {ndef: {text: a}} => have to follow each other
          1: {ndef: {text: this is more than three blocks of text can hold}} => needs 56 bytes, and its sectors hold 48
          """)
  void nothingIsGuessedOrPadded(String sectors, String error) {
    InputException refusal = Cards.refusal("sectors: {" + sectors + "}");
    assertThat(refusal).hasMessageContaining(error);
    assertThat(refusal.problems()).hasSize(1);
    assertThat(refusal.isForeign()).isFalse();
  }

  @Test
  void damageIsNotTakenForATitleOrAnotherKindOfFile() {
    assertThat(Cards.refusal("card 4k\nsectors: {}")).hasMessageContaining("not valid YAML");
    assertThat(Cards.refusal("sector:\n  1: {keyA: diversified}"))
        .hasMessageContaining("did you mean `sectors`?");
    for (String slip : List.of("card = 4k", "Chip:clone")) {
      assertThat(Cards.refusal(slip + "\nsectors: {}")).hasMessageContaining("not valid YAML");
    }
    for (String slip :
        List.of(
            "Sectors:\n  1: {}", "sector:\n  1: {}", "sektors: {1: {access: {trailer: 111}}}")) {
      assertThat(Cards.refusal(slip)).hasMessageContaining("did you mean `sectors`?");
    }
    assertThat(Cards.refusal("mfclint: 1\n---\n---\nsectors: {}"))
        .hasMessageContaining("line 4, column 1: a second YAML document");
    assertThat(Cards.refusal("sectors: {1: {keyA: diversified,\n  keyB: ${B}}}"))
        .hasMessageContaining("needs quotes");
    assertThat(Cards.refusal("sectors: **/a")).hasMessageContaining("starts with * needs quotes");
    assertThat(Cards.refusal("mfclint: 2")).hasMessageContaining("format version 1");
    assertThat(Cards.refusal("sectors: {}\n---\nsectors: {}"))
        .hasMessageContaining("second YAML document");
    assertThat(Cards.refusal("sectors:\n\t1: {}")).hasMessageContaining("not tabs");
    assertThat(
            Cards.refusal(
                "sectors: {1: {blocks: {4: {text: 食堂}}}}".getBytes(Charset.forName("GBK"))))
        .hasMessageContaining("save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  sectors:\n    1:\n      userByte: 01",
        "[Canteen card]\nsectors: {1: {userByte: 01}}",
        "- Canteen -\nsectors: {1: {userByte: 01}}",
        "sectors:\n\u00A0\u00A01:\u00A0{userByte:\u00A001\u00A0}\u00A0"
      })
  void aMarginATitleOrPastedSpacesChangeNothing(String design) throws InputException {
    assertThat(Cards.read(design).card().block(7).hex())
        .isEqualTo("FFFFFFFFFFFFFF078001FFFFFFFFFFFF");
  }

  @Test
  void aNoBreakSpaceInTextGoesOnTheCard() throws InputException {
    assertThat(Cards.read("sectors: {1: {blocks: {4: {text: a\u00A0b}}}}").card().block(4).hex())
        .startsWith("61C2A06200");
  }

  @Test
  void keysThatAreUnsetAreNamedInRuns() throws InputException {
    assertThat(
            Cards.read("sectors: {'2-11,13': {keyA: diversified, keyB: '${OWN}'}}")
                .asDesign()
                .orElseThrow()
                .unsetVariables())
        .containsExactly("MFCLINT_KEY_A_2 to MFCLINT_KEY_A_11", "MFCLINT_KEY_A_13", "OWN");
  }

  @Test
  void theLimitsHold() {
    assertThat(
            Cards.refusal(
                "sectors:\n  0-15:\n    expect:\n" + "    - {key: A, can: read}\n".repeat(626)))
        .hasMessageContaining("more than 10,000 expectations");
    assertThat(Cards.refusal("sectors:\n" + "  a: {}\n".repeat(200)).problems())
        .hasSize(101)
        .anyMatch(problem -> problem.message().equals("more errors"));
    StringBuilder bomb = new StringBuilder("sectors:\nx-0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int level = 1; level < 12; level++) {
      bomb.append(
          "x-" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n");
    }
    assertThat(Cards.refusal(bomb.toString())).hasMessageContaining("aliases expand");
    assertThat(Cards.refusal("sectors: " + "[".repeat(100) + "]".repeat(100)))
        .hasMessageContaining("nested more than 64");
    assertThat(Cards.refusal("sectors: " + "x".repeat(20_000)))
        .hasMessageContaining("16,384 characters");
  }
}
