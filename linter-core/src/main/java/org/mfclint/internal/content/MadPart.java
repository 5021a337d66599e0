package org.mfclint.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;

/** Where the two parts of the MIFARE Application Directory lie: a CRC, an info byte, then ids. */
public enum MadPart {
  FIRST(0, 1, 2, 15),
  SECOND(16, 64, 3, 23);

  /** The application note prints E3, which is this value mirrored. */
  public static final int CRC_START = 0xC7;

  private static final int POLYNOMIAL = 0x1D;

  private final int sector;
  private final int firstBlock;
  private final int blocks;
  private final int entries;

  MadPart(int sector, int firstBlock, int blocks, int entries) {
    this.sector = sector;
    this.firstBlock = firstBlock;
    this.blocks = blocks;
    this.entries = entries;
  }

  /** The part that lists a sector other than 0 and 16. */
  public static MadPart listing(int sector) {
    return sector < SECOND.sector ? FIRST : SECOND;
  }

  /** The sector that holds this part. */
  public int sector() {
    return sector;
  }

  /** The block that starts with the CRC. */
  public int firstBlock() {
    return firstBlock;
  }

  /** All of this part's blocks. */
  public List<Integer> blocks() {
    return IntStream.range(firstBlock, firstBlock + blocks).boxed().toList();
  }

  /** Where in the card's memory a sector's id lies. */
  public int addressOfId(int listedSector) {
    return firstBlock * Geometry.BLOCK_SIZE + 2 * (listedSector - sector);
  }

  /** This part's bytes on a card. */
  public Bytes in(Card card) {
    return card.memory().slice(firstBlock * Geometry.BLOCK_SIZE, blocks * Geometry.BLOCK_SIZE);
  }

  /** This part's blocks, with its CRC, for these application ids by sector. */
  public Bytes encode(int infoByte, Map<Integer, Integer> ids) {
    List<Bytes> fields = new ArrayList<>(List.of(Bytes.ofNumber(infoByte, 2)));
    for (int listed = sector + 1; listed <= sector + entries; listed++) {
      fields.add(Bytes.ofNumber(Short.reverseBytes(ids.getOrDefault(listed, 0).shortValue()), 2));
    }
    Bytes part = Bytes.join(fields);
    return part.with(0, Bytes.ofNumber(crc(part, CRC_START), 1));
  }

  /** The CRC-8 of all of a part but its first byte. */
  public static int crc(Bytes part, int start) {
    int crc = start;
    for (int i = 1; i < part.length(); i++) {
      crc ^= part.at(i);
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc << 1) ^ ((crc & 0x80) != 0 ? POLYNOMIAL : 0)) & 0xFF;
      }
    }
    return crc;
  }
}
