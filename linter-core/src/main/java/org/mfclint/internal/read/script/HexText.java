package org.mfclint.internal.read.script;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.internal.model.SpeltBytes;
import org.mfclint.internal.text.Hex;
import org.mfclint.source.Location;

/** Hex in a part of a script's line, with spaces, colons, commas or 0x between the bytes. */
final class HexText {
  private HexText() {}

  /** The bytes between two indexes of a line; empty unless they are hex in whole bytes. */
  static Optional<SpeltBytes> read(String line, int number, int from, int to) {
    int[] starts = new int[(to - from) / 2];
    byte[] bytes = new byte[starts.length];
    int count = 0;
    for (int at = from; at < to; at++) {
      char c = line.charAt(at);
      if (c == '0' && at + 1 < to && (line.charAt(at + 1) | 0x20) == 'x') {
        at++;
      } else if (" \t:,-\"'{}[]".indexOf(c) < 0) {
        int low = at + 1 < to ? Hex.digit(line.charAt(at + 1)) : -1;
        if (Hex.digit(c) < 0 || low < 0) {
          return Optional.empty();
        }
        bytes[count] = (byte) (Hex.digit(c) << 4 | low);
        starts[count++] = at++;
      }
    }
    return Optional.of(
        new SpeltBytes(
            Bytes.of(bytes).slice(0, count),
            index -> Location.inText(number, starts[index] + 1, 2)));
  }
}
