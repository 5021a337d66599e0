package org.mfclint.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * The encodings that text files are read in. They are decoded a character at a time, since an edit
 * of a file needs the offset of each.
 */
public enum Encoding {
  UTF_8,
  UTF_16_LITTLE,
  UTF_16_BIG;

  private static final int SAMPLE = 512;

  /**
   * Without a byte-order mark, UTF-16 shows as ASCII with a zero before or after each character.
   */
  public static Encoding of(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || mark == 0xFEFF) {
      return mark == 0xFFFE ? UTF_16_LITTLE : UTF_16_BIG;
    }
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < pairs; i++) {
      byte first = bytes[2 * i];
      byte second = bytes[2 * i + 1];
      if (first == 0 && second == 0) {
        return UTF_8;
      }
      little += second == 0 ? 1 : 0;
      big += first == 0 ? 1 : 0;
    }
    if (little * 2 > pairs) {
      return UTF_16_LITTLE;
    }
    return big * 2 > pairs ? UTF_16_BIG : UTF_8;
  }

  /** The text, with {@link SourceText#UNREADABLE} for each part that is malformed. */
  public String decode(byte[] bytes) {
    StringBuilder text = new StringBuilder(bytes.length);
    for (int at = 0; at < bytes.length; ) {
      if (this == UTF_8 && bytes[at] >= 0) {
        text.append((char) bytes[at++]);
      } else {
        at = decodeOne(bytes, at, text);
      }
    }
    return text.toString();
  }

  /** Appends the character that starts at an offset, and returns the offset of the next. */
  int decodeOne(byte[] bytes, int at, StringBuilder text) {
    return this == UTF_8 ? decodeUtf8(bytes, at, text) : decodeUtf16(bytes, at, text);
  }

  private static int decodeUtf8(byte[] bytes, int at, StringBuilder text) {
    int first = bytes[at] & 0xFF;
    if (first < 0xC2 || first > 0xF4) {
      text.append(first < 0x80 ? (char) first : SourceText.UNREADABLE);
      return at + 1;
    }
    // A leading one for each byte of the character.
    int end = at + Integer.numberOfLeadingZeros(~first << 24);
    int code = first & (0xFF >> (end - at + 1));
    // The second byte's range rules out overlong forms, surrogates and what is beyond Unicode.
    int least =
        switch (first) {
          case 0xE0 -> 0xA0;
          case 0xF0 -> 0x90;
          default -> 0x80;
        };
    int most =
        switch (first) {
          case 0xED -> 0x9F;
          case 0xF4 -> 0x8F;
          default -> 0xBF;
        };
    for (int next = at + 1; next < end; next++) {
      int part = next < bytes.length ? bytes[next] & 0xFF : 0;
      if (part < least || part > most) {
        text.append(SourceText.UNREADABLE);
        return next;
      }
      code = code << 6 | (part & 0x3F);
      least = 0x80;
      most = 0xBF;
    }
    text.appendCodePoint(code);
    return end;
  }

  private int decodeUtf16(byte[] bytes, int at, StringBuilder text) {
    char first = unit(bytes, at);
    if (Character.isHighSurrogate(first) && Character.isLowSurrogate(unit(bytes, at + 2))) {
      text.append(first).append(unit(bytes, at + 2));
      return at + 4;
    }
    text.append(Character.isSurrogate(first) ? SourceText.UNREADABLE : first);
    return Math.min(at + 2, bytes.length);
  }

  private char unit(byte[] bytes, int at) {
    int high = this == UTF_16_BIG ? at : at + 1;
    return at + 1 < bytes.length
        ? (char) ((bytes[high] & 0xFF) << 8 | (bytes[high ^ 1] & 0xFF))
        : SourceText.UNREADABLE;
  }
}
