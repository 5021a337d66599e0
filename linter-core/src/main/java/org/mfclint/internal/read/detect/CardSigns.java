package org.mfclint.internal.read.detect;

import java.util.Base64;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;

/**
 * Tells a card's bytes from others. One place in 4,096 has valid access bits by chance, and far
 * more in a picture, so one sign alone proves nothing.
 */
public final class CardSigns {
  private static final int FACTORY_USER_BYTE = 0x69;
  private static final Set<Integer> TELLING_USER_BYTES =
      Set.of(FACTORY_USER_BYTE, 0x40, 0x43, 0xC1, 0xC2);
  // A UID of seven bytes has no check byte, but starts with its maker's code.
  private static final int NXP = 0x04;
  private static final int SECTOR = 4 * Geometry.BLOCK_SIZE;
  private static final int ENOUGH_IN_PLACE = 3;
  private static final int ENOUGH_ANYWHERE = 5;

  // In a text, a sector takes more bytes with its labels, and fewer with unknown keys or a * for
  // equal rows.
  private static final int NARROWEST_IN_TEXT = 32;
  private static final int WIDEST_IN_TEXT = 200;

  // A longer word is taken in parts, since matching it whole takes too deep a stack.
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]{1,4096}");
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]{22,4096}");

  private CardSigns() {}

  /**
   * Whether the bytes start with a card's block 0, or have several valid trailers in their places.
   */
  public static boolean areIn(Bytes memory) {
    int signs = 0;
    for (int at = SECTOR - Geometry.BLOCK_SIZE + TrailerField.ACCESS.offset();
        at < CardType.CLASSIC_1K.bytes();
        at += SECTOR) {
      signs += weightAt(memory, at);
    }
    if (memory.length() >= Geometry.BLOCK_SIZE) {
      Identity identity = Identity.of(memory.slice(0, Geometry.BLOCK_SIZE), Header.NONE);
      if (identity.claimedType().isPresent()) {
        boolean isVouchedFor =
            identity.layout() == Identity.Layout.FOUR_BYTE
                ? !identity.hasWrongBcc()
                : memory.at(0) == NXP;
        signs += isVouchedFor ? ENOUGH_IN_PLACE : 1;
      }
    }
    return signs >= ENOUGH_IN_PLACE;
  }

  /** Whether several trailers lie a sector apart, whatever stands before them. */
  public static boolean areShiftedIn(Bytes bytes) {
    return haveSteps(bytes, SECTOR, SECTOR);
  }

  /**
   * Whether a text spells a card's start, or several trailers at equal steps: in hex of either byte
   * order, in decimal or in Base64.
   */
  public static boolean areSpeltIn(SourceText text) {
    StringBuilder hex = new StringBuilder();
    StringBuilder swapped = new StringBuilder();
    StringBuilder decimal = new StringBuilder();
    StringBuilder base64 = new StringBuilder();
    String all = text.from(1);
    for (Matcher word = WORD.matcher(all); word.find(); ) {
      String typed = word.group();
      String digits = typed.regionMatches(true, 0, "0x", 0, 2) ? typed.substring(2) : typed;
      boolean isOffset =
          digits.length() <= 8 && (word.start() == 0 || all.charAt(word.start() - 1) == '\n');
      if (!isOffset
          && digits.length() % 2 == 0
          && digits.chars().allMatch(c -> Hex.digit((char) c) >= 0)) {
        hex.append(digits);
        for (int end = digits.length(); end > 0; end -= 2) {
          swapped.append(digits, end - 2, end);
        }
      }
      if (typed.length() <= 3 && typed.chars().allMatch(Character::isDigit)) {
        decimal.append(Hex.of(Integer.parseInt(typed)));
      }
    }
    for (Matcher word = BASE64.matcher(all); word.find(); ) {
      String whole = word.group().substring(0, word.group().length() / 4 * 4);
      base64.append(Bytes.of(Base64.getDecoder().decode(whole)).hex());
    }
    return areIn(Bytes.ofDigits(hex.toString()))
        || Stream.of(hex, swapped, decimal, base64)
            .anyMatch(
                digits ->
                    haveSteps(
                        Bytes.ofDigits(digits.toString()), NARROWEST_IN_TEXT, WIDEST_IN_TEXT));
  }

  private static boolean haveSteps(Bytes bytes, int narrowest, int widest) {
    BitSet valid = new BitSet();
    IntStream.range(0, bytes.length()).filter(at -> weightAt(bytes, at) > 0).forEach(valid::set);
    for (int first = valid.nextSetBit(0); first >= 0; first = valid.nextSetBit(first + 1)) {
      for (int step = narrowest; step <= widest; step++) {
        int signs = 0;
        for (int at = first; valid.get(at); at += step) {
          signs += weightAt(bytes, at);
        }
        if (signs >= ENOUGH_ANYWHERE) {
          return true;
        }
      }
    }
    return false;
  }

  /** How much it says that access bytes and a user byte could stand here. */
  private static int weightAt(Bytes bytes, int at) {
    if (at + 4 > bytes.length() || AccessBits.decode((int) bytes.number(at, 3)).isEmpty()) {
      return 0;
    }
    // A run of one byte, such as "xxx" or "---", is valid too, and so is much of a black and white
    // picture.
    Bytes access = bytes.slice(at, 3);
    if (access.isAll(bytes.at(at)) || access.hex().matches("[0F]*")) {
      return bytes.at(at + 3) == FACTORY_USER_BYTE && !access.isAll(FACTORY_USER_BYTE) ? 2 : 0;
    }
    return TELLING_USER_BYTES.contains(bytes.at(at + 3)) ? 2 : 1;
  }
}
