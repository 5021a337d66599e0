package org.mfclint.internal.read.bundle;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.mfclint.internal.model.Limits;
import org.mfclint.internal.model.Unreadable;
import org.mfclint.internal.read.dump.RawReader;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;

/** Reads a zip archive, and those inside it, within limits on entries, size and depth. */
public final class Zip {
  private static final int MOST_ENTRIES = 20_000;
  private static final int MOST_BYTES = 16 << 20;
  private static final int DEEPEST = 3;
  private static final int LONGEST_NAME = 1000;
  private static final int END_RECORD = 22;
  private static final int ZIP64_RECORDS = 76;

  private final List<Member> members = new ArrayList<>();
  private int entries;
  private int size;

  private Zip() {}

  /** Whether the bytes start as an archive does, and are not a raw dump whose UID does so too. */
  public static boolean isOne(byte[] bytes) {
    return hasMark(bytes, 0, 3, 4)
        && (!RawReader.isDumpLength(bytes.length) || listedEntries(bytes) >= 0);
  }

  /** The files in the archive. */
  public static List<Member> open(byte[] archive) throws InputException {
    Zip zip = new Zip();
    zip.read(archive, "", 1);
    return zip.members;
  }

  private void read(byte[] archive, String prefix, int depth) throws InputException {
    requireAtMost(depth, DEEPEST, "archives inside each other");
    int count = 0;
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; count++) {
        requireAtMost(++entries, MOST_ENTRIES, "entries");
        requireAtMost(entry.getName().length(), LONGEST_NAME, "characters in a name");
        byte[] bytes = Limits.readStart(in);
        requireAtMost(bytes.length, Limits.FILE_BYTES, "bytes in one file");
        size += bytes.length + entry.getName().length() + prefix.length();
        requireAtMost(size, MOST_BYTES, "bytes in all");
        String name = prefix + entry.getName();
        if (isOne(bytes) && name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
          read(bytes, name + "!/", depth + 1);
        } else if (!entry.isDirectory() || bytes.length > 0) {
          members.add(new Member(name, bytes));
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      count = -2;
    }
    // A stream of entries that is cut short just ends, so the archive's own count is the check.
    if (count != listedEntries(archive)) {
      throw Unreadable.damaged(
          "a zip archive that is damaged, encrypted or streamed, or has names that are not in"
              + " UTF-8; unpack it first");
    }
  }

  private static void requireAtMost(int found, int limit, String what) throws InputException {
    if (found > limit) {
      throw Unreadable.damaged(
          "a zip archive with more than " + Words.number(limit) + " " + what + "; unpack it first");
    }
  }

  private static int listedEntries(byte[] archive) {
    for (int at = archive.length - END_RECORD; at >= 0; at--) {
      if (hasMark(archive, at, 5, 6)) {
        // The list of a second archive, added to the end, does not stand where it says.
        long listEnd = number(archive, at + 12, 4) + number(archive, at + 16, 4);
        return at - listEnd <= ZIP64_RECORDS ? (int) number(archive, at + 10, 2) : -1;
      }
    }
    return -1;
  }

  private static long number(byte[] bytes, int at, int length) {
    return length == 0 ? 0 : (bytes[at] & 0xFF) | number(bytes, at + 1, length - 1) << 8;
  }

  private static boolean hasMark(byte[] bytes, int at, int third, int fourth) {
    return bytes.length >= at + 4
        && bytes[at] == 'P'
        && bytes[at + 1] == 'K'
        && bytes[at + 2] == third
        && bytes[at + 3] == fourth;
  }
}
