package org.mfclint.card;

import java.util.Locale;
import org.mfclint.access.Geometry;

/** The sizes of MIFARE Classic. Prints as {@code mini}, {@code 1k}, {@code 2k} or {@code 4k}. */
public enum CardType {
  MINI("Mini", 5),
  CLASSIC_1K("1K", 16),
  CLASSIC_2K("2K", 32),
  CLASSIC_4K("4K", 40);

  private final String title;
  private final int sectors;

  CardType(String title, int sectors) {
    this.title = title;
    this.sectors = sectors;
  }

  /** How many sectors it has. */
  public int sectors() {
    return sectors;
  }

  /** How many blocks it has, trailers included. */
  public int blocks() {
    return Geometry.firstBlock(sectors);
  }

  /** The size of its memory. */
  public int bytes() {
    return blocks() * Geometry.BLOCK_SIZE;
  }

  /** The name in a sentence, such as "1K". */
  public String title() {
    return title;
  }

  @Override
  public String toString() {
    return title.toLowerCase(Locale.ROOT);
  }
}
