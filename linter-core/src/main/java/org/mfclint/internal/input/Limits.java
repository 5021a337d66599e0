package org.mfclint.internal.input;

import java.io.IOException;
import java.io.InputStream;
import org.mfclint.source.InputException;

/** The bounds within which any input is read, whatever it holds. */
public final class Limits {
  public static final int FILE_BYTES = 4 << 20;
  public static final String TOO_LARGE = "larger than 4 MiB, the limit for one file";
  public static final int NESTING = 64;

  /** Values in a JSON or YAML file, with aliases expanded. A 4K card needs under 5,000. */
  public static final int VALUES = 50_000;

  /**
   * One for each operation in each sector. Every key, operation and block of a 4K is under 4,000.
   */
  public static final int EXPECTATIONS = 10_000;

  /** The YAML scanner takes quadratic time in the length of a line. */
  public static final int YAML_LINE = 16_384;

  private Limits() {}

  /** Reads no further than the limit, since a stream does not tell its size. */
  public static byte[] read(InputStream in) throws IOException, InputException {
    byte[] bytes = readStart(in);
    requireSize(bytes.length);
    return bytes;
  }

  /** Reads to the end, or to one byte past the limit. */
  public static byte[] readStart(InputStream in) throws IOException {
    return in.readNBytes(FILE_BYTES + 1);
  }

  /** Refuses a file that is too large. */
  public static void requireSize(long bytes) throws InputException {
    if (bytes > FILE_BYTES) {
      throw Unreadable.damaged(TOO_LARGE);
    }
  }
}
