package org.mfclint.internal.host;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.text.PathNames;

/** A device, a pipe or an open descriptor, which is written to and never replaced. */
final class StreamFile implements PendingFile {
  private final OutputStream stream;
  private final boolean opened;

  // The process's own descriptor shares its position with the shell's, and a new one would not.
  StreamFile(Path path) throws IOException {
    int own = PathNames.ownDescriptor(path.normalize().toString());
    this.opened = own == 0;
    FileDescriptor shared = own == 1 ? FileDescriptor.out : FileDescriptor.err;
    this.stream =
        opened
            ? Files.newOutputStream(path, StandardOpenOption.APPEND)
            : new FileOutputStream(shared);
  }

  @Override
  public OutputStream stream() {
    return stream;
  }

  @Override
  public void commit() throws IOException {
    stream.flush();
  }

  @Override
  public boolean commitNew() throws IOException {
    commit();
    return true;
  }

  @Override
  public void close() throws IOException {
    if (opened) {
      stream.close();
    }
  }
}
