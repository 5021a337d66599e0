package org.mfclint.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.JsonLayout;

/**
 * Writes a card in the form that another tool loads.
 *
 * @param contents the card's memory, followed by its hidden maker sectors if it has any
 */
public record DumpWriter(Card card, Bytes contents, Header header) {

  /** Unknown bytes become zeros. */
  public byte[] raw() {
    return contents.withUnknownAsZero();
  }

  /** A line of 32 digits for each block, with dashes for unknown ones. */
  public String eml() {
    return IntStream.range(0, blocks())
        .mapToObj(block -> dashed(block) + "\n")
        .collect(Collectors.joining());
  }

  /** As MIFARE Classic Tool saves a dump. */
  public String mct() {
    StringBuilder text = new StringBuilder();
    for (int block = 0; block < blocks(); block++) {
      int sector = Geometry.sectorOf(block);
      if (block == Geometry.firstBlock(sector)) {
        text.append("+Sector: ").append(sector).append('\n');
      }
      text.append(dashed(block)).append('\n');
    }
    // The Chameleon app miscounts a file that ends in a line break.
    return text.toString().stripTrailing();
  }

  /** As Proxmark3's client saves a dump. */
  public String proxmarkJson() {
    return JsonLayout.INDENTED.textOf(this::writeProxmarkJson) + "\n";
  }

  private void writeProxmarkJson(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("Created", "mfclint");
    json.writeStringField("FileType", "mfc v2");
    if (knowsUid()) {
      Header answers = answers();
      json.writeObjectFieldStart("Card");
      json.writeStringField("UID", answers.uid().hex());
      json.writeStringField("ATQA", Hex.of(answers.atqa()) + Hex.of(answers.atqa() >> 8));
      json.writeStringField("SAK", Hex.of(answers.sak()));
      json.writeEndObject();
    }
    json.writeObjectFieldStart("blocks");
    for (int block = 0; block < blocks(); block++) {
      json.writeStringField(String.valueOf(block), dashed(block));
    }
  }

  /** A Flipper knows no 2K, so one becomes a 4K whose last sectors are unread. */
  public String flipper() {
    CardType type = card.type() == CardType.CLASSIC_2K ? CardType.CLASSIC_4K : card.type();
    Bytes memory = Bytes.filled(type.bytes(), Bytes.UNKNOWN).with(0, card.memory());
    Header answers = answers();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Filetype: Flipper NFC device",
                "Version: 4",
                "Device type: Mifare Classic",
                "UID: " + answers.uid().spaced(),
                "ATQA: " + Bytes.ofNumber(answers.atqa(), 2).spaced(),
                "SAK: " + Hex.of(answers.sak()),
                "Mifare Classic type: " + type.title().toUpperCase(Locale.ROOT),
                "Data format version: 2"));
    for (int block = 0; block < type.blocks(); block++) {
      lines.add(
          "Block "
              + block
              + ": "
              + memory.slice(block * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE).spaced());
    }
    return String.join("\n", lines) + "\n";
  }

  /** Whether a header can give the card's UID without making it up. */
  public boolean knowsUid() {
    return header.uid().length() > 0 || card.block(0).slice(0, 4).isKnown();
  }

  // What the input's header says, or else block 0, or else what is usual for the size.
  private Header answers() {
    Identity identity = Identity.of(card.block(0), header);
    Bytes uid =
        header.uid().length() > 0
            ? header.uid()
            : identity.uid().orElse(Bytes.of(card.block(0).slice(0, 4).withUnknownAsZero()));
    int sak =
        identity.hasAnswers()
            ? identity.sak() & ~Identity.STORED_SAK_BIT
            : Identity.usualSak(card.type());
    int atqa =
        identity.hasAnswers() ? identity.atqa() : Identity.usualAtqa(card.type(), uid.length());
    return new Header(
        uid,
        header.sak() < 0 ? sak : header.sak() & ~Identity.STORED_SAK_BIT,
        header.atqa() < 0 ? atqa : header.atqa());
  }

  private int blocks() {
    return contents.length() / Geometry.BLOCK_SIZE;
  }

  private String dashed(int block) {
    return contents.slice(block * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE).hex().replace('?', '-');
  }
}
