package org.mfclint.internal.analysis.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.text.Words;

/** Sorts the files that have one UID into cards: files that contradict each other are two. */
final class Copies {
  // Each file is compared with this many cards at most, which keeps the time linear.
  private static final int MOST_SAMPLES = 64;

  private final IntFunction<Bytes> contents;
  private final Map<Integer, Bytes> samples = new LinkedHashMap<>();
  // By a card's first file, its later files that know more of it.
  private final Map<Integer, List<Integer>> fullerFiles = new HashMap<>();
  private final Map<Integer, Integer> laterCardsByHash = new HashMap<>();

  Copies(IntFunction<Bytes> contents) {
    this.contents = contents;
  }

  /** The first file of the card that this one belongs to. */
  int add(int file, Bytes bytes) {
    for (Map.Entry<Integer, Bytes> sample : samples.entrySet()) {
      Bytes known = sample.getValue();
      if (!known.contradicts(bytes)) {
        // What either file knows counts, so that a partial one cannot join two cards.
        Bytes unknown = Bytes.filled(Math.max(known.length(), bytes.length()), Bytes.UNKNOWN);
        sample.setValue(unknown.with(0, known).over(unknown.with(0, bytes)));
        if (!sample.getValue().equals(known)) {
          fullerFiles.computeIfAbsent(sample.getKey(), first -> new ArrayList<>()).add(file);
        }
        return sample.getKey();
      }
    }
    if (samples.size() < MOST_SAMPLES) {
      samples.put(file, bytes);
      return file;
    }
    Integer same = laterCardsByHash.putIfAbsent(bytes.hashCode(), file);
    return same != null && contents.apply(same).equals(bytes) ? same : file;
  }

  /** For each card before this file's, up to a number, a file that differs from its bytes. */
  List<Integer> before(int file, Bytes bytes, int most) {
    return samples.keySet().stream()
        .filter(first -> first < file)
        .limit(most)
        .map(first -> fileThatDiffers(first, bytes))
        .toList();
  }

  private int fileThatDiffers(int first, Bytes bytes) {
    List<Integer> fuller = fullerFiles.get(first);
    return fuller == null || contents.apply(first).contradicts(bytes)
        ? first
        : fuller.stream()
            .filter(file -> contents.apply(file).contradicts(bytes))
            .findFirst()
            .orElse(first);
  }

  /** How these bytes differ from the first card's. A value that rose matters most. */
  String difference(Bytes bytes) {
    Bytes first = samples.values().iterator().next();
    List<Integer> blocks = new ArrayList<>();
    String value = "";
    boolean rose = false;
    for (int at = 0; at < Math.min(first.length(), bytes.length()); at += Geometry.BLOCK_SIZE) {
      Bytes there = first.slice(at, Geometry.BLOCK_SIZE);
      Bytes here = bytes.slice(at, Geometry.BLOCK_SIZE);
      if (there.contradicts(here)) {
        blocks.add(at / Geometry.BLOCK_SIZE);
        Optional<ValueBlock> was = ValueBlock.parse(there);
        Optional<ValueBlock> is = ValueBlock.parse(here);
        if (was.isPresent() && is.isPresent() && !rose) {
          rose = is.get().value() > was.get().value();
          value =
              "the value in block "
                  + at / Geometry.BLOCK_SIZE
                  + " is "
                  + Words.number(is.get().value())
                  + " here and "
                  + Words.number(was.get().value())
                  + " there"
                  + (rose ? ", so it rose if this dump is the later one" : "")
                  + "; ";
        }
      }
    }
    return value + "they differ in " + Words.numberedBriefly("block", blocks);
  }
}
