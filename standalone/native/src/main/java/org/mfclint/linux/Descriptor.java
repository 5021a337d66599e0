package org.mfclint.linux;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.teavm.interop.Address;

/** Unbuffered streams on open files. */
public final class Descriptor {
  // The executable has one thread.
  private static final byte[] SCRATCH = new byte[256 << 10];

  private Descriptor() {}

  /** Reads the file, and closes it with the stream. */
  public static InputStream input(int file) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, into.length);
        int count = Linux.checked(Linux.read(file, Address.ofData(into), from, length));
        return count == 0 && length > 0 ? -1 : count;
      }

      // TeaVM's own reads 2 KiB at a time, into a new array each.
      @Override
      public byte[] readNBytes(int most) throws IOException {
        byte[] bytes = SCRATCH;
        int length = 0;
        for (int more;
            length < most
                && (more = read(bytes, length, Math.min(most, bytes.length) - length)) > 0; ) {
          length += more;
          bytes = length < bytes.length ? bytes : Arrays.copyOf(bytes, Math.min(most, 4 * length));
        }
        byte[] exact = new byte[length];
        System.arraycopy(bytes, 0, exact, 0, length);
        return exact;
      }

      @Override
      public void close() throws IOException {
        Linux.checked(Linux.close(file));
      }
    };
  }

  /** Writes to the file, and leaves it open. */
  public static OutputStream output(int file) {
    return new OutputStream() {
      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        for (int done = 0; done < length; ) {
          done +=
              Linux.checked(Linux.write(file, Address.ofData(bytes), from + done, length - done));
        }
      }
    };
  }
}
