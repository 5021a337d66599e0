package org.mfclint.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The bounds within which any input is read, whatever it holds. */
public final class Limits {
  public static final int FILE_BYTES = 4 << 20;
  public static final int NESTING = 64;

  /** Values in a JSON or YAML file, with aliases expanded. A 4K card needs under 5,000. */
  public static final int VALUES = 50_000;

  /**
   * One for each operation in each sector. Every key, operation and block of a 4K is under 4,000.
   */
  public static final int EXPECTATIONS = 10_000;

  /** The YAML scanner takes quadratic time in the length of a line. */
  public static final int YAML_LINE = 16_384;

  private static final int LARGEST_RAW_DUMP = 4096;

  private Limits() {}

  public static byte[] read(Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw InputException.unreadable(e);
    }
  }

  /** Reads no further than the limit, since a stream does not tell its size. */
  public static byte[] read(InputStream in) throws IOException, InputException {
    byte[] start = new byte[LARGEST_RAW_DUMP + 1];
    int count = in.readNBytes(start, 0, start.length);
    if (count < start.length) {
      return Arrays.copyOf(start, count);
    }
    byte[] rest = in.readNBytes(FILE_BYTES + 1 - count);
    requireSize((long) count + rest.length);
    byte[] all = Arrays.copyOf(start, count + rest.length);
    System.arraycopy(rest, 0, all, count, rest.length);
    return all;
  }

  public static void requireSize(long bytes) throws InputException {
    if (bytes > FILE_BYTES) {
      throw InputException.damaged("larger than 4 MiB, the limit for one file");
    }
  }
}
