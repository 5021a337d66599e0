package org.mfclint.internal.content;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.internal.text.Encoding;
import org.mfclint.internal.text.Printable;

/** Plain text in a data block. */
public final class BlockText {
  private static final int SHORTEST = 3;

  private BlockText() {}

  /** The text of a block that holds printable UTF-8 and then only zeros. */
  public static Optional<String> of(Bytes block) {
    int length = block.length();
    while (length > 0 && block.at(length - 1) == 0) {
      length--;
    }
    if (length < SHORTEST || !block.isKnown()) {
      return Optional.empty();
    }
    String text = Encoding.UTF_8.decode(block.slice(0, length).withUnknownAsZero());
    return text.indexOf('\uFFFD') < 0 && Printable.of(text).equals(text)
        ? Optional.of(text)
        : Optional.empty();
  }

  /** The block as a hex editor shows it, if it has a run of letters or digits worth reading. */
  public static Optional<String> glimpse(Bytes block) {
    StringBuilder text = new StringBuilder();
    int run = 0;
    int longest = 0;
    for (int i = 0; i < block.length(); i++) {
      int c = block.at(i);
      boolean printable = c >= 0x20 && c < 0x7F;
      text.append(printable ? (char) c : '.');
      run = printable && Character.isLetterOrDigit(c) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest > SHORTEST ? Optional.of(text.toString()) : Optional.empty();
  }
}
