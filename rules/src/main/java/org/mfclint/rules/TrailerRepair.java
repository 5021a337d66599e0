package org.mfclint.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.analysis.search.Proof;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.MadPart;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Edit;

/** The one repair that every finding on a sector's access bits advises. */
final class TrailerRepair {
  private static final AccessBits DIRECTORY = AccessBits.of(Condition.C100, Condition.C011);
  private static final AccessBits OPEN_TAG = AccessBits.of(Condition.C000, Condition.C011);
  private static final AccessBits READ_ONLY_TAG = AccessBits.of(Condition.C010, Condition.C011);

  private TrailerRepair() {}

  static AccessBits of(SubjectContext context, Sector.Valid sector) {
    boolean keepsLock = keepsLock(context, sector);
    AccessBits usual =
        forPublicKey(context, sector).orElseGet(() -> safe(context, sector, keepsLock));
    boolean usualWillDo = context.keepsExpectations(sector, usual);
    if (usualWillDo && !hasUnmetExpectation(context, sector)) {
      return usual;
    }
    return context.expectedBits(sector, keepsLock).orElse(usualWillDo ? usual : sector.bits());
  }

  static Optional<Edit> edit(SubjectContext context, Sector.Valid sector) {
    AccessBits bits = of(context, sector);
    return bits.equals(sector.bits())
        ? Optional.empty()
        : Optional.of(
            new Edit(
                Geometry.trailerBlock(sector.number()),
                TrailerField.ACCESS.offset(),
                Bytes.ofNumber(bits.encode(), 3),
                Edit.Kind.RIGHTS));
  }

  static boolean keepsLock(SubjectContext context, Sector.Valid sector) {
    return sector.bits().isLocked()
        && context.accepts(LockKind.of(sector, context.chip()).rule, sector.number());
  }

  private static boolean hasUnmetExpectation(SubjectContext context, Sector.Valid sector) {
    return context.design().isPresent()
        && context.proofs().stream()
            .anyMatch(
                proof ->
                    proof.expected().sector() == sector.number()
                        && proof.result() != Proof.Result.HOLDS);
  }

  /** The usual bits of a directory or a tag, where its public key can do too little or too much. */
  private static Optional<AccessBits> forPublicKey(SubjectContext context, Sector.Valid sector) {
    Optional<Mad> mad = Mad.of(context.card());
    boolean isDirectory =
        mad.isPresent() && mad.get().hasKnownVersion() && mad.get().liesIn(sector.number());
    if (!isDirectory && (mad.isEmpty() || mad.get().idOf(sector.number()) != Mad.NDEF_ID)) {
      return Optional.empty();
    }
    List<Integer> blocks =
        isDirectory
            ? MadPart.listing(sector.number()).blocks()
            : Geometry.dataBlocks(sector.number());
    boolean tooMuch =
        KeyProblems.isPublicByDesign(context.card(), sector)
            && KeyProblems.mayDoTooMuch(context, sector);
    boolean saysReadOnly =
        TrailerField.USER_BYTE.numberIn(sector.trailer()) == NdefLayout.READ_ONLY;
    AccessBits ofTag = saysReadOnly ? READ_ONLY_TAG : OPEN_TAG;
    return Optional.of(isDirectory ? DIRECTORY : ofTag)
        .filter(usual -> tooMuch || !PublicReading.keyAReads(context, sector, blocks));
  }

  private static AccessBits safe(SubjectContext context, Sector.Valid sector, boolean keepsLock) {
    AccessBits bits = sector.bits();
    AccessBits safe = safe(bits);
    if (bits.isKeyBReadable()
        && (!bits.isLocked() || ReadableKeyB.looksLikeSecret(context, sector))) {
      safe = safe.withTrailer(Condition.C011);
    }
    if (context.accepts("dead-block", sector.number())
        && LockKind.of(sector, context.chip()) != LockKind.SUICIDE) {
      safe = bits.withTrailer(safe.trailer());
    }
    if (keepsLock) {
      boolean keysAreFixed = Rights.asPrinted(bits).changeKeys() == Keys.NEVER;
      Condition hidden = keysAreFixed ? Condition.C110 : Condition.C100;
      return safe.withTrailer(bits.isKeyBReadable() ? hidden : bits.trailer());
    }
    return safe;
  }

  /**
   * The nearest bits that trip no error: not locked, no dead group, and no right of key B's while
   * it is readable. A dead group becomes 101, which gives away least.
   */
  static AccessBits safe(AccessBits bits) {
    AccessBits alive = bits;
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      alive = bits.data(group) == Condition.C111 ? alive.withData(group, Condition.C101) : alive;
    }
    if (bits.isKeyBReadable() && alive.withTrailer(Condition.C001).equals(AccessBits.FACTORY)) {
      return AccessBits.FACTORY;
    }
    boolean keysAreFixed =
        !bits.isKeyBReadable() && Rights.asPrinted(bits).changeKeys() == Keys.NEVER;
    return alive.withTrailer(keysAreFixed ? Condition.C101 : Condition.C011);
  }

  /** The advice in words: the bytes, and what they change. */
  static String help(SubjectContext context, Sector.Valid sector) {
    AccessBits bits = sector.bits();
    AccessBits repair = of(context, sector);
    if (repair.equals(bits)) {
      return !context.keepsExpectations(sector, safe(bits))
          ? "the design's expectations need these bits; if they are meant, waive this finding"
          : "use " + safe(bits) + " if the sector does not have to stay as it is";
    }
    boolean hides = bits.isKeyBReadable() && !repair.isKeyBReadable();
    List<String> effects = new ArrayList<>();
    effects.add(
        repair.withTrailer(bits.trailer()).equals(bits)
            ? "keeps the data conditions"
            : "gives the data " + repair.data(0) + " " + repair.data(1) + " " + repair.data(2));
    if (hides) {
      effects.add("hides key B");
    }
    Key keyB = sector.key(KeyType.B);
    return (Advice.exists(context) && bits.isLocked() ? "on new cards, use " : "use ")
        + repair
        + " (trailer "
        + repair.trailer()
        + "), which "
        + Words.and(effects)
        + (bits.isLocked() && !repair.isLocked()
            ? ". Key "
                + Rights.asPrinted(repair).changeAccess()
                + " can change the access bits later"
            : "")
        + (hides && (keyB.isWellKnown() || !keyB.isIdentified())
            ? "; give key B a secret value too"
            : "");
  }
}
