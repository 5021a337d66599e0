package org.mfclint.internal.read.dump;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mfclint.card.Bytes;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.read.bundle.ChameleonFolder;
import org.mfclint.internal.read.tree.JsonTree;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Tells the JSON exports apart by their fields. */
final class JsonReader implements TextFormat {
  private static final List<String> CARD_WORDS =
      List.of(
          "\"blocks\"",
          "\"mfcard\"",
          "\"mfc v",
          "\"mifareClassic\"",
          "\"atqa\"",
          "\"proxmark3\"",
          "\"" + ChameleonFolder.MARK);
  private static final Pattern START = Pattern.compile("\\{\\s*(\"|}|$)|\\[\\s*([\\[{\"]|$)");

  @Override
  public Optional<Claim> claim(SourceText text) {
    int first = text.find(line -> START.matcher(line).lookingAt());
    if (first == 0) {
      return Optional.empty();
    }
    // A brace amid other text may be a sketch's source above its serial output.
    boolean marked = CARD_WORDS.stream().anyMatch(text::contains);
    return Optional.of(
        new Claim(
            "JSON",
            marked ? Claim.Strength.MARKED : Claim.Strength.FAINT,
            text.linesFrom(first),
            () -> read(text, first, marked)));
  }

  private static Document read(SourceText text, int first, boolean marked) throws InputException {
    Node root;
    try {
      root = JsonTree.parse(text, first);
    } catch (InputException e) {
      throw marked ? e : TextDumps.refusal(text);
    }
    return Document.of(read(root, new BlockTable(text)));
  }

  private static Dump read(Node root, BlockTable table) throws InputException {
    if (root.get("FileType").isPresent()
        || root.get("blocks")
            .filter(blocks -> blocks.textOf("0").length() == BlockTable.BLOCK_DIGITS)
            .isPresent()) {
      return ProxmarkJson.read(root, table);
    }
    if (root.get("mifareClassic").isPresent()) {
      return MetrodroidJson.read(root, table);
    }
    if (root.textOf("format").equals(ChameleonFolder.MARK)) {
      throw Unreadable.damaged(
          "a folder of cards, which `check` and `show` open if it is named outright or ends in"
              + " .json");
    }
    if (root.get("baseline").isPresent() && root.get("version").isPresent()) {
      throw Unreadable.foreign("a baseline");
    }
    if (ChameleonJson.isOne(root)) {
      return ChameleonJson.read(root, table);
    }
    if (Problems.itemsOf(root.get("cards").orElse(root)).stream()
        .anyMatch(JsonReader::isFareBotCard)) {
      throw Unreadable.damaged(
          "a FareBot export of several cards, which is not read; import it into Metrodroid and"
              + " export the card from there");
    }
    throw root.get("tagId").isPresent()
        ? Unreadable.foreign("a Metrodroid export of another kind of tag, not a MIFARE Classic")
        : Unreadable.unrelated("JSON that is no card dump");
  }

  private static boolean isFareBotCard(Node card) {
    return card.get("cardType").isPresent()
        || (card.get("type").isPresent() && card.get("tagId").isPresent());
  }

  static Bytes block(Node hex) throws InputException {
    return BlockTable.parseBlock(
        hex instanceof Node.Scalar scalar ? scalar.text() : "none", hex.at());
  }

  static List<Node> list(Node parent, String name) throws InputException {
    if (parent.get(name).orElse(null) instanceof Node.Sequence sequence) {
      return sequence.items();
    }
    throw Unreadable.at(
        parent.get(name).orElse(parent).at(),
        "`" + name + "` is missing or not a list",
        "export the dump again");
  }
}
