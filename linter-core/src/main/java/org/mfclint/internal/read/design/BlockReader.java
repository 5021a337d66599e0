package org.mfclint.internal.read.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.internal.content.NdefArea;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.Words;
import org.mfclint.source.Location;

/** Reads the contents of a sector's data blocks. */
final class BlockReader {
  private static final List<String> KINDS = List.of("value", "text", "hex");
  private static final List<String> FIELDS = List.of("value", "text", "hex", "address");

  private final DesignBuilder builder;
  private final Problems problems;
  private final Scalars scalars;

  BlockReader(DesignBuilder builder, Problems problems) {
    this.builder = builder;
    this.problems = problems;
    this.scalars = new Scalars(problems);
  }

  /** Those of the blocks that are data blocks of the sectors, with an error for any other. */
  static List<Integer> within(
      Set<Integer> blocks, Set<Integer> sectors, Location at, Problems problems) {
    List<Integer> inside = new ArrayList<>();
    for (int block : blocks) {
      int sector = Geometry.sectorOf(block);
      if (sectors.contains(sector) && !Geometry.isTrailer(block)) {
        inside.add(block);
      } else if (sectors.contains(sector)) {
        problems.add(
            at,
            "block " + block + " is the trailer of sector " + sector,
            "name data blocks only; a trailer has `keyA`, `keyB` and `access`, and expects"
                + " `change-keys` or `change-access`");
      } else if (!sectors.isEmpty()) {
        problems.add(
            at,
            "block " + block + " is outside " + Words.numbered("sector", sectors),
            "block numbers are absolute: use "
                + Words.numberedBriefly("block", NdefArea.blocksOf(List.copyOf(sectors))));
        break;
      }
    }
    return inside;
  }

  void read(Node node, Set<Integer> sectors) {
    for (Node.Field entry : problems.entries(node, "`blocks`", "`4: {value: 0}`").values()) {
      Set<Integer> named =
          problems.numbers(
              entry.name(), entry.at(), "block", builder.type(), builder.type().blocks());
      List<Integer> blocks = within(named, sectors, entry.at(), problems);
      if (entry.name().equals("expect")) {
        continue;
      }
      if (entry.value() instanceof Node.Scalar && !entry.value().isLeftOut()) {
        problems.add(
            entry.value().at(),
            "a block has to be a mapping that says what it holds",
            "write it like {text: …}, {value: …} or {hex: …}");
        continue;
      }
      Map<String, Node.Field> fields = problems.fields(entry.value(), "a block", FIELDS);
      if (entry.value() instanceof Node.Mapping || entry.value().isLeftOut()) {
        scalars
            .oneOf(fields, KINDS, "a block", entry.at())
            .ifPresent(content -> fill(blocks, content, fields.get("address")));
      }
    }
  }

  private void fill(List<Integer> blocks, Node.Field content, Node.@Nullable Field address) {
    if (content.name().equals("value")) {
      Optional<Integer> given = scalars.number(address, 0, 0xFF);
      scalars
          .number(content, Integer.MIN_VALUE, Integer.MAX_VALUE)
          .ifPresent(
              value ->
                  blocks.forEach(
                      block ->
                          builder.setContent(
                              block,
                              new ValueBlock(value, given.orElse(block)).encode(),
                              content)));
      blocks.stream().filter(block -> !builder.isSettled(block)).forEach(builder.valueBlocks::add);
      return;
    }
    if (address != null) {
      problems.add(address.at(), "only a value has an address", "remove `address`");
    }
    Optional<Bytes> bytes =
        content.name().equals("text")
            ? scalars.cardText(content).map(text -> padded(Bytes.of(text.getBytes(UTF_8))))
            : scalars.hex(
                content,
                length -> length > 0 && length % Geometry.BLOCK_SIZE == 0,
                "give whole blocks of 16 bytes (32 hex digits)");
    bytes.ifPresent(given -> blocks.forEach(block -> place(block, given, content)));
  }

  /** The bytes, with zeros to the end of their last block. */
  static Bytes padded(Bytes bytes) {
    return Bytes.join(
        List.of(bytes, Bytes.filled(Math.floorMod(-bytes.length(), Geometry.BLOCK_SIZE), 0)));
  }

  private void place(int block, Bytes bytes, Node.Field content) {
    int trailer = Geometry.trailerBlock(Geometry.sectorOf(block));
    int room = (trailer - block) * Geometry.BLOCK_SIZE;
    if (bytes.length() > room) {
      problems.add(
          content.focus(),
          "`" + content.name() + "` would run into the trailer, block " + trailer,
          "there is room for " + Words.count(room, "byte") + " from block " + block);
    } else {
      builder.setContent(block, bytes, content);
    }
  }
}
