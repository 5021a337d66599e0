package org.mfclint.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A text file's bytes, to be edited by line and column without changing any other byte. */
public final class TextFile {
  private final byte[] bytes;
  private final Encoding encoding;
  private final String decoded;
  private final int[] offsets;
  private final int[] origins;
  private final String text;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  /** Lines and columns are those of the file's {@link SourceText}. */
  public TextFile(byte[] bytes) {
    this.bytes = bytes.clone();
    this.encoding = Encoding.of(bytes);
    this.offsets = new int[bytes.length + 1];
    StringBuilder characters = new StringBuilder();
    for (int at = 0; at < bytes.length; ) {
      int first = characters.length();
      int next = encoding.decodeOne(bytes, at, characters);
      Arrays.fill(offsets, first, characters.length(), at);
      at = next;
    }
    this.decoded = characters.toString();
    offsets[decoded.length()] = bytes.length;
    this.origins = new int[decoded.length()];
    this.text = SourceText.normalise(decoded, origins);
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lineStarts.add(end + 1);
    }
  }

  /** The offset of a column's character; past the line's end, that of its line break. */
  public int offsetOf(int line, int column) {
    int end = line < lineStarts.size() ? lineStarts.get(line) - 1 : text.length();
    int index = (int) Math.min(end, (long) lineStarts.get(line - 1) + column - 1);
    return index < text.length() ? offsets[origins[index]] : bytes.length;
  }

  /** The offset after the character in a column. */
  public int offsetAfter(int line, int column) {
    return offsets[origins[lineStarts.get(line - 1) + column - 1] + 1];
  }

  /** ASCII text in this file's encoding, with its kind of line break. */
  public byte[] encode(String ascii) {
    String lineBreak = Stream.of("\r\n", "\r").filter(decoded::contains).findFirst().orElse("\n");
    String typed = ascii.replace("\n", lineBreak);
    int width = encoding == Encoding.UTF_8 ? 1 : 2;
    byte[] encoded = new byte[width * typed.length()];
    for (int i = 0; i < typed.length(); i++) {
      encoded[width * i + (encoding == Encoding.UTF_16_BIG ? 1 : 0)] = (byte) typed.charAt(i);
    }
    return encoded;
  }
}
