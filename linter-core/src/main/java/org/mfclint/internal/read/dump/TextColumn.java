package org.mfclint.internal.read.dump;

import java.util.ArrayList;
import java.util.List;
import org.mfclint.card.Bytes;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Replacement;
import org.mfclint.source.Location;

/** The characters beside the rows of a hex dump, which have to change with the bytes. */
final class TextColumn {
  private record Row(int offset, String text, int line, int column) {}

  private final List<Row> rows = new ArrayList<>();

  /** The bytes as the tools print them there. */
  static String of(Bytes bytes) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < bytes.length(); index++) {
      text.append(bytes.at(index) >= ' ' && bytes.at(index) <= '~' ? (char) bytes.at(index) : '.');
    }
    return text.toString();
  }

  /** Notes a row, if the rest of its line, from this column on, has its bytes as text. */
  void add(int offset, Bytes bytes, int line, int column, String rest) {
    String text = of(bytes).stripTrailing();
    int start = text.isEmpty() ? -1 : rest.lastIndexOf(text);
    if (start >= 0) {
      rows.add(new Row(offset, text, line, column + start));
    }
  }

  /** The dump, whose edits now change this column too. */
  Dump keptTrueIn(Dump dump) {
    return new Dump(
        dump.card(),
        dump.format(),
        dump.source(),
        dump.header(),
        dump.memory(),
        wanted -> {
          List<Replacement> changes = new ArrayList<>(dump.rewriter().toHold(wanted));
          rows.forEach(row -> addChanges(row, wanted, changes));
          return changes;
        });
  }

  private static void addChanges(Row row, Bytes wanted, List<Replacement> changes) {
    int length = Math.min(row.text().length(), wanted.length() - row.offset());
    String text = length > 0 ? of(wanted.slice(row.offset(), length)) : "";
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) != row.text().charAt(index)) {
        changes.add(
            new Replacement(
                Location.inText(row.line(), row.column() + index, 1),
                text.substring(index, index + 1)));
      }
    }
  }
}
