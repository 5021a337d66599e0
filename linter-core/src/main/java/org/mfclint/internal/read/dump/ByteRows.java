package org.mfclint.internal.read.dump;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Gathers rows of any width into blocks. */
final class ByteRows {
  private final SourceText text;
  private final TreeMap<Integer, BlockTable.Row> blocks = new TreeMap<>();

  ByteRows(SourceText text) {
    this.text = text;
  }

  /** Adds bytes. Their place has no length unless it spells them out in order. */
  void put(int offset, Bytes bytes, Location at) throws InputException {
    for (int done = 0; done < bytes.length(); ) {
      int block = (offset + done) / Geometry.BLOCK_SIZE;
      int index = (offset + done) % Geometry.BLOCK_SIZE;
      int length = Math.min(Geometry.BLOCK_SIZE - index, bytes.length() - done);
      Bytes part =
          Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN).with(index, bytes.slice(done, length));
      BlockTable.Row earlier = blocks.get(block);
      if (earlier != null && earlier.bytes().contradicts(part)) {
        throw Unreadable.at(
            at,
            "block " + block + " is given twice, with other bytes on line " + earlier.at().line(),
            "keep one dump to a file");
      }
      blocks.put(
          block,
          earlier == null
              ? new BlockTable.Row(
                  part, length == Geometry.BLOCK_SIZE ? placeOf(done, at) : at.point(), List.of())
              : new BlockTable.Row(part.over(earlier.bytes()), earlier.at(), List.of()));
      done += length;
    }
  }

  private Location placeOf(int skipped, Location at) {
    if (at.length() == 0) {
      return at;
    }
    String line = text.line(at.line());
    int[] columns =
        IntStream.range(at.column() - 1, at.column() - 1 + at.length())
            .filter(column -> line.charAt(column) > ' ')
            .skip(2L * skipped)
            .limit(BlockTable.BLOCK_DIGITS)
            .toArray();
    return Location.inText(at.line(), columns[0] + 1, columns[columns.length - 1] + 1 - columns[0]);
  }

  BlockTable table() throws InputException {
    BlockTable table = new BlockTable(text);
    for (Map.Entry<Integer, BlockTable.Row> block : blocks.entrySet()) {
      table.put(block.getKey(), block.getValue().bytes(), block.getValue().at());
    }
    return table;
  }
}
