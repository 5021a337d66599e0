package org.mfclint.internal.read.dump;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.text.Hex;

/** Reads a header's UID, SAK and ATQA. What is absent, malformed or zero was not recorded. */
final class HeaderText {
  private HeaderText() {}

  static Header parse(String uid, String sak, String atqa, boolean lowByteFirst) {
    Bytes uidBytes = bytesOf(uid);
    Bytes sakBytes = bytesOf(sak);
    Bytes atqaBytes = bytesOf(atqa);
    int atqaNumber = atqaBytes.length() == 2 ? (int) atqaBytes.number(0, 2) : -1;
    return new Header(
        uidBytes.length() == 4 || uidBytes.length() == 7 ? uidBytes : Header.NONE.uid(),
        sakBytes.length() == 1 ? sakBytes.at(0) : -1,
        lowByteFirst && atqaNumber > 0 ? Integer.reverseBytes(atqaNumber) >>> 16 : atqaNumber);
  }

  private static Bytes bytesOf(String typed) {
    return Optional.of(typed)
        .filter(text -> text.length() < Limits.YAML_LINE)
        .flatMap(Hex::digitsOf)
        .map(Bytes::ofDigits)
        .filter(bytes -> bytes.isKnown() && !bytes.isAll(0))
        .orElse(Header.NONE.uid());
  }
}
