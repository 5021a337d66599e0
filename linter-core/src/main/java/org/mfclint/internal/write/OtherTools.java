package org.mfclint.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.text.Words;

/** What other tools make of the unknown bytes in a file that mfclint has written. */
public final class OtherTools {
  private OtherTools() {}

  /** A warning for each tool that would load something else than the file says. */
  public static List<String> warnings(Document file) {
    Card card = file.card();
    List<Integer> gaps =
        IntStream.range(0, card.type().blocks())
            .filter(block -> !card.block(block).isKnown())
            .boxed()
            .toList();
    if (gaps.isEmpty()) {
      return List.of();
    }
    return switch (file.format()) {
      case PROXMARK_JSON ->
          List.of(
              "unknown bytes are written as dashes; Proxmark3 stops loading at block "
                  + gaps.get(0)
                  + ", and does not say so");
      case EML, MCT ->
          List.of("unknown bytes are written as dashes; Proxmark3 refuses such a file");
      case FLIPPER ->
          ofFlipper(
              card,
              gaps.stream().filter(block -> !card.block(block).isAll(Bytes.UNKNOWN)).toList());
      default -> List.of();
    };
  }

  private static List<String> ofFlipper(Card card, List<Integer> partlyKnown) {
    List<Integer> dropped =
        partlyKnown.stream().filter(block -> !Geometry.isTrailer(block)).toList();
    List<Integer> ruined =
        partlyKnown.stream()
            .filter(
                block ->
                    Geometry.isTrailer(block)
                        && !TrailerField.KEY_A.in(card.block(block)).isKnown())
            .map(Geometry::sectorOf)
            .toList();
    List<String> warnings = new ArrayList<>();
    if (!dropped.isEmpty()) {
      warnings.add(
          "a Flipper drops all of "
              + Words.numbered("block", dropped)
              + ", since a byte of it is unknown");
    }
    if (!ruined.isEmpty()) {
      warnings.add(
          "Proxmark3 zeroes a row from its first ??, so it would load the access bytes of "
              + Words.numbered("sector", ruined)
              + " as 00 00 00, which destroys a sector");
    }
    return warnings;
  }
}
