package org.mfclint.internal.analysis.plan;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;

/** The access bits that a sector may have for a while, and how much each gives away. */
final class TemporaryAccessBits {
  private static final List<Condition> UNLOCKED =
      List.of(Condition.C011, Condition.C101, Condition.C001);

  // Showing key B gives away a secret for good, which outweighs any right for a moment.
  private static final int SHOWING_KEY_B = 32;

  private final SectorChange change;
  private final AccessBits from;
  private final AccessBits to;
  private final int[] before = new int[Geometry.DATA_GROUPS];
  private final int[] after = new int[Geometry.DATA_GROUPS];
  private final Map<Integer, Set<AccessBits>> byGroups = new HashMap<>();

  TemporaryAccessBits(SectorChange change, AccessBits from, AccessBits to) {
    this.change = change;
    this.from = from;
    this.to = to;
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      before[group] = granted(from, group);
      after[group] = granted(to, group);
    }
  }

  /** For each trailer that does not lock, the tightest bits that let a key write these groups. */
  Set<AccessBits> forGroups(int groups) {
    return byGroups.computeIfAbsent(groups, this::find);
  }

  private Set<AccessBits> find(int groups) {
    Set<AccessBits> openings = new LinkedHashSet<>();
    for (Condition trailer : UNLOCKED) {
      for (KeyType key : KeyType.values()) {
        AccessBits bits = from.withTrailer(trailer);
        for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
          bits = tightest(bits, group, (groups >> group & 1) != 0 ? key : null);
        }
        openings.add(bits);
      }
    }
    return openings;
  }

  /** The rights that these bits give beyond those that the sector has before or after. */
  int surplus(AccessBits bits) {
    Rights given = rights(bits);
    int surplus =
        bits.isKeyBReadable() && !(from.isKeyBReadable() && to.isKeyBReadable())
            ? SHOWING_KEY_B
            : 0;
    surplus +=
        size(
            given.changeKeys().without(rights(from).changeKeys()).without(rights(to).changeKeys()));
    surplus +=
        size(
            given
                .changeAccess()
                .without(rights(from).changeAccess())
                .without(rights(to).changeAccess()));
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      surplus += Integer.bitCount(granted(bits, group) & ~(before[group] | after[group]));
    }
    return surplus;
  }

  // Of equally tight conditions, the nearest to the present one disturbs least if the job stops.
  private AccessBits tightest(AccessBits bits, int group, @Nullable KeyType writer) {
    AccessBits best = bits;
    int least = Integer.MAX_VALUE;
    for (Condition condition : Condition.values()) {
      AccessBits candidate = bits.withData(group, condition);
      if (writer == null || change.writers(rights(candidate), blockOf(group)).has(writer)) {
        int granted = granted(candidate, group);
        int cost =
            64 * Integer.bitCount(granted & ~(before[group] | after[group]))
                + 2 * Integer.bitCount(granted ^ before[group])
                + (condition == from.data(group) ? 0 : 1);
        best = cost < least ? candidate : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  /** The holders of each right on a group, two bits apiece. */
  private int granted(AccessBits bits, int group) {
    Rights rights = rights(bits);
    int block = blockOf(group);
    int granted = 0;
    for (Operation operation : Operation.values()) {
      granted = granted << 2 | rights.holders(block, operation).ordinal();
    }
    return granted;
  }

  private int blockOf(int group) {
    return Geometry.firstBlockOfGroup(change.sector(), group);
  }

  private Rights rights(AccessBits bits) {
    return Rights.of(bits, change.chip());
  }

  private static int size(Keys keys) {
    return Integer.bitCount(keys.ordinal());
  }
}
