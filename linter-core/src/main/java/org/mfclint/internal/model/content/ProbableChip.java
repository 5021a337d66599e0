package org.mfclint.internal.model.content;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mfclint.card.Card;

/**
 * The chip that block 0 points to. A copy has the same block 0, so this is never certain, and no
 * right depends on it.
 *
 * @param hasBackdoor whether a key of the maker's reads every sector (Teuwen, IACR ePrint
 *     2024/1275)
 * @param acceptsReadableKeyB whether it is reported to accept a login with a readable key B
 */
public record ProbableChip(String name, boolean hasBackdoor, boolean acceptsReadableKeyB) {
  private record Sign(Pattern fromByteFive, ProbableChip chip) {
    // Bytes 5 to 15 in hex.
    Sign(String bytes, String name, boolean hasBackdoor) {
      this(
          Pattern.compile(bytes.replace(" ", "")),
          new ProbableChip(name, hasBackdoor, name.startsWith("Fudan")));
    }
  }

  private static final List<Sign> SIGNS =
      List.of(
          new Sign("080400 (0[345] .{12} 90|0[45] .{12} 98)", "Fudan FM11RF08S", true),
          new Sign("080400 (0[123] .{12} 1D|0[34] .{12} 91)", "Fudan FM11RF08", true),
          new Sign("180200 4644533730563031", "Fudan FM11RF32N", true),
          new Sign("00030010 .{12} 90", "Fudan FM11RF08S with a 7-byte UID", true),
          new Sign("00010010 .{12} 1D", "Fudan FM11RF08 with a 7-byte UID", true),
          new Sign("880400 43 .*", "Infineon SLE66R35", true),
          new Sign("880400 44 .*", "NXP MF1ICS5003", true),
          new Sign("880400 45 .*", "NXP MF1ICS5004", true),
          new Sign(".{6} 6263646566676869", "Fudan, or a copy of one", false));

  // One match settles the cards that have no sign, which are most.
  private static final Pattern ANY_SIGN =
      Pattern.compile(
          SIGNS.stream()
              .map(sign -> sign.fromByteFive().pattern())
              .collect(Collectors.joining("|")));

  /** The chip, if block 0 has the signs of one. */
  public static Optional<ProbableChip> of(Card card) {
    String bytes = card.block(0).slice(5, 11).hex();
    for (Sign sign : ANY_SIGN.matcher(bytes).matches() ? SIGNS : List.<Sign>of()) {
      if (sign.fromByteFive().matcher(bytes).matches()) {
        return Optional.of(sign.chip());
      }
    }
    return Optional.empty();
  }
}
