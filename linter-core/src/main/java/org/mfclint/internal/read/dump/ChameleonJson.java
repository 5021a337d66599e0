package org.mfclint.internal.read.dump;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mfclint.access.Geometry;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.Hex;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads the JSON of the Chameleon Ultra's app, whose bytes are decimal numbers. */
final class ChameleonJson {
  private static final Map<String, CardType> TAGS =
      Map.of(
          "1000",
          CardType.MINI,
          "1001",
          CardType.CLASSIC_1K,
          "1002",
          CardType.CLASSIC_2K,
          "1003",
          CardType.CLASSIC_4K);

  private ChameleonJson() {}

  /** Whether it has the fields of an export, of which one may be misspelt. */
  static boolean isOne(Node root) {
    long main = Stream.of("tag", "data", "uid").filter(name -> root.get(name).isPresent()).count();
    return main == 3 || (main == 2 && root.get("sak").isPresent() && root.get("atqa").isPresent());
  }

  static boolean isOfOtherTag(Node root) {
    return root.textOf("tag").matches("\\d+") && !TAGS.containsKey(root.textOf("tag"));
  }

  static Dump read(Node root, BlockTable table) throws InputException {
    CardType type = TAGS.get(root.textOf("tag"));
    if (type == null) {
      throw Unreadable.at(root.at(), "`tag` is missing or no number", "export the dump again");
    }
    List<Node> blocks = JsonReader.list(root, "data");
    for (int block = 0; block < blocks.size(); block++) {
      Node row = blocks.get(block);
      String digits = digitsOf(row);
      // The app fills what the card does not have with zeros.
      if (digits.isEmpty() || (block >= type.blocks() && digits.matches("0*"))) {
        continue;
      }
      // An EV1 has two maker sectors.
      if (block >= type.blocks()
          && !(type == CardType.CLASSIC_1K
              && block * Geometry.BLOCK_SIZE < Dump.WITH_MAKER_SECTORS)) {
        throw Unreadable.at(
            row.at(),
            "block " + block + " is beyond the " + type.title() + " that `tag` names",
            "correct `tag`");
      }
      table.put(
          block,
          BlockTable.parseBlock(digits, row.at()),
          row.at(),
          Problems.itemsOf(row).stream()
              .map(
                  item ->
                      Location.inText(
                          item.at().line(),
                          item.at().column(),
                          ((Node.Scalar) item).text().length()))
              .toList());
    }
    Header header =
        HeaderText.parse(root.textOf("uid"), digitsOf(root, "sak"), digitsOf(root, "atqa"), false);
    return type == CardType.CLASSIC_1K && table.extent() > type.blocks()
        ? table.withMakerSectors(Format.CHAMELEON_JSON, header)
        : table.atLeast(type, Format.CHAMELEON_JSON, header);
  }

  private static String digitsOf(Node root, String name) throws InputException {
    Optional<Node> bytes = root.get(name);
    return bytes.isPresent() ? digitsOf(bytes.get()) : "";
  }

  private static String digitsOf(Node bytes) throws InputException {
    StringBuilder digits = new StringBuilder();
    for (Node item : Problems.itemsOf(bytes)) {
      int value =
          item instanceof Node.Scalar number && number.text().matches("\\d{1,3}")
              ? Integer.parseInt(number.text())
              : -1;
      if (value < 0 || value > 0xFF) {
        throw Unreadable.at(item.at(), "not a byte", "bytes are numbers from 0 to 255");
      }
      digits.append(Hex.of(value));
    }
    return digits.toString();
  }
}
