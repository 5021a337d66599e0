package org.mfclint.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mfclint.source.InputException;
import org.mfclint.source.Limits;

/**
 * Something to read: a file that was named or found in a folder, or bytes that came on a stream.
 */
public final class InputFile {
  private final Path path;
  private final @Nullable String streamName;
  private final boolean inFolder;
  private final byte @Nullable [] content;
  private final @Nullable InputException fault;

  private InputFile(
      Path path,
      @Nullable String streamName,
      boolean inFolder,
      byte @Nullable [] content,
      @Nullable InputException fault) {
    this.path = path;
    this.streamName = streamName;
    this.inFolder = inFolder;
    this.content = content;
    this.fault = fault;
  }

  /** A file that was named outright. A pipe is read now, since it can be read only once. */
  public static InputFile named(Path path) {
    if (Files.isRegularFile(path)) {
      return new InputFile(path, null, false, null, null);
    }
    try {
      return new InputFile(path, null, false, Limits.read(path), null);
    } catch (InputException e) {
      return new InputFile(path, null, false, null, e);
    }
  }

  /** A stream, which stands in the working folder as far as configuration goes. */
  public static InputFile ofStream(String name, InputStream in) {
    try {
      return new InputFile(Path.of("-"), name, false, Limits.read(in), null);
    } catch (IOException e) {
      return refused(name, InputException.unreadable(e));
    } catch (InputException e) {
      return refused(name, e);
    }
  }

  /** A name that cannot be read, for this reason. */
  public static InputFile refused(String name, InputException fault) {
    return new InputFile(Path.of("-"), name, false, null, fault);
  }

  static InputFile found(Path path, @Nullable InputException fault) {
    return new InputFile(path, null, true, null, fault);
  }

  public Path path() {
    return path;
  }

  public boolean isStream() {
    return streamName != null;
  }

  /** The name for reports. */
  public String name() {
    return streamName != null ? streamName : path.toString();
  }

  public byte[] bytes() throws InputException {
    if (fault != null) {
      throw fault;
    }
    return content != null ? content : Limits.read(path);
  }

  /** Whether a refusal means only that the file is passed over. A named file has to be a card. */
  public boolean isSkippedFor(InputException refusal) {
    return inFolder && (refusal.isForeign() || FileKind.of(name()) == FileKind.DOCUMENT);
  }
}
