package org.mfclint.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.run.files.Privacy;
import org.mfclint.internal.text.PathNames;
import org.teavm.interop.Address;

/** A path, with a character for each of its bytes, since not every name is text. */
record LinuxFile(String path) implements HostFile {
  private static final int MOST_LINKS = 40;
  private static @Nullable LinuxFile workingFolder;

  // A path for C. It is made before its address is taken, since making it may move other arrays.
  byte[] terminated() {
    return ((path.isEmpty() ? "." : path) + '\0').getBytes(ISO_8859_1);
  }

  @Override
  public String name() {
    return Linux.decoded(path);
  }

  @Override
  public String lastName() {
    return Linux.decoded(path.substring(path.lastIndexOf('/') + 1));
  }

  private LinuxFile real() throws IOException {
    byte[] name = terminated();
    return new LinuxFile(
        Linux.text(
            into -> Linux.realPath(Address.ofData(name), Address.ofData(into), into.length)));
  }

  private LinuxFile absolute() {
    try {
      if (path.startsWith("/")) {
        return this;
      }
      if (workingFolder == null) {
        workingFolder = new LinuxFile("").real();
      }
      return workingFolder.resolve(path);
    } catch (IOException noWorkingFolder) {
      throw new UncheckedIOException(noWorkingFolder);
    }
  }

  private String normal() {
    String normal = PathNames.beside("", absolute().path);
    while ((normal + "/").startsWith("/../")) {
      normal = normal.substring("/..".length());
    }
    return normal.isEmpty() ? "/" : normal;
  }

  @Override
  public String absoluteName() {
    return Linux.decoded(normal());
  }

  private long[] facts(boolean follows) throws IOException {
    byte[] name = terminated();
    long[] facts = new long[4];
    Linux.checked(Linux.status(Address.ofData(name), follows, Address.ofData(facts)));
    return facts;
  }

  @Override
  public String identity() throws IOException {
    long[] facts = facts(true);
    return facts[2] + ":" + facts[3];
  }

  @Override
  public Optional<HostFile> folder() {
    String normal = normal();
    return normal.equals("/") ? Optional.empty() : Optional.of(new LinuxFile(normal).parent());
  }

  private LinuxFile parent() {
    return new LinuxFile(
        path.substring(0, Math.max(path.startsWith("/") ? 1 : 0, path.lastIndexOf('/'))));
  }

  private LinuxFile resolve(String other) {
    String joined = other.startsWith("/") || path.isEmpty() ? other : path + "/" + other;
    while (joined.contains("//")) {
      joined = joined.replace("//", "/");
    }
    return new LinuxFile(
        joined.length() > 1 && joined.endsWith("/")
            ? joined.substring(0, joined.length() - 1)
            : joined);
  }

  @Override
  public HostFile child(String name) throws IOException {
    if (name.indexOf('\0') >= 0) {
      throw new IOException("not a file name");
    }
    return resolve(new String(name.getBytes(UTF_8), ISO_8859_1));
  }

  @Override
  public HostFile sibling(String name) throws IOException {
    return parent().child(name);
  }

  @Override
  public Status status() throws IOException {
    long[] facts = facts(true);
    return path.startsWith("/dev/") && namesDescriptor()
        ? new Status(Kind.OTHER, 0)
        : new Status(Kind.values()[(int) facts[0]], facts[1]);
  }

  private boolean namesDescriptor() {
    return normal().matches(PathNames.DESCRIPTOR);
  }

  @Override
  public boolean exists() {
    try {
      facts(false);
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  @Override
  public List<HostFile> list() throws IOException {
    byte[] name = terminated();
    Linux.checked(Linux.openFolder(Address.ofData(name)));
    List<String> names = new ArrayList<>();
    Linux.Source next = into -> Linux.nextEntry(Address.ofData(into), into.length);
    for (String entry = Linux.text(next); !entry.isEmpty(); entry = Linux.text(next)) {
      names.add(entry);
    }
    names.removeAll(List.of(".", ".."));
    Collections.sort(names);
    return names.stream()
        .<HostFile>map(this::resolve)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public InputStream open() throws IOException {
    byte[] name = terminated();
    return Descriptor.input(Linux.checked(Linux.open(Address.ofData(name), false)));
  }

  @Override
  public PendingFile create(Privacy privacy) throws IOException {
    requireFollowable();
    LinuxFile named = afterLinks();
    if (named.namesDescriptor() || is(Kind.OTHER) || is(Kind.FOLDER)) {
      byte[] name = named.terminated();
      int own = PathNames.ownDescriptor(named.normal());
      return new LinuxOutput(
          own > 0 ? own : Linux.checked(Linux.open(Address.ofData(name), true)), Optional.empty());
    }
    byte[] name = named.terminated();
    return new LinuxOutput(
        Linux.checked(Linux.begin(Address.ofData(name), privacy == Privacy.OWNER_ONLY)),
        Optional.of(named));
  }

  private LinuxFile afterLinks() {
    LinuxFile named = absolute();
    try {
      for (int links = 0; links < MOST_LINKS && !named.namesDescriptor(); links++) {
        byte[] name = named.terminated();
        named =
            named
                .parent()
                .resolve(
                    Linux.text(
                        into ->
                            Linux.linkTarget(
                                Address.ofData(name), Address.ofData(into), into.length)));
      }
      return named;
    } catch (IOException noLink) {
      return named;
    }
  }
}
