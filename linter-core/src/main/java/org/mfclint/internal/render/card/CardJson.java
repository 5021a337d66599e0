package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.TrailerOperation;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.BlockText;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.NdefRecord;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.internal.text.Hex;

/** Cards as JSON, with every block and who can really do what to it. */
public final class CardJson implements CardView {
  private final Writer out;
  private final KeyMask mask;
  private final JsonGenerator json;

  /** Starts the document. */
  public CardJson(Writer out, KeyMask mask) throws IOException {
    this.out = out;
    this.mask = mask;
    this.json = Json.start(out);
    json.writeArrayFieldStart("files");
  }

  @Override
  public void add(FileResult notRead) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", notRead.file().name());
    Json.notRead(json, notRead);
    json.writeEndObject();
  }

  @Override
  public void add(String file, Document input, Chip chip) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", file);
    MaskedCard shown = input.whole().shownUnder(mask);
    Json.kindOfCard(json, input);
    json.writeStringField("chip", chip.toString());
    json.writeStringField("uid", shown.uid(input.whole().identity()).orElse(null));
    applications(shown);
    json.writeArrayFieldStart("sectors");
    for (Sector sector : input.card().sectors()) {
      sector(shown, sector, chip);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  @Override
  public void finish() throws IOException {
    Json.end(json, out);
  }

  private void applications(MaskedCard shown) throws IOException {
    Optional<Mad> mad = Mad.of(shown.card()).filter(Mad::hasKnownVersion);
    if (mad.isEmpty()) {
      return;
    }
    json.writeNumberField("mad", mad.get().version());
    json.writeArrayFieldStart("ndef");
    for (NdefRecord record : NdefRecord.on(shown.card(), shown::hides)) {
      json.writeStartObject();
      json.writeStringField(record.kind(), record.content());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void sector(MaskedCard shown, Sector sector, Chip chip) throws IOException {
    Card card = shown.card();
    json.writeStartObject();
    json.writeNumberField("sector", sector.number());
    access(json, sector, shown);
    int id = Mad.of(card).map(mad -> mad.idOf(sector.number())).orElse(-1);
    Json.unlessEmpty(json, "aid", id > 0 ? Hex.of(id, 4) : "");
    json.writeArrayFieldStart("blocks");
    for (int block : Geometry.dataBlocks(sector.number())) {
      json.writeStartObject();
      json.writeNumberField("block", block);
      json.writeStringField("data", shown.block(block));
      dataRights(json, sector, chip, block);
      if (!shown.hides(block)) {
        contents(card.block(block));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("trailer");
    json.writeNumberField("block", Geometry.trailerBlock(sector.number()));
    json.writeStringField("data", shown.block(Geometry.trailerBlock(sector.number())));
    for (KeyType type : KeyType.values()) {
      Key key = sector.key(type);
      json.writeStringField("key" + type, shown.field(sector.number(), TrailerField.of(type), ""));
      Json.unlessEmpty(json, "key" + type + "Name", Hex.withoutKey(key.variable()));
    }
    json.writeStringField("userByte", shown.field(sector.number(), TrailerField.USER_BYTE, ""));
    trailerRights(json, sector, chip);
    json.writeEndObject();
    json.writeEndObject();
  }

  private void contents(Bytes block) throws IOException {
    Optional<ValueBlock> value = ValueBlock.parse(block);
    if (value.isPresent()) {
      json.writeNumberField("value", value.get().value());
      json.writeNumberField("address", value.get().address());
    }
    Json.unlessEmpty(json, "text", BlockText.of(block).orElse(""));
  }

  static void access(JsonGenerator json, Sector sector, MaskedCard shown) throws IOException {
    json.writeStringField("access", shown.field(sector.number(), TrailerField.ACCESS, ""));
    if (sector instanceof Sector.Valid valid) {
      Json.strings(json, "conditions", valid.bits().conditions());
      json.writeBooleanField("locked", valid.bits().isLocked());
    } else {
      json.writeNullField("conditions");
      json.writeNullField("locked");
    }
  }

  static void dataRights(JsonGenerator json, Sector sector, Chip chip, int block)
      throws IOException {
    for (Operation operation : Operation.values()) {
      right(
          json,
          operation.toString(),
          sector,
          valid -> valid.rights(chip).holders(block, operation));
    }
  }

  static void trailerRights(JsonGenerator json, Sector sector, Chip chip) throws IOException {
    List<String> names = List.of("writeKeyA", "readAccess", "writeAccess", "readKeyB", "writeKeyB");
    for (TrailerOperation operation : TrailerOperation.values()) {
      right(
          json,
          names.get(operation.ordinal()),
          sector,
          valid -> valid.rights(chip).trailer(operation));
    }
  }

  private static void right(
      JsonGenerator json, String name, Sector sector, Function<Sector.Valid, Keys> keys)
      throws IOException {
    json.writeStringField(
        name, sector instanceof Sector.Valid valid ? keys.apply(valid).toString() : null);
  }
}
