package org.mfclint.internal.analysis.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.diff.Change.Kind;
import org.mfclint.internal.content.BlockText;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Words;

/** Compares two cards, sector by sector. */
final class Differ {
  private final Subject oldInput;
  private final Subject newInput;
  private final Card before;
  private final Card after;
  private final Chip chip;
  private final KeyMask mask;
  private final MaskedCard shownBefore;
  private final MaskedCard shownAfter;
  private final List<Change> changes = new ArrayList<>();
  private final Groups<String, Integer> uncomparedBlocks = new Groups<>();
  private final Groups<String, Integer> uncomparedFields = new Groups<>();

  Differ(Subject oldInput, Subject newInput, Chip chip, KeyMask mask) {
    this.oldInput = oldInput;
    this.newInput = newInput;
    this.before = oldInput.card();
    this.after = newInput.card();
    this.chip = chip;
    this.mask = mask;
    this.shownBefore = oldInput.shownUnder(mask.alsoHiding(newInput.overriddenKeys()), after);
    this.shownAfter = newInput.shownUnder(mask.alsoHiding(oldInput.overriddenKeys()), before);
  }

  Diff run() {
    if (before.type() != after.type()) {
      changes.add(
          new Change(
              Kind.IDENTITY,
              -1,
              "card " + before.type().title() + " → " + after.type().title(),
              Optional.empty()));
    }
    for (int sector = 0;
        sector < Math.min(before.type().sectors(), after.type().sectors());
        sector++) {
      Geometry.dataBlocks(sector).forEach(this::compareBlock);
      compareTrailer(before.sector(sector), after.sector(sector));
    }
    compareMakerSectors();
    List<String> uncompared =
        uncomparedBlocks.map(
            (side, blocks) -> Words.numbered("block", blocks) + ": unknown in " + side);
    uncompared.addAll(
        uncomparedFields.map((what, sectors) -> Words.numbered("sector", sectors) + ": " + what));
    return new Diff(changes, uncompared);
  }

  // Their bytes stay out of the message, since some of them are keys.
  private void compareMakerSectors() {
    int end = Math.min(oldInput.contents().length(), newInput.contents().length());
    for (int block = Math.max(before.type().blocks(), after.type().blocks());
        block < end / Geometry.BLOCK_SIZE;
        block++) {
      int start = block * Geometry.BLOCK_SIZE;
      if (oldInput
          .contents()
          .slice(start, Geometry.BLOCK_SIZE)
          .contradicts(newInput.contents().slice(start, Geometry.BLOCK_SIZE))) {
        changes.add(
            new Change(Kind.IDENTITY, block, "the maker's hidden block changed", Optional.empty()));
      }
    }
  }

  private void compareBlock(int block) {
    Bytes was = before.block(block);
    Bytes is = after.block(block);
    if (!was.contradicts(is)) {
      if (!was.equals(is)) {
        uncomparedBlocks.add(side(was.isKnown(), is.isKnown()), block);
      }
      return;
    }
    Optional<ValueBlock> oldValue = ValueBlock.parse(was);
    Optional<ValueBlock> newValue = ValueBlock.parse(is);
    if (block == 0) {
      String oldIdentity = shownBefore.describe(oldInput.identity());
      String newIdentity = shownAfter.describe(newInput.identity());
      String message =
          oldIdentity.equals(newIdentity)
              ? "maker's data " + hexChange(0)
              : oldIdentity + " → " + newIdentity;
      changes.add(
          new Change(
              Kind.IDENTITY,
              0,
              message + "; no key can write block 0 of a genuine card",
              Optional.of(Keys.NEVER)));
    } else if (oldValue.isPresent() && newValue.isPresent()) {
      compareValues(block, oldValue.get(), newValue.get());
    } else {
      Kind kind = oldValue.isPresent() || newValue.isPresent() ? Kind.VALUE : Kind.DATA;
      add(
          kind,
          block,
          contents(shownBefore, block) + " → " + contents(shownAfter, block),
          rights -> rights.holders(block, Operation.WRITE));
    }
  }

  private void compareValues(int block, ValueBlock was, ValueBlock is) {
    Operation counting = is.value() > was.value() ? Operation.INCREMENT : Operation.DECREMENT;
    String message =
        (was.value() == is.value() ? "value stays " : "value " + Words.number(was.value()) + " → ")
            + Words.number(is.value())
            + (was.address() == is.address()
                ? ""
                : ", address " + was.address() + " → " + is.address());
    add(
        Kind.VALUE,
        block,
        message,
        rights -> rights.holders(block, Operation.WRITE).or(rights.holders(block, counting)));
  }

  private static String contents(MaskedCard shown, int block) {
    Bytes bytes = shown.card().block(block);
    if (shown.hides(block)) {
      return shown.block(block);
    }
    if (bytes.isAll(0)) {
      return "zeros";
    }
    return ValueBlock.parse(bytes)
        .map(value -> "value " + Words.number(value.value()))
        .or(() -> BlockText.of(bytes).map(text -> "\"" + text + "\""))
        .orElse(shown.block(block));
  }

  private String hexChange(int block) {
    return shownBefore.block(block) + " → " + shownAfter.block(block);
  }

  private void compareTrailer(Sector was, Sector is) {
    int block = Geometry.trailerBlock(was.number());
    if (compareField(was, is, TrailerField.ACCESS, Kind.ACCESS, "access bits")) {
      int first = Geometry.firstBlock(was.number());
      List<String> messages =
          RightsChanges.between(was, is, chip, blocks -> Words.numbered("block", blocks));
      List<String> general =
          RightsChanges.between(
              was,
              is,
              chip,
              blocks ->
                  (blocks.size() == 1 ? "block +" : "blocks +")
                      + Words.ranges(blocks.stream().map(each -> each - first).toList()));
      for (int index = 0; index < messages.size(); index++) {
        changes.add(
            new Change(
                Kind.ACCESS, block, messages.get(index), Optional.empty(), general.get(index)));
      }
    }
    compareField(was, is, TrailerField.USER_BYTE, Kind.USER_BYTE, "user byte");
    for (KeyType type : KeyType.values()) {
      compareKey(was, is, type);
    }
  }

  private boolean compareField(Sector was, Sector is, TrailerField field, Kind kind, String name) {
    Bytes oldBytes = field.in(was.trailer());
    Bytes newBytes = field.in(is.trailer());
    if (oldBytes.contradicts(newBytes)) {
      add(
          kind,
          Geometry.trailerBlock(was.number()),
          name
              + " "
              + shownBefore.field(was.number(), field, " ")
              + " → "
              + shownAfter.field(is.number(), field, " "),
          Rights::changeAccess);
    } else if (!oldBytes.equals(newBytes)) {
      uncomparedFields.add(
          name + " unknown in " + side(oldBytes.isKnown(), newBytes.isKnown()), was.number());
    }
    return oldBytes.contradicts(newBytes);
  }

  private void compareKey(Sector was, Sector is, KeyType type) {
    Key oldKey = was.key(type);
    Key newKey = is.key(type);
    boolean differs = was.keyContradicts(type, is);
    if (oldKey.isSameAs(newKey) || !(differs || oldKey.isIdentified() || newKey.isIdentified())) {
      return;
    }
    // A key that is known by name alone is a secret, so it differs from any well-known one.
    boolean comparable =
        oldKey.isIdentified()
            && newKey.isIdentified()
            && (oldKey.hasValue() == newKey.hasValue()
                || oldKey.isWellKnown()
                || newKey.isWellKnown());
    if (!comparable && !differs) {
      uncomparedFields.add(
          "key " + type + " unknown or masked in " + side(oldKey.hasValue(), newKey.hasValue()),
          was.number());
      return;
    }
    String values =
        shown(oldKey).equals(shown(newKey))
            ? ""
            : " (" + shown(oldKey) + " → " + shown(newKey) + ")";
    add(
        Kind.KEY,
        Geometry.trailerBlock(was.number()),
        "key " + type + " changed" + values,
        Rights::changeKeys);
  }

  private String shown(Key key) {
    return mask.showsKeys() && key.hasValue() ? key.bytes().hex() : key.toString();
  }

  private static String side(boolean oldKnows, boolean newKnows) {
    if (oldKnows) {
      return "the new card";
    }
    return newKnows ? "the old card" : "both cards";
  }

  private void add(Kind kind, int block, String message, Function<Rights, Keys> permitted) {
    if (!(before.sector(Geometry.sectorOf(block)) instanceof Sector.Valid sector)) {
      changes.add(new Change(kind, block, message, Optional.empty()));
      return;
    }
    Rights rights = sector.rights(chip);
    Keys allowed = permitted.apply(rights);
    String remark = "";
    if (allowed == Keys.B) {
      remark = "; the old rights allow this only with key B";
    } else if (allowed == Keys.NEVER) {
      remark = "; the old rights allow this with neither key";
      remark +=
          sector.bits().isLocked()
              ? ""
              : ", unless " + rights.changeAccess().inWords() + " first rewrote the access bits";
    }
    if (kind == Kind.VALUE
        && ValueBlock.parse(after.block(block)).isPresent()
        && !allowed.has(KeyType.A)
        && rights.holders(block, Operation.DECREMENT).has(KeyType.A)) {
      remark += " (or by a transfer from another block)";
    }
    changes.add(new Change(kind, block, message + remark, Optional.of(allowed)));
  }
}
