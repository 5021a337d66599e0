package org.mfclint.internal.read.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.Encoding;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/**
 * The records of a zip archive. It goes by the list at the archive's end, as unpacking tools do.
 * The JDK reads that list only from a file on disk.
 */
final class ZipFormat {
  private static final int LOCAL_MARK = 0x04034B50;
  private static final int LIST_MARK = 0x02014B50;
  private static final int END_MARK = 0x06054B50;
  private static final int ZIP64_END_MARK = 0x06064B50;
  private static final int LOCAL_HEADER = 30;
  private static final int LIST_ENTRY = 46;
  private static final int END_RECORD = 22;
  private static final int ZIP64_RECORDS = 76;
  private static final int LONGEST_NAME = 1000;
  private static final int STORED = 0;
  private static final int UNIX_LINK = 0xA;

  // The upper half of code page 437, in which names are that are not in UTF-8.
  private static final String DOS_LETTERS =
      "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
          + "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";

  /**
   * A file in the list.
   *
   * @param listed where its entry starts
   * @param header where its own header starts, before its content
   */
  record Entry(String name, int length, boolean isLink, int listed, int header) {}

  private final byte[] archive;

  ZipFormat(byte[] archive) {
    this.archive = archive;
  }

  boolean startsWithEntry() {
    return hasMark(0, LOCAL_MARK);
  }

  boolean hasEnd() {
    return endRecord() >= 0;
  }

  /** The names in all records, wherever they stand and however damaged the rest is. */
  List<String> anyNames() {
    List<String> names = new ArrayList<>();
    for (int at = 0; at + LOCAL_HEADER < archive.length; at++) {
      if (hasMark(at, LOCAL_MARK)) {
        names.add(nameAt(at + LOCAL_HEADER, number(at + 26, 2)));
      } else if (hasMark(at, LIST_MARK)) {
        names.add(nameAt(at + LIST_ENTRY, number(at + 28, 2)));
      }
    }
    return names;
  }

  List<Entry> entries() throws InputException {
    int end = endRecord();
    boolean isZip64 = hasMark(end - ZIP64_RECORDS, ZIP64_END_MARK);
    int listEnd = isZip64 ? end - ZIP64_RECORDS : end;
    int at = number(isZip64 ? listEnd + 48 : end + 16, 4);
    // The list of a second archive, added to the end, does not stand where it says.
    require(end >= 0 && at + number(isZip64 ? listEnd + 40 : end + 12, 4) == listEnd);
    List<Entry> entries = new ArrayList<>();
    while (at != listEnd) {
      int nameLength = number(at + 28, 2);
      int extra = at + LIST_ENTRY + nameLength;
      require(hasMark(at, LIST_MARK) && nameLength <= LONGEST_NAME && extra <= listEnd);
      int[] places =
          inFull(
              extra,
              extra + number(at + 30, 2),
              number(at + 24, 4),
              number(at + 20, 4),
              number(at + 42, 4));
      entries.add(
          new Entry(
              nameAt(at + LIST_ENTRY, nameLength),
              places[0],
              number(at + 41, 1) >> 4 == UNIX_LINK,
              at,
              places[2]));
      at = extra + number(at + 30, 2) + number(at + 32, 2);
    }
    return entries;
  }

  /** Zip64 gives each number that is all ones in the extra field with the id 1, in this order. */
  private int[] inFull(int extra, int extraEnd, int... numbers) {
    int field = extra;
    while (field + 4 <= extraEnd && number(field, 2) != 1) {
      field += 4 + number(field + 2, 2);
    }
    for (int index = 0, next = field + 4; index < numbers.length; index++) {
      if (numbers[index] == -1 && next + 8 <= extraEnd) {
        numbers[index] = number(next + 4, 4) == 0 ? number(next, 4) : -1;
        next += 8;
      }
    }
    return numbers;
  }

  private String nameAt(int from, int length) {
    int start = Math.min(from, archive.length);
    byte[] name =
        Arrays.copyOfRange(
            archive, start, Math.min(start + Math.min(length, LONGEST_NAME), archive.length));
    String inUtf8 = Encoding.UTF_8.decode(name);
    if (inUtf8.indexOf(SourceText.UNREADABLE) < 0) {
      return inUtf8;
    }
    StringBuilder inDos = new StringBuilder();
    for (byte letter : name) {
      inDos.append(letter >= 0 ? (char) letter : DOS_LETTERS.charAt(letter & 0x7F));
    }
    return inDos.toString();
  }

  /** The first bytes of a file, at most so many. Only a whole file can be checked for damage. */
  byte[] content(Entry entry, int most) throws InputException {
    int header = entry.header();
    int start = header + LOCAL_HEADER + number(header + 26, 2) + number(header + 28, 2);
    boolean isEncrypted = (number(entry.listed() + 8, 1) & 1) != 0;
    require(hasMark(header, LOCAL_MARK) && start <= archive.length && !isEncrypted);
    // A length beyond 2 GiB is negative here.
    int length = entry.length() < 0 ? most : Math.min(entry.length(), most);
    byte[] bytes =
        number(entry.listed() + 10, 2) == STORED
            ? Arrays.copyOfRange(archive, start, start + length)
            : inflated(start, length);
    CRC32 check = new CRC32();
    check.update(bytes);
    require(length != entry.length() || (int) check.getValue() == number(entry.listed() + 16, 4));
    return bytes;
  }

  private byte[] inflated(int start, int length) throws InputException {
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

  private int endRecord() {
    int at = archive.length - END_RECORD;
    while (at >= 0 && !hasMark(at, END_MARK)) {
      at--;
    }
    return at;
  }

  private boolean hasMark(int at, int mark) {
    return number(at, 4) == mark;
  }

  /** A number with its low byte first; 0 outside the archive. */
  private int number(int at, int length) {
    if (length == 0 || at < 0 || at > archive.length - length) {
      return 0;
    }
    return (archive[at] & 0xFF) | number(at + 1, length - 1) << 8;
  }
}
