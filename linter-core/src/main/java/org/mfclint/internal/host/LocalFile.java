package org.mfclint.internal.host;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.run.files.Privacy;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.PathNames;

/** A path on this machine. It keeps the {@link Path}, since not every name survives as text. */
public record LocalFile(Path path) implements HostFile {
  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTOR = Pattern.compile(PathNames.DESCRIPTOR);

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public String lastName() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public String absoluteName() {
    return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
  }

  @Override
  public String identity() throws IOException {
    Object key = attributes().fileKey();
    return (key == null ? path.toRealPath() : key).toString();
  }

  @Override
  public Optional<HostFile> folder() {
    return Optional.ofNullable(path.toAbsolutePath().normalize().getParent()).map(LocalFile::new);
  }

  @Override
  public HostFile child(String name) throws IOException {
    return new LocalFile(path.resolve(parse(name)));
  }

  @Override
  public HostFile sibling(String name) throws IOException {
    return new LocalFile(path.resolveSibling(parse(name)));
  }

  private Path parse(String name) throws IOException {
    try {
      return path.getFileSystem().getPath(name);
    } catch (InvalidPathException e) {
      throw new IOException("not a file name in this locale; set LC_ALL=C.UTF-8", e);
    }
  }

  @Override
  public Status status() throws IOException {
    BasicFileAttributes found = attributes();
    if (path.startsWith("/dev") && namesDescriptor(path)) {
      return new Status(Kind.OTHER, 0);
    }
    Kind unlessFolder = found.isRegularFile() ? Kind.FILE : Kind.OTHER;
    return new Status(found.isDirectory() ? Kind.FOLDER : unlessFolder, found.size());
  }

  private BasicFileAttributes attributes() throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw inWords(e);
    }
  }

  @Override
  public boolean exists() {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public List<HostFile> list() throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(path)) {
      listing.forEach(entry -> entries.add(entry.getFileName()));
    } catch (IOException e) {
      throw inWords(e);
    } catch (DirectoryIteratorException e) {
      throw inWords(Objects.requireNonNull(e.getCause()));
    }
    Collections.sort(entries);
    return entries.stream()
        .<HostFile>map(name -> new LocalFile(path.resolve(name)))
        .collect(Collectors.toList());
  }

  @Override
  public InputStream open() throws IOException {
    try {
      return Files.newInputStream(path);
    } catch (IOException e) {
      throw inWords(e);
    }
  }

  @Override
  public PendingFile create(Privacy privacy) throws IOException {
    try {
      requireFollowable();
      Path named = afterLinks();
      return namesDescriptor(named) || is(Kind.OTHER) || is(Kind.FOLDER)
          ? new StreamFile(named)
          : new AtomicFile(named, privacy);
    } catch (IOException e) {
      throw inWords(e);
    }
  }

  // Such a name may lead to a file that the shell has opened, which must not be replaced.
  private static boolean namesDescriptor(Path path) {
    return path.isAbsolute() && DESCRIPTOR.matcher(path.normalize().toString()).matches();
  }

  private Path afterLinks() throws IOException {
    Path named = path.toAbsolutePath();
    for (int links = 0;
        links < MOST_LINKS && !namesDescriptor(named) && Files.isSymbolicLink(named);
        links++) {
      named = named.resolveSibling(Files.readSymbolicLink(named));
    }
    return named;
  }

  /** The JDK's messages repeat the path, and often give no reason. */
  static IOException inWords(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return new IOException(FileFault.MISSING, fault);
    }
    if (fault instanceof AccessDeniedException) {
      return new IOException("permission denied", fault);
    }
    return fault instanceof FileSystemException named
        ? new IOException(
            Objects.requireNonNullElse(named.getReason(), "").replaceFirst(" or unable to .*", ""),
            fault)
        : fault;
  }
}
