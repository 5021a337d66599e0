package org.mfclint.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.run.files.Privacy;
import org.mfclint.internal.run.request.CommandError;

/** The bytes of a card's file, ready to be written. */
record CardFile(Bytes bytes, Privacy privacy) {
  /** Writes to standard output if there is no target. Only force replaces a file. */
  void writeTo(Optional<HostFile> target, boolean force, Terminal terminal)
      throws IOException, CommandError {
    if (target.isEmpty()) {
      terminal.out().write(bytes.withUnknownAsZero());
    } else if (force) {
      replace(target.get());
    } else if (!saveIfFree(target.get())) {
      throw Overwriting.exists(target.get());
    }
  }

  void replace(HostFile target) throws CommandError {
    try (PendingFile pending = target.create(privacy)) {
      pending.stream().write(bytes.withUnknownAsZero());
      pending.commit();
    } catch (IOException e) {
      throw CommandError.cannotWrite(target, e);
    }
  }

  /** Says whether the name was free. */
  boolean saveIfFree(HostFile target) throws CommandError {
    try (PendingFile pending = target.create(privacy)) {
      pending.stream().write(bytes.withUnknownAsZero());
      return pending.commitNew();
    } catch (IOException e) {
      throw CommandError.cannotWrite(target, e);
    }
  }
}
