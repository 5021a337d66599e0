package org.mfclint.linux;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.mfclint.internal.run.files.PendingFile;
import org.teavm.interop.Address;

/** A temporary file that takes its target's place; without a target, a device or pipe. */
record LinuxOutput(int file, Optional<LinuxFile> target) implements PendingFile {
  @Override
  public OutputStream stream() {
    return Descriptor.output(file);
  }

  @Override
  public void commit() throws IOException {
    put(true);
  }

  @Override
  public boolean commitNew() throws IOException {
    return put(false);
  }

  private boolean put(boolean replaces) throws IOException {
    if (target.isEmpty()) {
      return true;
    }
    byte[] name = target.get().terminated();
    return Linux.checked(Linux.commit(file, Address.ofData(name), replaces)) == 1;
  }

  @Override
  public void close() throws IOException {
    if (target.isPresent()) {
      Linux.checked(Linux.discard(file));
    } else if (file > 2) {
      Linux.checked(Linux.close(file));
    }
  }
}
