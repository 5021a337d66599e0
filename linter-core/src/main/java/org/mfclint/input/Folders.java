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
import java.util.Optional;
import java.util.Set;
import org.mfclint.config.Config;
import org.mfclint.source.InputException;
import org.mfclint.source.Limits;

/** Lists the files below a folder, in an order that is the same on every run. */
public final class Folders {
  private static final int FEW = 256;
  private static final Path CONFIGURATION = Path.of(Config.FILE_NAME);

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
        files.add(skipped(folder, "a link to a folder that is checked already"));
        return;
      }
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
        for (Path entry : listing) {
          if (!entry.endsWith(CONFIGURATION)) {
            entries.add(entry);
          }
        }
      }
    } catch (IOException e) {
      files.add(InputFile.found(folder, InputException.unreadable(e)));
    } catch (DirectoryIteratorException e) {
      files.add(
          InputFile.found(folder, InputException.unreadable(Objects.requireNonNull(e.getCause()))));
    }
    Collections.sort(entries);
    // Asking what each entry is takes longer than listing them, so all cores do it.
    List<Optional<InputFile>> found =
        (entries.size() > FEW ? entries.parallelStream() : entries.stream())
            .map(Folders::unlessToEnter)
            .toList();
    for (int i = 0; i < entries.size(); i++) {
      if (found.get(i).isPresent()) {
        files.add(found.get(i).get());
      } else {
        enter(entries.get(i));
      }
    }
  }

  /** Empty for a folder that is to be entered. */
  private static Optional<InputFile> unlessToEnter(Path entry) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(entry, BasicFileAttributes.class);
    } catch (IOException e) {
      return Optional.of(InputFile.found(entry, InputException.unreadable(e)));
    }
    if (attributes.isDirectory()) {
      return String.valueOf(entry.getFileName()).startsWith(".")
          ? Optional.of(skipped(entry, "a hidden folder"))
          : Optional.empty();
    }
    if (!attributes.isRegularFile()) {
      return Optional.of(skipped(entry, "a pipe, socket or device, not a file"));
    }
    return Optional.of(
        attributes.size() > Limits.FILE_BYTES && !FileKind.of(entry.toString()).mayHoldCard()
            ? skipped(entry, "too large for a card dump")
            : InputFile.found(entry, null));
  }

  private static InputFile skipped(Path entry, String reason) {
    return InputFile.found(entry, InputException.foreign(reason));
  }
}
