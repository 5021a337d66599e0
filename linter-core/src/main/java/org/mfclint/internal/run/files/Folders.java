package org.mfclint.internal.run.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.read.FileKind;

/** Lists the files below a folder, in an order that is the same on every run. */
public final class Folders {

  private final List<InputFile> files = new ArrayList<>();
  private final Set<String> entered = new HashSet<>();

  private Folders() {}

  /** The files in a folder and below, or the one file that the path names. */
  public static List<InputFile> expand(HostFile path) {
    if (!path.is(HostFile.Kind.FOLDER)) {
      return List.of(InputFile.named(path));
    }
    Folders folders = new Folders();
    folders.enter(path);
    return folders.files;
  }

  private void enter(HostFile folder) {
    try {
      if (!entered.add(folder.identity())) {
        files.add(skipped(folder, "a link to a folder that is checked already"));
        return;
      }
      for (HostFile entry : folder.list()) {
        if (!lastName(entry).equals(Config.FILE_NAME)) {
          unlessToEnter(entry).ifPresentOrElse(files::add, () -> enter(entry));
        }
      }
    } catch (IOException e) {
      files.add(InputFile.found(folder, Unreadable.because(e)));
    }
  }

  /** Empty for a folder that is to be entered. */
  private static Optional<InputFile> unlessToEnter(HostFile entry) {
    HostFile.Status status;
    try {
      status = entry.status();
    } catch (IOException e) {
      return Optional.of(InputFile.found(entry, Unreadable.because(e)));
    }
    return switch (status.kind()) {
      case FOLDER ->
          lastName(entry).startsWith(".")
              ? Optional.of(skipped(entry, "a hidden folder"))
              : Optional.empty();
      case OTHER -> Optional.of(skipped(entry, "a pipe, socket or device, not a file"));
      case FILE ->
          Optional.of(
              status.size() > Limits.FILE_BYTES && !FileKind.of(entry.name()).mayHoldCard()
                  ? skipped(entry, "too large for a card dump")
                  : InputFile.found(entry, null));
    };
  }

  private static String lastName(HostFile entry) {
    String path = entry.absoluteName();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static InputFile skipped(HostFile entry, String reason) {
    return InputFile.found(entry, Unreadable.foreign(reason));
  }
}
