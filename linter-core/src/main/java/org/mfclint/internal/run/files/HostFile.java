package org.mfclint.internal.run.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.mfclint.internal.text.FileFault;

/**
 * A path on the host, equal to another that is spelt with the same bytes. The message of each
 * exception is the reason in a user's words.
 */
public interface HostFile {
  /** What a path leads to, after following links. */
  enum Kind {
    FILE,
    FOLDER,
    /** A pipe, socket or device. */
    OTHER
  }

  /** What is there, and how many bytes it has. */
  record Status(Kind kind, long size) {}

  /** The path as the user gave it. */
  String name();

  /** The last part of the path of an entry in a folder. */
  String lastName();

  /** The absolute path with forward slashes, and without {@code .} and {@code ..} in it. */
  String absoluteName();

  /** A text that is the same for all paths to one file or folder. */
  String identity() throws IOException;

  /** The folder above, as an absolute path. Empty at the top. */
  Optional<HostFile> folder();

  /** The path that starts in this folder. */
  HostFile child(String path) throws IOException;

  /** The path that starts beside this file. */
  HostFile sibling(String path) throws IOException;

  /** What is there. It fails if nothing is. */
  Status status() throws IOException;

  /** Whether anything has this name, even a link that leads nowhere. */
  boolean exists();

  /** What is in this folder, sorted by name. */
  List<HostFile> list() throws IOException;

  /** Opens the file for reading. */
  InputStream open() throws IOException;

  /** Starts to write the file. */
  PendingFile create(Privacy privacy) throws IOException;

  /** What is there; empty if nothing is, or if it cannot be asked. */
  default Optional<Kind> kind() {
    try {
      return Optional.of(status().kind());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Fails if the path is a link that the system will not follow, such as one in a loop. */
  default void requireFollowable() throws IOException {
    try {
      status();
    } catch (IOException e) {
      if (exists() && !FileFault.MISSING.equals(e.getMessage())) {
        throw e;
      }
    }
  }

  /** Whether this kind of thing is there. */
  default boolean is(Kind wanted) {
    return kind().orElse(null) == wanted;
  }

  /** Whether both paths lead to one file that exists. */
  default boolean isSameFile(HostFile other) {
    try {
      return identity().equals(other.identity());
    } catch (IOException missing) {
      return false;
    }
  }
}
