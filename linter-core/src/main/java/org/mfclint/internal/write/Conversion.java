package org.mfclint.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.HiddenKeyZeros;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.source.InputException;

/**
 * A card in another format. What it costs is measured by reading the new file back.
 *
 * @param result the card as the new file gives it
 * @param losses what the file invents or loses, in words
 * @param variables the names that stand for secret keys in a design
 */
public record Conversion(Bytes file, Document result, List<String> losses, Set<String> variables) {
  public static final List<Format> TARGETS =
      List.of(
          Format.RAW, Format.EML, Format.PROXMARK_JSON, Format.FLIPPER, Format.MCT, Format.DESIGN);

  /** The format that a file's name suggests. */
  public static Optional<Format> formatFor(String name) {
    return Optional.ofNullable(
        switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "mfd", "bin", "dump", "raw" -> Format.RAW;
          case "eml" -> Format.EML;
          case "json" -> Format.PROXMARK_JSON;
          case "nfc", "shd" -> Format.FLIPPER;
          case "mct" -> Format.MCT;
          case "yaml", "yml" -> Format.DESIGN;
          default -> null;
        });
  }

  /**
   * Converts the input, with a new block 0 if a UID is given. The mask applies to designs alone: a
   * dump is of no use without its keys.
   */
  public static Conversion of(Subject input, Format format, KeyMask mask, Optional<Bytes> uid)
      throws InputException {
    CardType type = input.card().type();
    Bytes contents =
        uid.map(given -> input.contents().with(0, Identity.blockFor(given, type)))
            .orElse(input.contents());
    Card card =
        Card.designed(
            type,
            contents.slice(0, type.bytes()),
            (sector, key) -> input.card().sector(sector).key(key));
    DumpWriter dumps =
        new DumpWriter(card, contents, uid.isPresent() ? Header.NONE : input.header());
    DesignWriter designs = new DesignWriter(card, mask.alsoHiding(input.overriddenKeys()));
    byte[] file =
        switch (format) {
          case RAW -> dumps.raw();
          case EML -> dumps.eml().getBytes(UTF_8);
          case PROXMARK_JSON -> dumps.proxmarkJson().getBytes(UTF_8);
          case FLIPPER -> dumps.flipper().getBytes(UTF_8);
          case MCT -> dumps.mct().getBytes(UTF_8);
          case DESIGN -> designs.write().getBytes(UTF_8);
          default -> throw new IllegalArgumentException(format + " is only read");
        };
    Document result = new InputReader(List.of(), designs.variables()).read("", file);
    List<String> losses =
        Losses.between(
            type,
            format == Format.DESIGN ? contents.with(0, HiddenKeyZeros.asUnknown(card)) : contents,
            result.whole());
    if (format == Format.FLIPPER && !dumps.knowsUid()) {
      losses.add("invent a UID of zeros for the header, since block 0 is unknown");
    }
    return new Conversion(Bytes.of(file), result, losses, designs.variables().keySet());
  }
}
