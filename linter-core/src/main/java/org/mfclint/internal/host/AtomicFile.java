package org.mfclint.internal.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.run.PendingFile;

/** Writes under a temporary name, and renames the file when it is whole. */
final class AtomicFile implements PendingFile {
  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;
  private final Thread cleaner = new Thread(this::discard);

  private AtomicFile(Path target, @Nullable Path temporary, boolean ownerOnly) throws IOException {
    this.target = target;
    this.temporary = temporary;
    if (temporary == null) {
      this.channel = FileChannel.open(target, StandardOpenOption.WRITE);
      return;
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
    try {
      this.channel =
          FileChannel.open(
              temporary,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              permissions(target, ownerOnly));
    } catch (IOException e) {
      Runtime.getRuntime().removeShutdownHook(cleaner);
      throw e;
    }
  }

  static AtomicFile create(Path path, boolean ownerOnly) throws IOException {
    // A device or a pipe must be written to, never replaced.
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      return new AtomicFile(path, null, ownerOnly);
    }
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    String name = ".mfclint-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    return new AtomicFile(target, target.resolveSibling(name), ownerOnly);
  }

  private static FileAttribute<?>[] permissions(Path target, boolean ownerOnly) throws IOException {
    if (!target.getFileSystem().supportedFileAttributeViews().contains("posix")
        || !(ownerOnly || Files.exists(target))) {
      return new FileAttribute<?>[0];
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(
          ownerOnly
              ? PosixFilePermissions.fromString("rw-------")
              : Files.getPosixFilePermissions(target))
    };
  }

  @Override
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  @Override
  public void commit() throws IOException {
    if (temporary != null) {
      channel.force(false);
      channel.close();
      try {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw LocalFile.inWords(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      discard();
      try {
        Runtime.getRuntime().removeShutdownHook(cleaner);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and does the same.
      }
    }
  }

  private void discard() {
    try {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      // The target is untouched, and the failure that led here is the one to report.
    }
  }
}
