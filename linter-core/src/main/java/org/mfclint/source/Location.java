package org.mfclint.source;

/**
 * A place in an input: a line and column from 1 in text, or else a byte offset.
 *
 * @param length the characters to underline; 0 where the text does not spell out what is meant
 */
public record Location(int line, int column, int length, int offset) {
  /** The file as a whole. */
  public static final Location NOWHERE = new Location(0, 0, 0, -1);

  public static final Location FIRST_LINE = inText(1, 1, 0);

  /** So many characters from this line and column on. */
  public static Location inText(int line, int column, int length) {
    return new Location(line, column, length, -1);
  }

  /** A byte of a binary file. */
  public static Location atOffset(int offset) {
    return new Location(0, 0, 0, offset);
  }

  /** Whether it has a line and a column. */
  public boolean isInText() {
    return line > 0;
  }

  /** The same place, with nothing to underline. */
  public Location point() {
    return new Location(line, column, 0, offset);
  }

  /** Such as {@code card.yaml:9:13}; the name alone for a binary. */
  public String in(String file) {
    return isInText() ? file + ":" + line + ":" + column : file;
  }
}
