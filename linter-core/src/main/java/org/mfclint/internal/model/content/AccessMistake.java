package org.mfclint.internal.model.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mfclint.access.AccessBits;
import org.mfclint.card.Bytes;
import org.mfclint.card.TrailerField;

/** How a trailer probably came by its invalid access bits, and what they were meant to be. */
public record AccessMistake(String cause, Optional<AccessBits> meant) {
  private static final int USUAL_USER_BYTE = 0x69;

  /** The likeliest mistake behind a trailer's invalid access bytes. */
  public static AccessMistake in(Bytes trailer) {
    int bytes = (int) TrailerField.ACCESS.numberIn(trailer);
    if (bytes < 0) {
      return new AccessMistake("whatever the unknown byte is", Optional.empty());
    }
    if (bytes == 0) {
      return new AccessMistake(
          "zeros, as a tool writes for a sector that it could not read", Optional.empty());
    }
    if (bytes == 0xFFFFFF) {
      return new AccessMistake(
          "FF bytes, as if the keys had been written over the whole trailer", Optional.empty());
    }
    int reversed = Integer.reverseBytes(bytes) >>> 8;
    return named(Integer.reverseBytes((int) trailer.number(7, 3)) >>> 8)
        .or(() -> named(reversed))
        .map(bits -> new AccessMistake("the bytes seem to be in reverse order", Optional.of(bits)))
        .or(() -> shifted(trailer))
        .or(() -> (bytes & 0xFF) == USUAL_USER_BYTE ? droppedByte(bytes) : Optional.empty())
        .or(() -> mistyped(bytes))
        .or(
            () ->
                droppedByte(bytes)
                    .filter(mistake -> mistake.meant().flatMap(KnownAccess::nameOf).isPresent()))
        .orElse(
            new AccessMistake(
                AccessBits.contradictions(bytes).size() <= 2
                    ? "probably a mistyped digit"
                    : "probably data, written over the trailer or shifted into it",
                Optional.empty()));
  }

  /** Whether valid access bits that have lost a byte would look like these. */
  static boolean hasDroppedByte(Bytes trailer) {
    long bytes = TrailerField.ACCESS.numberIn(trailer);
    return bytes > 0 && droppedByte((int) bytes).isPresent();
  }

  private static Optional<AccessBits> named(int bytes) {
    return AccessBits.decode(bytes).filter(bits -> KnownAccess.nameOf(bits).isPresent());
  }

  private static Optional<AccessMistake> shifted(Bytes trailer) {
    return named((int) trailer.number(7, 3))
        .map(
            bits ->
                new AccessMistake(
                    "a byte too many seems to stand before them, so check both keys",
                    Optional.of(bits)));
  }

  // Any two of the three bytes decide the third, but they may fit in more than one position.
  private static Optional<AccessMistake> droppedByte(int bytes) {
    int first = bytes >> 16;
    int second = bytes >> 8 & 0xFF;
    List<AccessBits> fitting =
        IntStream.rangeClosed(0, 0xFF)
            .flatMap(
                lost ->
                    IntStream.of(
                        lost << 16 | first << 8 | second,
                        first << 16 | lost << 8 | second,
                        first << 16 | second << 8 | lost))
            .distinct()
            .mapToObj(AccessBits::decode)
            .flatMap(Optional::stream)
            .toList();
    Optional<AccessBits> meant =
        fitting.stream()
            .filter(bits -> fitting.size() == 1 || KnownAccess.nameOf(bits).isPresent())
            .findFirst();
    String which = meant.map(bits -> "a byte of " + bits).orElse("a byte");
    return fitting.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new AccessMistake(which + " seems to have been dropped, so check both keys", meant));
  }

  private static Optional<AccessMistake> mistyped(int bytes) {
    for (int shift = 0; shift < 24; shift += 4) {
      for (int digit = 0; digit < 16; digit++) {
        Optional<AccessBits> bits = named((bytes & ~(0xF << shift)) | digit << shift);
        if (bits.isPresent()) {
          return Optional.of(new AccessMistake("one digit away from " + bits.get(), bits));
        }
      }
    }
    return Optional.empty();
  }
}
