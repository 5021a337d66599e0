package org.mfclint.internal.read.bundle;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Looks into a file that is packed with gzip. */
public final class Gzip {
  private Gzip() {}

  /** Whether the bytes start as such a file does. */
  public static boolean isOne(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B && bytes[2] == 8;
  }

  /** The first bytes inside, as far as they are undamaged; empty for any other kind of file. */
  public static Optional<byte[]> unpack(byte[] file, int most) {
    if (!isOne(file)) {
      return Optional.empty();
    }
    byte[] start = new byte[most];
    int length = 0;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
      for (int more; length < most && (more = in.read(start, length, most - length)) > 0; ) {
        length += more;
      }
    } catch (IOException damaged) {
      // What came before the damage still tells what the file is.
    }
    return Optional.of(Arrays.copyOf(start, length));
  }
}
