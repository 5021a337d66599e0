package org.mfclint.internal.content;

import java.util.List;
import java.util.Optional;
import org.mfclint.card.Bytes;

/** A signed value with its address byte, stored redundantly so that the card can count with it. */
public record ValueBlock(int value, int address) {
  /** The value in a block, if all of its copies agree. */
  public static Optional<ValueBlock> parse(Bytes block) {
    if (!hasWholeAddress(block) || !block.isKnown() || !hasWholeValue(block)) {
      return Optional.empty();
    }
    return Optional.of(new ValueBlock(word(block, 0), block.at(12)));
  }

  /** The value that a damaged block plainly was, where enough of its copies still agree. */
  public static Optional<ValueBlock> salvage(Bytes block, int blockNumber) {
    boolean addressSurvives = isComplement(block, 12) || isComplement(block, 14);
    if (block.at(4) != (block.at(0) ^ 0xFF) && !addressSurvives) {
      return Optional.empty();
    }
    int first = word(block, 0);
    int second = ~word(block, 4);
    int third = word(block, 8);
    if (!block.isKnown() || parse(block).isPresent()) {
      return Optional.empty();
    }
    if (hasWholeAddress(block) && (first == second || first == third || second == third)) {
      return Optional.of(new ValueBlock(second == third ? second : first, block.at(12)));
    }
    // Runs of 00 and FF are common in plain data, so they need some of an address to count.
    if (hasWholeValue(block) && (addressSurvives || (first != 0 && first != -1))) {
      int survivor = isComplement(block, 12) ? 12 : 14;
      return Optional.of(new ValueBlock(first, addressSurvives ? block.at(survivor) : blockNumber));
    }
    return Optional.empty();
  }

  /** The 16 bytes of the block. */
  public Bytes encode() {
    Bytes plain = Bytes.ofNumber(Integer.reverseBytes(value), 4);
    Bytes inverse = Bytes.ofNumber(Integer.reverseBytes(~value), 4);
    Bytes addresses = Bytes.ofNumber(address << 8 | (address ^ 0xFF), 2);
    return Bytes.join(List.of(plain, inverse, plain, addresses, addresses));
  }

  private static boolean hasWholeValue(Bytes block) {
    return word(block, 0) == ~word(block, 4) && word(block, 0) == word(block, 8);
  }

  private static boolean hasWholeAddress(Bytes block) {
    return isComplement(block, 12) && isComplement(block, 14) && block.at(12) == block.at(14);
  }

  private static boolean isComplement(Bytes block, int index) {
    return (block.at(index) ^ block.at(index + 1)) == 0xFF;
  }

  private static int word(Bytes block, int index) {
    return Integer.reverseBytes((int) block.number(index, 4));
  }
}
