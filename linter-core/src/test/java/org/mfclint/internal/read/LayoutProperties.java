package org.mfclint.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.Cards;
import org.mfclint.internal.read.detect.Intake;
import org.mfclint.source.InputException;
import org.mfclint.testing.CardSimulator;
import org.mfclint.testing.SavedAs;
import org.mfclint.testing.TestCard;

/** Prints random cards as each tool does, and reads them back. */
class LayoutProperties {
  private static final HexFormat HEX = HexFormat.of();

  /** Each prints the blocks of a card. */
  enum Layout {
    CHAMELEON,
    MFOC,
    PN532,
    BRUCE,
    PYTHON,
    NODE,
    TAG_INFO,
    NFC_TOOLS,
    OLD_PROXMARK,
    PROXMARK_SECTORS,
    ONE_LINE,
    XXD_PLAIN,
    XXD_32,
    XXD_8,
    XXD_256,
    OD_WIDE,
    XXD_LITTLE_ENDIAN,
    HEXDUMP,
    OD_WORDS,
    OD_BYTES;

    String print(TestCard card) {
      String all = HEX.formatHex(card.bytes());
      return switch (this) {
        case ONE_LINE -> all;
        case XXD_PLAIN -> all.replaceAll(".{60}", "$0\n");
        case XXD_32 -> hexDump(card.bytes(), "%08x: ", 32, 2, false);
        case XXD_256 -> hexDump(card.bytes(), "%08x: ", 256, 2, false);
        case OD_WIDE -> hexDump(card.bytes(), "%07o ", 32, 1, false);
        case XXD_8 -> hexDump(card.bytes(), "%08x: ", 8, 2, false);
        case XXD_LITTLE_ENDIAN -> hexDump(card.bytes(), "%08x: ", 16, 4, true);
        case HEXDUMP -> hexDump(card.bytes(), "%07x ", 16, 2, true);
        case OD_WORDS -> hexDump(card.bytes(), "%07o ", 16, 2, true);
        case OD_BYTES -> hexDump(card.bytes(), "%07o ", 16, 1, false);
        default ->
            (this == CHAMELEON ? "[=] blk | data | ascii\n" : "")
                + IntStream.range(0, card.lines().size())
                    .mapToObj(block -> row(card.lines(), block))
                    .collect(Collectors.joining("\n"));
      };
    }

    private String row(List<String> blocks, int block) {
      int sector = CardSimulator.sectorOf(block);
      int index = block - TestCard.firstBlock(sector);
      String hex = blocks.get(block).replaceAll("..(?!$)", "$0 ");
      String key = blocks.get(TestCard.trailerBlock(sector)).substring(0, 12);
      String answered =
          block == TestCard.trailerBlock(sector) ? "00 ".repeat(6) + hex.substring(18) : hex;
      List<Integer> decimal =
          Stream.of(hex.split(" ", -1)).map(each -> Integer.parseInt(each, 16)).toList();
      return switch (this) {
        case CHAMELEON -> "[=] %3d | %s | ....".formatted(block + 1, hex);
        case MFOC ->
            "Block %02d, type A, key %s :%s".formatted(block, key, answered.replace(" ", "  "));
        case PN532 ->
            (index == 0 ? "-----Sector " + sector + "-----\n" : "")
                + "Block "
                + block
                + "  "
                + hex
                + "  ....";
        case BRUCE ->
            (block == 0 ? "Filetype: Bruce RFID File\n" : "") + "Page " + block + ": " + hex;
        case PYTHON -> "Sector " + block + " " + decimal;
        case NODE -> "Block: " + block + " Data: " + decimal.toString().replaceAll("[^\\d,]", "");
        case TAG_INFO -> "[%02X] rwi  %s |....|".formatted(block, hex);
        case NFC_TOOLS -> "[ %s ] Addr. %02X : DATA".formatted(hex.replace(' ', ':'), block);
        case OLD_PROXMARK ->
            (index == 0
                    ? "--sector no:"
                        + sector
                        + " key type:A key:"
                        + key.replaceAll("..", "$0 ")
                        + "\nisOk:01\n"
                    : "")
                + "data   : "
                + answered;
        default ->
            (index == 0 ? "[=]   # | sector %02d / 0x%02X | ascii\n".formatted(sector, sector) : "")
                + "[=] %3d | %s | ....".formatted(index, hex);
      };
    }

    private static String hexDump(
        byte[] bytes, String offset, int width, int group, boolean swapped) {
      boolean isXxd = offset.contains(":");
      StringBuilder text = new StringBuilder();
      for (int at = 0; at < bytes.length; at += width) {
        if (!isXxd && at > 0 && Arrays.equals(bytes, at, at + width, bytes, at - width, at)) {
          text.append(text.charAt(text.length() - 2) == '*' ? "" : "*\n");
          continue;
        }
        text.append(offset.formatted(at));
        int length = Math.min(width, bytes.length - at);
        for (int index = 0; index < length; index++) {
          text.append(index > 0 && index % group == 0 ? " " : "")
              .append(HEX.toHexDigits(bytes[at + (swapped ? index ^ (group - 1) : index)]));
        }
        text.append(
                isXxd
                    ? "  " + new String(bytes, at, length, ISO_8859_1).replaceAll("[^ -~]", ".")
                    : "")
            .append('\n');
      }
      return text + (isXxd ? "" : offset.formatted(bytes.length));
    }
  }

  @Property(seed = "40", tries = 360)
  void everyLayoutReadsBack(@ForAll Random random, @ForAll Layout layout, @ForAll SavedAs way)
      throws InputException {
    TestCard card =
        List.of(TestCard.mini(), TestCard.oneK(), TestCard.fourK()).get(random.nextInt(3));
    for (int sector = 0; sector < card.sectors(); sector++) {
      card.sector(sector, random.nextInt(9) == 0 ? "7F0780" : TestCard.randomAccess(random));
      card.block(
          TestCard.firstBlock(sector) + 1, TestCard.randomHex(random, 16 * random.nextInt(2)));
    }
    assertThat(Cards.read(way.encode(layout.print(card))).card().memory().hex())
        .isEqualTo(String.join("", card.lines()));
  }

  @Property(seed = "42")
  void tabsAndDoubledSpacesChangeNoPaste(@ForAll Layout layout, @ForAll boolean withTabs)
      throws InputException {
    TestCard card = TestCard.oneK().closed().sector(2, "078F0F");
    String pasted = layout.print(card).replace(" ", withTabs ? "\t" : "  ");
    assertThat(Cards.read(pasted).card().memory()).isEqualTo(Cards.of(card).memory());
  }

  @Property(seed = "43", tries = 400)
  void everyLayoutIsReadInAFolderUnderAnyName(
      @ForAll Layout layout, @ForAll SavedAs way, @ForAll("names") String name)
      throws InputException {
    byte[] file = way.encode(layout.print(TestCard.oneK().closed()));
    assertThat(
            new InputReader(List.of(), Map.of()).readFound(name, file, InputReader.Wanted.SCRIPTS))
        .isInstanceOf(Intake.Read.class);
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(
        "a", "a.txt", "a.MFD", "a.json", "a.yaml", "a.cmd", "a.md", "a.py", "a.jpg");
  }

  @Property(seed = "41")
  void twoCardsInOneLogAreNeverBlended(@ForAll Layout layout) {
    assertThat(
            Cards.refusal(
                    layout.print(TestCard.oneK())
                        + "\n"
                        + layout.print(TestCard.oneK().closed())
                        + "\n"
                        + layout.print(TestCard.oneK()))
                .isForeign())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "MFOC,78  77  88,$0  69",
    "OLD_PROXMARK,78 77 88,78 77 8O",
    "TAG_INFO,78 77 88,$0 69",
    "HEXDUMP,00003f0,O0003f0",
    "OD_BYTES,78 77 88,78 77",
    "PYTHON,Sector \\d+ ,''",
    "OD_WORDS,(?m)^\\d{7} ,''"
  })
  void aDamagedRowIsNeverReadOrSkipped(Layout layout, String from, String to) {
    String text = layout.print(TestCard.oneK().closed().block(60, "00".repeat(48)));
    int last = from.contains("\\") ? 0 : text.lastIndexOf(from);
    assertThat(
            Cards.refusal(text.substring(0, last) + text.substring(last).replaceAll(from, to))
                .isForeign())
        .isFalse();
  }
}
