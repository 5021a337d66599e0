package org.mfclint.internal.run.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.read.FileKind;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.read.bundle.ChameleonFolder;
import org.mfclint.internal.read.bundle.Member;
import org.mfclint.internal.read.bundle.Zip;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/**
 * Something to read: a file that was named or found in a folder, or bytes that came on a stream.
 */
public final class InputFile {
  private final HostFile file;
  private final @Nullable String streamName;
  private final boolean inFolder;
  private boolean withCode;
  private String inside = "";
  private final byte @Nullable [] content;
  private final @Nullable InputException fault;

  private InputFile(
      HostFile file,
      @Nullable String streamName,
      boolean inFolder,
      byte @Nullable [] content,
      @Nullable InputException fault) {
    this.file = file;
    this.streamName = streamName;
    this.inFolder = inFolder;
    this.content = content;
    this.fault = fault;
  }

  /** A file that was named outright. A pipe is read now, since it can be read only once. */
  public static InputFile named(HostFile file) {
    if (file.is(HostFile.Kind.FILE)) {
      return new InputFile(file, null, false, null, null);
    }
    try {
      return new InputFile(file, null, false, bytesOf(file), null);
    } catch (InputException e) {
      return new InputFile(file, null, false, null, e);
    }
  }

  /** A stream, which stands in the working folder as far as configuration goes. */
  public static InputFile ofStream(Host host, String name, InputStream in) throws IOException {
    try {
      return new InputFile(host.file("-"), name, false, Limits.read(in), null);
    } catch (IOException e) {
      return refused(host, name, Unreadable.because(e));
    } catch (InputException e) {
      return refused(host, name, e);
    }
  }

  /** A name that cannot be read, for this reason. */
  public static InputFile refused(Host host, String name, InputException fault) throws IOException {
    return new InputFile(host.file("-"), name, false, null, fault);
  }

  static InputFile found(HostFile file, @Nullable InputException fault) {
    return new InputFile(file, null, true, null, fault);
  }

  static byte[] bytesOf(HostFile file) throws InputException {
    try (InputStream in = file.open()) {
      return Limits.read(in);
    } catch (IOException e) {
      throw Unreadable.because(e);
    }
  }

  /** A file that has to be text. */
  public static SourceText textOf(HostFile file) throws InputException {
    return SourceText.decode(bytesOf(file), false)
        .orElseThrow(() -> Unreadable.damaged("not a text file"));
  }

  /** Where it lies on the host. */
  public HostFile file() {
    return file;
  }

  /** Whether it has a name but no path. */
  public boolean isStream() {
    return streamName != null;
  }

  /** The name for reports. */
  public String name() {
    String outer = streamName != null ? streamName : file.name();
    return inside.isEmpty() ? outer : outer + inside;
  }

  /** The files that it holds, if it is an archive or a bundle of cards, or else itself. */
  public List<InputFile> opened() {
    String name = name();
    boolean isZip = name.regionMatches(true, Math.max(0, name.length() - 4), ".zip", 0, 4);
    if (inFolder && !isZip && !name.endsWith(".json")) {
      return List.of(this);
    }
    List<InputFile> files = new ArrayList<>();
    try {
      byte[] bytes = bytes();
      boolean isArchive = Zip.isOne(bytes);
      if (isZip && !isArchive && Zip.hasEntry(bytes)) {
        throw Unreadable.damaged("a zip archive with other bytes before it; unpack it first");
      }
      for (Member member : isArchive ? Zip.open(bytes) : ChameleonFolder.open(bytes)) {
        InputFile file = holding(member.bytes(), null, true);
        file.inside += "!/" + member.name();
        files.addAll(isArchive && !Zip.isOne(member.bytes()) ? file.opened() : List.of(file));
      }
    } catch (InputException e) {
      return List.of(holding(null, e, inFolder));
    }
    return files.isEmpty() ? List.of(this) : files;
  }

  private InputFile holding(
      byte @Nullable [] bytes, @Nullable InputException refusal, boolean maySkip) {
    InputFile copy = new InputFile(file, streamName, maySkip, bytes, refusal);
    copy.withCode = withCode;
    copy.inside = inside;
    return copy;
  }

  /** Its path in an archive, such as {@code !/a.mfd}; empty for a file of its own. */
  public String inside() {
    return inside;
  }

  /** Its content, within the limit on size. */
  public byte[] bytes() throws InputException {
    if (fault != null) {
      throw fault;
    }
    return content != null ? content : bytesOf(file);
  }

  /** What it holds. */
  public Document read(InputReader reader) throws InputException {
    return read(reader, bytes(), InputReader.Wanted.CARDS);
  }

  /** What it would hold if it had these bytes. */
  public Document read(InputReader reader, byte[] bytes, InputReader.Wanted wanted)
      throws InputException {
    return reader.with(this::base).read(name(), bytes, wanted);
  }

  private SourceText base(String path) throws InputException {
    if (!inside.isEmpty()) {
      throw Unreadable.damaged("this design is in an archive; unpack it first");
    }
    try {
      HostFile base = file.sibling(path);
      if (base.status().kind() != HostFile.Kind.FILE) {
        throw Unreadable.damaged("not a file");
      }
      return textOf(base);
    } catch (IOException e) {
      throw Unreadable.because(e);
    }
  }

  /** This file, to be searched as source code even though it was found in a folder. */
  public InputFile asCode() {
    InputFile copy = holding(content, fault, inFolder);
    copy.withCode = true;
    return copy;
  }

  /** What a check takes it for. */
  public InputReader.Wanted wanted() {
    return !inFolder
        ? InputReader.Wanted.ANYTHING
        : withCode ? InputReader.Wanted.CODE : InputReader.Wanted.SCRIPTS;
  }

  /** The configuration's waivers that cover it. */
  public List<Waiver> waiversIn(Config config) {
    return config.waivers().isEmpty() ? List.of() : config.waiversFor(file.absoluteName());
  }

  /** Whether a refusal means only that the file is passed over. A named file has to be a card. */
  public boolean isSkippedFor(InputException refusal) {
    return inFolder
        && (refusal.isForeign()
            || (FileKind.of(name()).mayQuoteCard()
                && !(withCode && FileKind.of(name()) == FileKind.CODE)));
  }
}
