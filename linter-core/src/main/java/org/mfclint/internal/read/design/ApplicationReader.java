package org.mfclint.internal.read.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.MadPart;
import org.mfclint.internal.content.NdefArea;
import org.mfclint.internal.content.NdefRecord;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;
import org.mfclint.source.Location;

/**
 * Reads {@code aid} and {@code ndef}, and lays out the TLV and the directory that they call for.
 */
final class ApplicationReader {
  private static final int DIRECTORY_ACCESS = 0x787788;
  private static final int NDEF_ACCESS = 0x7F0788;
  private static final int NDEF_READ_WRITE = 0x40;
  private static final int NDEF_READ_ONLY = 0x43;
  private static final int MULTI_APPLICATION_MAD = 0xC0;

  private final DesignBuilder builder;
  private final Problems problems;
  private final Scalars scalars;
  private final TreeMap<Integer, Integer> ids = new TreeMap<>();
  private Location firstAt = Location.NOWHERE;

  ApplicationReader(DesignBuilder builder, Problems problems) {
    this.builder = builder;
    this.problems = problems;
    this.scalars = new Scalars(problems);
  }

  void read(Map<String, Node.Field> fields, SortedSet<Integer> sectors) {
    Node.Field aid = fields.get("aid");
    Node.Field ndef = fields.get("ndef");
    if (aid != null && ndef != null) {
      problems.add(aid.at(), "`ndef` sets the application id itself", "remove `aid`");
    } else if (aid != null) {
      id(aid).ifPresent(id -> list(sectors, id, aid.at()));
    } else if (ndef != null) {
      readNdef(ndef, sectors);
    }
  }

  private Optional<Integer> id(Node.Field aid) {
    String remedy = "give four hex digits, the function cluster first, such as 4801";
    return scalars
        .hex(aid, length -> length == 2, remedy)
        .flatMap(
            bytes -> {
              int id = (int) bytes.number(0, 2);
              if (id == Mad.SWAPPED_NDEF_ID) {
                return problems.reject(
                    aid.focus(),
                    "03E1 is NDEF's id as the card stores it, low byte first",
                    "write E103, or use `ndef`");
              }
              return id < 0
                  ? problems.reject(aid.focus(), "`aid` has unknown bytes", remedy)
                  : Optional.of(id);
            });
  }

  /** Lists the sectors in the directory, and returns those that can hold an application. */
  private List<Integer> list(SortedSet<Integer> sectors, int id, Location at) {
    List<Integer> listed =
        sectors.stream().filter(sector -> sector != MadPart.listing(sector).sector()).toList();
    // A range may pass over sector 16, but must not end on it.
    if (!sectors.isEmpty()
        && !(listed.contains(sectors.first()) && listed.contains(sectors.last()))) {
      problems.add(
          at,
          "sectors 0 and 16 hold the directory, not an application",
          "give them an entry of their own");
    }
    listed.forEach(sector -> ids.put(sector, id));
    firstAt = firstAt.isInText() ? firstAt : at;
    return listed;
  }

  private void readNdef(Node.Field ndef, SortedSet<Integer> named) {
    if (ids.containsValue(Mad.NDEF_ID)) {
      problems.add(
          ndef.at(), "a card has one NDEF area", "give `ndef` once, for a range of sectors");
    }
    List<Integer> sectors = list(named, Mad.NDEF_ID, ndef.at());
    if (!Mad.areContiguous(sectors)) {
      problems.add(
          ndef.at(), "NDEF sectors have to follow each other", "give one range, such as 1-4");
    }
    for (int sector : sectors) {
      builder.setUnlessGiven(sector, TrailerField.KEY_A, Key.NDEF, ndef.at());
      builder.setUnlessGiven(sector, TrailerField.ACCESS, NDEF_ACCESS, ndef.at());
      builder.setUnlessGiven(
          sector,
          TrailerField.USER_BYTE,
          isPubliclyWritable(sector) ? NDEF_READ_WRITE : NDEF_READ_ONLY,
          ndef.at());
    }
    message(ndef)
        .filter(message -> !sectors.isEmpty())
        .ifPresent(message -> fill(NdefArea.blocksOf(sectors), message, ndef.at()));
  }

  private boolean isPubliclyWritable(int sector) {
    return builder
        .bits(sector)
        .filter(
            bits ->
                Rights.asPrinted(bits)
                    .logins(Geometry.firstBlock(sector), Operation.WRITE)
                    .has(KeyType.A))
        .isPresent();
  }

  private Optional<Bytes> message(Node.Field ndef) {
    Map<String, Node.Field> fields =
        problems.fields(ndef.value(), "`ndef`", List.of("uri", "text", "language"));
    Node.Field languageField = fields.get("language");
    String language = problems.text(languageField).orElse("en");
    if (languageField != null
        && !(fields.containsKey("text") && language.matches("[A-Za-z0-9-]{2,35}"))) {
      return problems.reject(
          languageField.focus(),
          "`language` goes with `text`, and is a code",
          "write one such as en or zh-CN");
    }
    return scalars
        .oneOf(fields, List.of("uri", "text"), "`ndef`", ndef.at())
        .flatMap(
            content ->
                scalars
                    .cardText(content)
                    .map(
                        text ->
                            content.name().equals("uri")
                                ? NdefRecord.uriMessage(text)
                                : NdefRecord.textMessage(language, text)));
  }

  private void fill(List<Integer> blocks, Bytes message, Location at) {
    int room = blocks.size() * Geometry.BLOCK_SIZE;
    Bytes tlv = NdefArea.wrap(message, room);
    if (tlv.length() > room) {
      problems.add(
          at,
          "the NDEF message needs "
              + Words.count(tlv.length(), "byte")
              + ", and its sectors hold "
              + room,
          "give it more sectors");
      return;
    }
    Bytes used = BlockReader.padded(tlv);
    for (int i = 0; i < used.length() / Geometry.BLOCK_SIZE; i++) {
      builder.setBlocks(
          blocks.get(i), used.slice(i * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE), at);
    }
  }

  /** Call once, after every sector has been read. */
  void layOutDirectory() {
    if (ids.isEmpty()) {
      return;
    }
    List<MadPart> parts =
        MadPart.listing(ids.lastKey()) == MadPart.SECOND
            ? List.of(MadPart.values())
            : List.of(MadPart.FIRST);
    int userByte = MULTI_APPLICATION_MAD | parts.size();
    for (MadPart part : parts) {
      // NFC Forum tags name sector 1 as the publisher's; 0 says that there is none.
      int infoByte = part == MadPart.FIRST && ids.getOrDefault(1, 0) == Mad.NDEF_ID ? 1 : 0;
      builder.setBlocks(part.firstBlock(), part.encode(infoByte, ids), firstAt);
      builder.setUnlessGiven(part.sector(), TrailerField.KEY_A, Key.MAD, firstAt);
      builder.setUnlessGiven(part.sector(), TrailerField.ACCESS, DIRECTORY_ACCESS, firstAt);
      builder.setUnlessGiven(part.sector(), TrailerField.USER_BYTE, userByte, firstAt);
    }
    if ((builder.get(0, TrailerField.USER_BYTE).at(0) & (Mad.PRESENT_BIT | 3))
        != (Mad.PRESENT_BIT | parts.size())) {
      problems.add(
          builder.locate(Geometry.trailerBlock(0), TrailerField.USER_BYTE.offset()),
          "sector 0's user byte does not announce the directory that line "
              + firstAt.line()
              + " calls for",
          "use " + Hex.of(userByte) + ", or leave the user byte out");
    }
  }
}
