package org.mfclint.access;

import java.util.List;

/** How blocks form sectors and access groups. Block numbers are absolute. */
public final class Geometry {
  /** Bytes in a block. */
  public static final int BLOCK_SIZE = 16;

  /** Groups of data blocks in a sector, each with a condition of its own. */
  public static final int DATA_GROUPS = 3;

  private static final int SMALL_SECTORS = 32;
  private static final int FIRST_LARGE_BLOCK = 4 * SMALL_SECTORS;

  private Geometry() {}

  /** The number of a sector's first block. */
  public static int firstBlock(int sector) {
    return sector < SMALL_SECTORS ? 4 * sector : FIRST_LARGE_BLOCK + 16 * (sector - SMALL_SECTORS);
  }

  /** The number of a sector's last block. */
  public static int trailerBlock(int sector) {
    return firstBlock(sector + 1) - 1;
  }

  /** The sector that a block lies in. */
  public static int sectorOf(int block) {
    return block < FIRST_LARGE_BLOCK ? block / 4 : SMALL_SECTORS + (block - FIRST_LARGE_BLOCK) / 16;
  }

  /** Whether a block is the last of its sector. */
  public static boolean isTrailer(int block) {
    return groupOf(block) == DATA_GROUPS;
  }

  /** 0 to 2 for a data block, and 3 for a trailer. */
  public static int groupOf(int block) {
    return block < FIRST_LARGE_BLOCK ? block % 4 : block % 16 / 5;
  }

  /** The first of a group's blocks, which all have the same rights. */
  public static int firstBlockOfGroup(int sector, int group) {
    return firstBlock(sector) + (sector < SMALL_SECTORS ? group : 5 * group);
  }

  /** All of a sector's blocks but its trailer. */
  public static List<Integer> dataBlocks(int sector) {
    return range(firstBlock(sector), trailerBlock(sector));
  }

  /** The one block of a group, or the five in a large sector. */
  public static List<Integer> groupBlocks(int sector, int group) {
    return range(firstBlockOfGroup(sector, group), firstBlockOfGroup(sector, group + 1));
  }

  private static List<Integer> range(int first, int end) {
    Integer[] blocks = new Integer[end - first];
    for (int block = first; block < end; block++) {
      blocks[block - first] = block;
    }
    return List.of(blocks);
  }
}
