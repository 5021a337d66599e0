package org.mfclint.internal.engine;

import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.content.Header;
import org.mfclint.lint.Finding;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** A trailer that belongs to no card, with the findings that can be made on it alone. */
public record LoneTrailer(Card card, Sector sector, Chip chip, List<Finding> findings) {
  // Sector 1 has no block 0 and no directory to make it special.
  private static final int SECTOR = 1;

  /** The bytes are the three access bytes, those with the user byte, or a whole trailer. */
  public static LoneTrailer lint(Bytes bytes, Chip chip, Catalogue catalogue)
      throws InputException {
    boolean hasKeys = bytes.length() == Geometry.BLOCK_SIZE;
    int address =
        Geometry.trailerBlock(SECTOR) * Geometry.BLOCK_SIZE
            + (hasKeys ? 0 : TrailerField.ACCESS.offset());
    Bytes memory = Bytes.filled(CardType.MINI.bytes(), Bytes.UNKNOWN).with(address, bytes);
    Card card = Card.dumped(CardType.MINI, memory);
    Document document =
        Document.of(
            new Dump(card, Format.RAW, (block, index) -> Location.NOWHERE, Header.NONE, memory));
    List<Finding> findings =
        new Linter(catalogue, LintOptions.DEFAULTS.withChip(chip), Config.NONE)
            .lint(document, OutsideFacts.NONE).findings().stream()
                .filter(finding -> finding.sector().orElse(-1) == SECTOR)
                .filter(finding -> hasKeys || finding.place().marks(TrailerField.ACCESS.offset()))
                .toList();
    return new LoneTrailer(card, card.sector(SECTOR), chip, findings);
  }
}
