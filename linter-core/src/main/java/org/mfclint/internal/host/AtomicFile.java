package org.mfclint.internal.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.run.files.Privacy;

/** Writes under a temporary name, and renames the file when it is whole. */
final class AtomicFile implements PendingFile {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final boolean keepsPermissions;
  private final Thread cleaner = new Thread(this::discard);

  /** The target is an absolute path, and no link. */
  AtomicFile(Path target, Privacy privacy) throws IOException {
    this.target = target;
    this.temporary =
        target.resolveSibling(
            ".mfclint-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Runtime.getRuntime().addShutdownHook(cleaner);
    try {
      this.channel =
          FileChannel.open(
              temporary,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              permissions(target, privacy));
      keepsPermissions = privacy == Privacy.AS_USUAL && permissions(target, privacy).length > 0;
    } catch (IOException e) {
      Runtime.getRuntime().removeShutdownHook(cleaner);
      throw e;
    }
  }

  private static FileAttribute<?>[] permissions(Path target, Privacy privacy) throws IOException {
    boolean ownerOnly = privacy == Privacy.OWNER_ONLY;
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
    channel.force(false);
    channel.close();
    try {
      // The umask has taken some away.
      if (keepsPermissions && Files.exists(target)) {
        keepOwner();
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw LocalFile.inWords(e);
    }
  }

  private void keepOwner() {
    try {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      PosixFileAttributeView view =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException notPermitted) {
      // Only root may give a file away; for anyone else it becomes their own.
    }
  }

  // Making a link fails if the name is taken, whereas renaming would replace the other file.
  @Override
  public boolean commitNew() throws IOException {
    channel.force(false);
    try {
      try {
        Files.createLink(target, temporary);
      } catch (FileAlreadyExistsException taken) {
        throw taken;
      } catch (IOException | UnsupportedOperationException withoutLinks) {
        Files.createFile(target);
        commit();
      }
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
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
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The target is untouched, and the failure that led here is the one to report.
    }
  }
}
