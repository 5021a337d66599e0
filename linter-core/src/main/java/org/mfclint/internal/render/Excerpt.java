package org.mfclint.internal.render;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.lint.Place;
import org.mfclint.source.Location;

/** A line of an input or a block of a card, with the culprit marked and keys masked. */
public record Excerpt(String gutter, String text, String marks) {
  private static final int MARGINS = 12;

  /** A line of a design or a configuration, as the redaction leaves it. */
  static Optional<Excerpt> ofLine(
      SourceText source, Location at, KeyMask mask, UnaryOperator<String> redaction, int width) {
    int widest = width - MARGINS;
    if (at.length() == 0 || at.line() < 1 || at.line() > source.lineCount()) {
      return Optional.empty();
    }
    String raw = source.line(at.line());
    // Masking takes too long on a whole program that was packed into one line.
    if (raw.length() > Limits.YAML_LINE) {
      return Optional.empty();
    }
    String line = (mask.showsKeys() ? raw : redaction.apply(raw)).replace('\t', ' ');
    int characters = line.codePointCount(0, line.length());
    int start = line.offsetByCodePoints(0, Math.min(at.column() - 1, characters));
    int end = line.offsetByCodePoints(0, Math.min(at.column() - 1 + at.length(), characters));
    int from = end > widest ? Math.min(start, end + widest / 8 - widest) : 0;
    int to = Math.min(line.length(), from + widest);
    String lead = (from > 0 ? "…" : "") + Printable.of(line.substring(from, start));
    String marked = Printable.of(line.substring(start, Math.max(start, Math.min(end, to))));
    return Optional.of(
        new Excerpt(
            String.valueOf(at.line()),
            (from > 0 ? "…" : "")
                + Printable.of(line.substring(from, to))
                + (to < line.length() ? "…" : ""),
            " ".repeat(columns(lead)) + "^".repeat(Math.max(1, columns(marked)))));
  }

  // Chinese, Japanese and Korean characters take two columns.
  private static int columns(String text) {
    return text.codePoints().map(c -> c >= 0x2E80 && c != SourceText.UNREADABLE ? 2 : 1).sum();
  }

  /** The block's bytes come from the card, because a dump's own line may show keys in many ways. */
  static Optional<Excerpt> ofBlock(MaskedCard shown, Place place) {
    int block = place.markedBlock();
    if (block < 0 || shown.card().block(block).isAll(Bytes.UNKNOWN)) {
      return Optional.empty();
    }
    String digits = shown.block(block);
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < Geometry.BLOCK_SIZE; i++) {
      String gap = gapBefore(Geometry.isTrailer(block), i);
      marks.append(
          (i > 0 && place.marks(i - 1) && place.marks(i) ? "^" : " ").repeat(gap.length()));
      marks.append(place.marks(i) ? "^^" : "  ");
    }
    return Optional.of(
        new Excerpt(
            "", spaced(digits, Geometry.isTrailer(block)), marks.toString().stripTrailing()));
  }

  /** A block's 32 digits as bytes, with a wider gap before each field. */
  public static String spaced(String digits, boolean isTrailer) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Geometry.BLOCK_SIZE; i++) {
      text.append(gapBefore(isTrailer, i)).append(digits, 2 * i, 2 * i + 2);
    }
    return text.toString();
  }

  private static String gapBefore(boolean isTrailer, int index) {
    if (index == 0) {
      return "";
    }
    boolean startsField =
        isTrailer
            ? Stream.of(TrailerField.values()).anyMatch(field -> field.offset() == index)
            : index % 4 == 0;
    return startsField ? "  " : " ";
  }
}
