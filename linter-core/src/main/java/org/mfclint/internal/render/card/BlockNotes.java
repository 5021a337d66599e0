package org.mfclint.internal.render.card;

import java.util.ArrayList;
import java.util.List;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.internal.content.BlockText;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.NdefRecord;
import org.mfclint.internal.content.ProbableChip;
import org.mfclint.internal.content.StrayTrailer;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;

/** What a card's blocks hold, in a few harmless words. */
public final class BlockNotes {
  private BlockNotes() {}

  /** Empty for a block that says nothing. */
  public static String of(MaskedCard shown, int block) {
    Card card = shown.card();
    Bytes bytes = card.block(block);
    if (Geometry.isTrailer(block) || bytes.isAll(Bytes.UNKNOWN)) {
      return "";
    }
    if (StrayTrailer.isIn(card, block)) {
      return "looks like a trailer";
    }
    if (shown.hides(block)) {
      return "may hold a key";
    }
    if (block == 0) {
      return "UID and maker's data";
    }
    if (Mad.of(card)
        .filter(mad -> mad.parts().stream().anyMatch(part -> part.blocks().contains(block)))
        .isPresent()) {
      return "application directory";
    }
    return ValueBlock.parse(bytes)
        .map(
            value ->
                "value "
                    + Words.number(value.value())
                    + (value.address() == block ? "" : " @" + value.address()))
        .or(
            () ->
                BlockText.of(bytes)
                    .or(() -> BlockText.glimpse(bytes))
                    .map(text -> "\"" + text + "\""))
        .orElse("");
  }

  /** A line each for the directory and the NDEF records. */
  public static List<String> ofCard(MaskedCard shown) {
    Card card = shown.card();
    List<String> lines = new ArrayList<>();
    ProbableChip.of(card)
        .ifPresent(
            chip ->
                lines.add(
                    "Chip: probably "
                        + chip.name()
                        + (chip.hasBackdoor() ? ", which has a backdoor" : "")));
    Mad.of(card)
        .filter(Mad::hasKnownVersion)
        .ifPresent(
            mad -> {
              List<String> applications = new ArrayList<>();
              mad.applications()
                  .forEach(
                      (id, sectors) ->
                          applications.add(
                              Hex.of(id, 4)
                                  + (id == Mad.NDEF_ID ? " (NDEF)" : "")
                                  + " in "
                                  + Words.numbered("sector", sectors)));
              lines.add(
                  "MAD"
                      + mad.version()
                      + ": "
                      + (applications.isEmpty()
                          ? "no applications"
                          : String.join("; ", applications)));
            });
    NdefRecord.on(shown.card(), shown::hides)
        .forEach(
            record -> lines.add(Printable.of("NDEF " + record.kind() + ": " + record.content())));
    return lines;
  }

  /** Such as "keys: B, access bits: never, key B hidden". */
  public static String ofTrailer(AccessBits bits, Chip chip) {
    Rights rights = Rights.of(bits, chip);
    return "change keys: "
        + rights.changeKeys()
        + ", bits: "
        + rights.changeAccess()
        + "; key B "
        + (bits.isKeyBReadable() ? "readable" : "hidden");
  }
}
