package org.mfclint.input;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.mfclint.config.Config;
import org.mfclint.source.InputException;
import org.mfclint.source.Limits;

/** Lists the files below a folder, in an order that is the same on every run. */
public final class Folders {
  private final List<InputFile> files = new ArrayList<>();
  private final Set<Path> entered = new HashSet<>();

  private Folders() {}

  /** The files in a folder and below, or the one file that the path names. */
  public static List<InputFile> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(InputFile.named(path));
    }
    Folders folders = new Folders();
    folders.enter(path);
    return folders.files;
  }

  private void enter(Path folder) {
    List<Path> entries = new ArrayList<>();
    try {
      if (!entered.add(folder.toRealPath())) {
        skip(folder, "a link to a folder that is checked already");
        return;
      }
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
        listing.forEach(entries::add);
      }
    } catch (IOException e) {
      files.add(InputFile.found(folder, InputException.unreadable(e)));
    } catch (DirectoryIteratorException e) {
      files.add(
          InputFile.found(folder, InputException.unreadable(Objects.requireNonNull(e.getCause()))));
    }
    Collections.sort(entries);
    entries.forEach(this::visit);
  }

  private void visit(Path entry) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(entry, BasicFileAttributes.class);
    } catch (IOException e) {
      files.add(InputFile.found(entry, InputException.unreadable(e)));
      return;
    }
    if (attributes.isRegularFile()) {
      if (attributes.size() > Limits.FILE_BYTES && !FileKind.of(entry.toString()).mayHoldCard()) {
        skip(entry, "too large for a card dump");
      } else if (!entry.endsWith(Config.FILE_NAME)) {
        files.add(InputFile.found(entry, null));
      }
    } else if (!attributes.isDirectory()) {
      skip(entry, "a pipe, socket or device, not a file");
    } else if (String.valueOf(entry.getFileName()).startsWith(".")) {
      skip(entry, "a hidden folder");
    } else {
      enter(entry);
    }
  }

  private void skip(Path entry, String reason) {
    files.add(InputFile.found(entry, InputException.foreign(reason)));
  }
}
