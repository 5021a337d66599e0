package org.mfclint.internal.run.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.text.FileFault;

/** Lists the files below a folder, in an order that is the same on every run. */
public final class Folders {

  private final List<InputFile> files = new ArrayList<>();
  private final Set<String> entered = new HashSet<>();

  private final HostFile top;

  private Folders(HostFile top) {
    this.top = top;
  }

  /** The files in a folder and below, or the one file that the path names. */
  public static List<InputFile> expand(HostFile path) {
    if (!path.is(HostFile.Kind.FOLDER)) {
      return List.of(InputFile.named(path));
    }
    Folders folders = new Folders(path);
    folders.enter(path);
    return folders.files;
  }

  private void enter(HostFile folder) {
    try {
      if (!entered.add(folder.identity())) {
        files.add(skipped(folder, "a link to a folder that is checked already"));
        return;
      }
      List<HostFile> entries = folder.list();
      Set<String> names = entries.stream().map(HostFile::lastName).collect(Collectors.toSet());
      for (HostFile entry : entries) {
        if (Backups.originalOf(entry.lastName()).filter(names::contains).isPresent()) {
          files.add(skipped(entry, "a backup that `fix` has made"));
        } else if (!entry.lastName().equals(Config.FILE_NAME)) {
          unlessToEnter(entry).ifPresentOrElse(files::add, () -> enter(entry));
        }
      }
    } catch (IOException e) {
      files.add(known(folder, Detection.Kind.UNOPENED, FileFault.describe(e)));
    }
  }

  /** Empty for a folder that is to be entered. */
  private Optional<InputFile> unlessToEnter(HostFile entry) {
    HostFile.Status status;
    try {
      status = entry.status();
    } catch (IOException e) {
      boolean leadsNowhere = FileFault.MISSING.equals(e.getMessage());
      return Optional.of(
          leadsNowhere
              ? known(entry, Detection.Kind.HIDDEN, "a link that leads nowhere")
              : known(entry, Detection.Kind.UNOPENED, FileFault.describe(e)));
    }
    return switch (status.kind()) {
      case FOLDER ->
          entry.lastName().startsWith(".")
              ? Optional.of(skipped(entry, "a hidden folder"))
              : Optional.empty();
      case OTHER -> Optional.of(skipped(entry, "a pipe, socket or device, not a file"));
      case FILE -> Optional.of(InputFile.found(entry, top));
    };
  }

  private InputFile skipped(HostFile entry, String reason) {
    return known(entry, Detection.Kind.OTHER_KIND, reason);
  }

  private InputFile known(HostFile entry, Detection.Kind kind, String reason) {
    return InputFile.found(entry, top).knownAs(Detection.unread(kind, reason));
  }
}
