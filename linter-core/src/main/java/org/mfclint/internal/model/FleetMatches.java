package org.mfclint.internal.model;

import java.util.List;
import org.mfclint.card.Key;
import org.mfclint.internal.text.Words;

/** How one card relates to the others in its run. */
public interface FleetMatches {
  /** Up to ten files by name. {@code more} says whether there are others. */
  record Others(List<String> names, boolean more) {
    /** Whether there is no such file. */
    public boolean isEmpty() {
      return names.isEmpty();
    }

    @Override
    public String toString() {
      return more ? String.join(", ", names) + " and others" : Words.and(names);
    }
  }

  /** A file for each card with another UID that this key guards. */
  Others sharing(Key key);

  /** A file for each earlier card with this UID. Only a card's first file has any. */
  Others withSameUid();

  /** How this card differs from the first of those, in words. */
  String difference();
}
