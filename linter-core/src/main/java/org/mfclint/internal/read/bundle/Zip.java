package org.mfclint.internal.read.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.read.dump.RawReader;
import org.mfclint.internal.text.Encoding;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;

/** Reads a zip archive, and those inside it, within limits on entries, size and depth. */
public final class Zip {
  private static final int MOST_ENTRIES = 20_000;
  private static final int MOST_BYTES = 16 << 20;
  private static final int DEEPEST = 3;
  private static final int LONGEST_NAME = 1000;
  private static final int END_RECORD = 22;
  private static final int LIST_ENTRY = 46;
  private static final int LOCAL_HEADER = 30;
  private static final int STORED = 0;
  private static final int ZIP64_RECORDS = 76;

  private final List<Member> members = new ArrayList<>();
  private int entries;
  private int size;

  private Zip() {}

  /** Whether the bytes start as an archive does, and are not a raw dump whose UID does so too. */
  public static boolean isOne(byte[] bytes) {
    return hasMark(bytes, 0, 3, 4)
        && (!RawReader.isDumpLength(bytes.length) || endRecord(bytes) >= 0);
  }

  /** Whether an entry starts anywhere in the bytes. */
  public static boolean hasEntry(byte[] bytes) {
    return IntStream.range(0, bytes.length).anyMatch(at -> hasMark(bytes, at, 3, 4));
  }

  /** The files in the archive. */
  public static List<Member> open(byte[] archive) throws InputException {
    Zip zip = new Zip();
    zip.read(archive, "", 1);
    return zip.members;
  }

  // The list at the archive's end is what unpacking tools go by, and it reads the same in every
  // build.
  private void read(byte[] archive, String prefix, int depth) throws InputException {
    requireAtMost(depth, DEEPEST, "archives inside each other");
    int end = endRecord(archive);
    require(end >= 0);
    int listEnd =
        end >= ZIP64_RECORDS && hasMark(archive, end - ZIP64_RECORDS, 6, 6)
            ? end - ZIP64_RECORDS
            : end;
    int at = listEnd == end ? number(archive, end + 16, 4) : number(archive, listEnd + 48, 4);
    // The list of a second archive, added to the end, does not stand where it says.
    require(
        at + (listEnd == end ? number(archive, end + 12, 4) : number(archive, listEnd + 40, 4))
            == listEnd);
    while (at != listEnd) {
      require(hasMark(archive, at, 1, 2));
      requireAtMost(++entries, MOST_ENTRIES, "entries");
      int nameEnd = at + LIST_ENTRY + number(archive, at + 28, 2);
      requireAtMost(nameEnd - at - LIST_ENTRY, LONGEST_NAME, "characters in a name");
      require(nameEnd <= listEnd);
      String name =
          prefix + Encoding.UTF_8.decode(Arrays.copyOfRange(archive, at + LIST_ENTRY, nameEnd));
      byte[] bytes = content(archive, at, nameEnd);
      size += bytes.length + name.length();
      requireAtMost(size, MOST_BYTES, "bytes in all");
      if (isOne(bytes) && name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
        read(bytes, name + "!/", depth + 1);
      } else if (!name.endsWith("/") || bytes.length > 0) {
        members.add(new Member(name, bytes));
      }
      at = nameEnd + number(archive, at + 30, 2) + number(archive, at + 32, 2);
    }
  }

  private static byte[] content(byte[] archive, int entry, int extra) throws InputException {
    int header = number(archive, entry + 42, 4);
    require(hasMark(archive, header, 3, 4));
    int start =
        header + LOCAL_HEADER + number(archive, header + 26, 2) + number(archive, header + 28, 2);
    int length = number(archive, entry + 24, 4);
    // Zip64 gives the length in the extra field with the id 1.
    for (int field = extra; length == -1; field += 4 + number(archive, field + 2, 2)) {
      length = number(archive, field, 2) == 1 ? number(archive, field + 4, 4) : -1;
    }
    requireAtMost(length, Limits.FILE_BYTES, "bytes in one file");
    require(length >= 0 && start <= archive.length);
    byte[] bytes =
        number(archive, entry + 10, 2) == STORED
            ? Arrays.copyOfRange(archive, start, start + length)
            : inflated(archive, start, length);
    CRC32 check = new CRC32();
    check.update(bytes);
    require((int) check.getValue() == number(archive, entry + 16, 4));
    return bytes;
  }

  private static byte[] inflated(byte[] archive, int start, int length) throws InputException {
    byte[] bytes = new byte[length];
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(archive, start, archive.length - start);
      for (int done = 0, more; done < length; done += more) {
        more = inflater.inflate(bytes, done, length - done);
        require(more > 0);
      }
    } catch (DataFormatException damaged) {
      require(false);
    } finally {
      inflater.end();
    }
    return bytes;
  }

  private static void require(boolean isSound) throws InputException {
    if (!isSound) {
      throw Unreadable.damaged(
          "a zip archive that is damaged, encrypted, or packed in an unusual way; unpack it first");
    }
  }

  private static void requireAtMost(int found, int limit, String what) throws InputException {
    if (found > limit) {
      throw Unreadable.damaged(
          "a zip archive with more than " + Words.number(limit) + " " + what + "; unpack it first");
    }
  }

  private static int endRecord(byte[] archive) {
    int at = archive.length - END_RECORD;
    while (at >= 0 && !hasMark(archive, at, 5, 6)) {
      at--;
    }
    return at;
  }

  private static int number(byte[] bytes, int at, int length) throws InputException {
    require(at >= 0 && at <= bytes.length - length);
    return length == 0 ? 0 : (bytes[at] & 0xFF) | number(bytes, at + 1, length - 1) << 8;
  }

  private static boolean hasMark(byte[] bytes, int at, int third, int fourth) {
    return at >= 0
        && at <= bytes.length - 4
        && bytes[at] == 'P'
        && bytes[at + 1] == 'K'
        && bytes[at + 2] == third
        && bytes[at + 3] == fourth;
  }
}
