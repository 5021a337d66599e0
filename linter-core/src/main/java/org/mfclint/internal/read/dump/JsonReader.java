package org.mfclint.internal.read.dump;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.read.detect.Detection.Kind;
import org.mfclint.internal.read.tree.JsonTree;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Tells the JSON exports apart by their fields. */
public final class JsonReader implements TextFormat {
  /** The value of {@code format} in the Chameleon's export of a folder. */
  public static final String CHAMELEON_LIST = "chameleon-ultra-gui-folder";

  // A damaged file with one of these is a dump.
  private static final Pattern MARK =
      Pattern.compile(
          "\"(?:proxmark3\"|mfcard\"|mfc v|mifareClassic\"|cardType\"\\s*:\\s*\"MifareClassic\"|"
              + CHAMELEON_LIST
              + "|tag\"\\s*:\\s*100[0-3]\\b)");
  private static final Pattern OTHER_TAG =
      Pattern.compile("(?i)desfire|ultralight|felica|iso7816|vicinity|cepas");
  private static final List<String> HINTS =
      List.of("\"blocks\"", "\"atqa\"", "\"FileType\"", "\"tagId\"", "\"baseline\"");
  private static final Pattern START = Pattern.compile("\\{\\s*(\"|}|$)|\\[\\s*([\\[{\"]|$)");

  /** Fills a table from one kind of export. */
  interface Export {
    Dump read(Node root, BlockTable table) throws InputException;
  }

  @Override
  public Optional<Claim> claim(SourceText text) {
    int first = text.find(line -> START.matcher(line).lookingAt());
    boolean isMarked = first > 0 && hasMark(text.from(first));
    if (first == 0 || !(isMarked || HINTS.stream().anyMatch(text::contains))) {
      return Optional.empty();
    }
    Detection json;
    try {
      json = detect(JsonTree.parse(text, first), text);
    } catch (InputException damage) {
      json =
          new Detection(
              isMarked ? Kind.CLAIMED : Kind.FAINT,
              "JSON",
              () -> {
                throw damage;
              });
    }
    // A brace amid other text may be a sketch's source above its serial output.
    Claim.Strength strength =
        isMarked || json.isStrong() ? Claim.Strength.MARKED : Claim.Strength.FAINT;
    return Optional.of(new Claim(strength, text.linesFrom(first), json));
  }

  // Metrodroid names the kind of tag only after the time of the scan.
  private static boolean hasMark(String json) {
    return MARK.matcher(json).find()
        || (json.contains("\"tagId\"")
            && json.contains("\"scannedAt\"")
            && !OTHER_TAG.matcher(json).find());
  }

  private static boolean isCardList(Node root) {
    return root.textOf("format").equals(CHAMELEON_LIST)
        || Problems.itemsOf(root.get("cards").orElse(root)).stream()
            .anyMatch(
                card ->
                    card.textOf("cardType").equals("MifareClassic")
                        || (card.get("type").isPresent() && card.get("tagId").isPresent()));
  }

  private static Detection detect(Node root, SourceText text) {
    String fileType = root.textOf("FileType");
    if (ProxmarkJson.isOne(root)) {
      return claimed(ProxmarkJson::read, root, text);
    }
    if (root.get("mifareClassic").isPresent() || root.textOf("cardType").equals("MifareClassic")) {
      return claimed(MetrodroidJson::read, root, text);
    }
    if (isCardList(root)) {
      return Detection.unread(
          Kind.SUSPECT,
          "a list of cards from the Chameleon's app or FareBot, which `check` and `show` open if it"
              + " is named on the command line or ends in .json");
    }
    if (ChameleonJson.isOne(root)) {
      return ChameleonJson.isOfOtherTag(root)
          ? ofOtherTag("a Chameleon export")
          : claimed(ChameleonJson::read, root, text);
    }
    if (!fileType.isEmpty()) {
      return Detection.unread(
          Kind.OTHER_KIND,
          "a Proxmark3 file of type " + MaskedLine.quote(fileType) + ", not a MIFARE Classic dump");
    }
    if (root.get("baseline").isPresent() && root.get("version").isPresent()) {
      return Detection.unread(Kind.OTHER_KIND, "a baseline");
    }
    return root.get("tagId").isPresent()
        ? ofOtherTag("a Metrodroid or FareBot export")
        : Detection.unread(Kind.UNRELATED, "JSON that is no card dump");
  }

  private static Detection claimed(Export export, Node root, SourceText text) {
    return new Detection(
        Kind.CLAIMED, "JSON", () -> Document.of(export.read(root, new BlockTable(text))));
  }

  private static Detection ofOtherTag(String export) {
    return Detection.unread(
        Kind.OTHER_KIND, export + " of another kind of tag, not a MIFARE Classic");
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
