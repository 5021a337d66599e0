package org.mfclint.internal.read.dump;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;

/* * Reads Metrodroid's JSON, and FareBot's, which has Base64 and numbers its sectors and blocks. In both,
 * the keys stand beside a trailer that holds zeros.
 */
final class MetrodroidJson {
  private MetrodroidJson() {}

  static Dump read(Node root, BlockTable table) throws InputException {
    List<Node> sectors = JsonReader.list(root.get("mifareClassic").orElse(root), "sectors");

    if (sectors.size() > CardType.CLASSIC_4K.sectors()) {
      throw Unreadable.at(root.at(), Words.count(sectors.size(), "sector"), "a 4K has 40");
    }
    for (int sector = 0; sector < sectors.size(); sector++) {
      readSector(
          indexOf(sectors.get(sector), sector, CardType.CLASSIC_4K.sectors()),
          sectors.get(sector),
          table);
    }
    return table.sparse(
        Format.METRODROID_JSON, HeaderText.parse(inHex(root.textOf("tagId")), "", "", false));
  }

  private static int indexOf(Node item, int position, int limit) throws InputException {
    String index = item.textOf("index");
    if (!index.isEmpty() && !(index.matches("\\d\\d?") && Integer.parseInt(index) < limit)) {
      throw Unreadable.at(item.at(), "`index` is not below " + limit, "export the dump again");
    }
    return index.isEmpty() ? position : Integer.parseInt(index);
  }

  // The Base64 of a UID or a block ends in =.
  private static String inHex(String typed) {
    return typed.length() % 4 == 0 && typed.matches("[A-Za-z0-9+/]{2,23}==?")
        ? Bytes.of(Base64.getDecoder().decode(typed)).hex()
        : typed;
  }

  private static void readSector(int sector, Node node, BlockTable table) throws InputException {
    List<Node> blocks = node.get("blocks").map(Problems::itemsOf).orElse(List.of());
    if (node.get("blocks").isEmpty()
        && node instanceof Node.Mapping fields
        && fields.fields().values().stream()
            .anyMatch(field -> field.value() instanceof Node.Sequence)) {
      throw Unreadable.at(
          node.at(), "sector " + sector + " has a list, but no `blocks`", "export the dump again");
    }
    int first = Geometry.firstBlock(sector);
    int trailer = Geometry.trailerBlock(sector);
    if (first + blocks.size() > trailer + 1) {
      throw Unreadable.at(
          node.at(),
          "sector " + sector + " has " + Words.count(blocks.size(), "block"),
          "it has room for " + (trailer + 1 - first));
    }
    Map<Integer, Node> given = new HashMap<>();
    for (int position = 0; position < blocks.size(); position++) {
      Node item = blocks.get(position);
      if (given.put(
              first + indexOf(item, position, trailer + 1 - first), item.get("data").orElse(item))
          != null) {
        throw Unreadable.at(item.at(), "a block is given twice", "export the dump again");
      }
    }
    for (int block = first; block <= trailer; block++) {
      Node data = given.getOrDefault(block, new Node.Scalar("", node.at()));
      String typed = data instanceof Node.Scalar scalar ? scalar.text() : "none";
      String digits = inHex(typed);
      // 04 is the card's refusal.
      Bytes bytes =
          digits.isEmpty() || digits.equals("04")
              ? Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN)
              : BlockTable.parseBlock(digits, data.at());
      table.put(
          block,
          block == trailer ? withKeys(bytes, node) : bytes,
          digits.equals(typed) ? data.at() : data.at().point());
    }
  }

  private static Bytes withKeys(Bytes trailer, Node sector) throws InputException {
    Bytes whole = trailer;
    for (KeyType type : KeyType.values()) {
      String typed = sector.textOf("key" + type);
      boolean isBase64 = sector.get("index").isPresent() && typed.matches("[A-Za-z0-9+/]{8}");
      String key = isBase64 ? Bytes.of(Base64.getDecoder().decode(typed)).hex() : typed;
      if (key.matches("\\p{XDigit}{12}")) {
        whole = whole.with(TrailerField.of(type).offset(), Bytes.ofDigits(key));
      } else if (!key.isEmpty()) {
        throw Unreadable.at(
            sector.get("key" + type).orElseThrow().at(),
            "a damaged key " + type,
            "a key has 12 hex digits");
      }
    }
    return whole;
  }
}
