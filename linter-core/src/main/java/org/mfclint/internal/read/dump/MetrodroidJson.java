package org.mfclint.internal.read.dump;

import java.util.List;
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

/**
 * Reads Metrodroid's and FareBot's JSON, in which the keys stand beside a trailer that holds zeros.
 */
final class MetrodroidJson {
  private MetrodroidJson() {}

  static Dump read(Node root, BlockTable table) throws InputException {
    List<Node> sectors = JsonReader.list(root.get("mifareClassic").orElseThrow(), "sectors");
    if (sectors.size() > CardType.CLASSIC_4K.sectors()) {
      throw Unreadable.at(root.at(), Words.count(sectors.size(), "sector"), "a 4K has 40");
    }
    for (int sector = 0; sector < sectors.size(); sector++) {
      readSector(sector, sectors.get(sector), table);
    }
    return table.sparse(
        Format.METRODROID_JSON, HeaderText.parse(root.textOf("tagId"), "", "", false));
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
    for (int block = first; block <= trailer; block++) {
      Node given =
          block - first < blocks.size()
              ? blocks.get(block - first)
              : new Node.Scalar("", node.at());
      given = given.get("data").orElse(given);
      // 04 is the card's refusal.
      Bytes bytes =
          given.isLeftOut() || (given instanceof Node.Scalar answer && answer.text().equals("04"))
              ? Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN)
              : JsonReader.block(given);
      table.put(block, block == trailer ? withKeys(bytes, node) : bytes, given.at());
    }
  }

  private static Bytes withKeys(Bytes trailer, Node sector) throws InputException {
    Bytes whole = trailer;
    for (KeyType type : KeyType.values()) {
      String key = sector.textOf("key" + type);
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
