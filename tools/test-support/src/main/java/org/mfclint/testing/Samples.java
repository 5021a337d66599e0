package org.mfclint.testing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One made-up card, as each tool would write it. */
public final class Samples {
  /** A 1K whose sector 1 is frozen. */
  public static final TestCard CARD = TestCard.oneK().sector(1, "078F0F").block(4, "7C207C41");

  private Samples() {}

  /** The texts, by a name that starts with their format. */
  public static Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("eml", each((block, hex) -> hex));
    all.put("eml spaced", each((block, hex) -> spaced(hex) + " # block " + block));
    all.put("eml with colons", each((block, hex) -> spaced(hex).replace(' ', ':')).strip());
    all.put(
        "mct", each((block, hex) -> (block % 4 == 0 ? "+Sector: " + block / 4 + "\n" : "") + hex));
    all.put("flipper", flipper("Version: 4\nATQA: 00 04\nData format version: 2"));
    all.put(
        "proxmark-json",
        "{\"FileType\": \"mfcard\",\n\"Card\": {\"UID\": \"\"},\n\"blocks\": {\n"
            + each((block, hex) -> (block > 0 ? "," : "") + "\"" + block + "\": \"" + hex + "\"")
            + "}}");
    all.put(
        "chameleon-json",
        "{\"uid\": \"5A 17 C0 3E\", \"sak\": 8, \"atqa\": [0, 4], \"tag\": 1001, \"data\": [\n"
            + each((block, hex) -> decimal(hex) + ",")
            + "[], []]}");
    all.put(
        "metrodroid-json",
        "{\"tagId\": \"5A17C03E\", \"mifareClassic\": {\"sectors\": [\n"
            + each(Samples::metrodroid)
            + "]}}");
    all.put(
        "console proxmark",
        "[usb] pm3 --> hf mf view\n"
            + each(
                (block, hex) ->
                    "[\u001B[33m=\u001B[0m]  "
                        + (block % 4 == 0 ? block / 4 : " ")
                        + " | "
                        + block
                        + " | \u001B[32m"
                        + spaced(hex)
                        + "\u001B[0m | | |A 12 | 00")
            + "[usb] pm3 -->");
    all.put(
        "console xxd",
        "$ xxd card.mfd\n"
            + each(
                (block, hex) ->
                    "%08X".formatted(16 * block)
                        + ": "
                        + hex.replaceAll("....", "$0 ")
                        + " 00 11 | ........"));
    all.put("console hexdump", each(Samples::hexdump) + "00000400\n");
    return all;
  }

  /** A Flipper file with these lines in its header. */
  public static String flipper(String header) {
    return "Filetype: Flipper NFC device\n"
        + header
        + "\n"
        + "# A comment\n"
        + "Device type: Mifare Classic\n"
        + "UID: 5A 17 C0 3E\n"
        + "SAK: 08\n"
        + "Mifare Classic type: 1K\n"
        + each((block, hex) -> "Block " + block + ": " + spaced(hex));
  }

  /** The digits with a space between bytes. */
  public static String spaced(String hex) {
    return hex.replaceAll("..(?!$)", "$0 ");
  }

  private static String each(BiFunction<Integer, String, String> line) {
    List<String> lines = CARD.lines();
    return IntStream.range(0, lines.size())
        .mapToObj(block -> line.apply(block, lines.get(block)) + "\n")
        .collect(Collectors.joining());
  }

  private static String decimal(String hex) {
    return Arrays.stream(spaced(hex).split(" ", -1))
        .map(pair -> Integer.parseInt(pair, 16))
        .toList()
        .toString();
  }

  private static String metrodroid(int block, String hex) {
    if (block % 4 < 3) {
      return (block % 4 > 0 ? "" : block > 0 ? ",{\"blocks\": [" : "{\"blocks\": [")
          + "\""
          + hex
          + "\",";
    }
    String zeros = "0".repeat(12);
    return "\""
        + zeros
        + hex.substring(12, 20)
        + zeros
        + "\"], \"keyA\": \""
        + hex.substring(0, 12)
        + "\", \"keyB\": \""
        + hex.substring(20)
        + "\"}";
  }

  private static String hexdump(int block, String hex) {
    return block > 0 && hex.equals(CARD.lines().get(block - 1))
        ? "*"
        : "%08X".formatted(16 * block)
            + "  "
            + spaced(hex.substring(0, 16))
            + "  "
            + spaced(hex.substring(16))
            + "  || |A............|";
  }
}
