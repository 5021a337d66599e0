package org.mfclint.internal.model.content;

import java.util.Map;
import java.util.Optional;
import org.mfclint.access.AccessBits;

/** The access values that have a name. */
public final class KnownAccess {
  private static final Map<Integer, String> NAMES =
      Map.of(
          0xFF0780, "factory",
          0x08778F, "purse: key A spends, key B tops up",
          0x787788, "key A reads, key B writes",
          0x7F0788, "both keys write, key B administers",
          0x878787, "read-only, which key B can undo",
          0x0F078F, "read-only, which key B can undo",
          0x078F0F, "frozen: read-only for ever",
          0x00F0FF, "suicide: never read or written again");

  private KnownAccess() {}

  /** What these bits are known as, in a few words. */
  public static Optional<String> nameOf(AccessBits bits) {
    return Optional.ofNullable(NAMES.get(bits.encode()));
  }
}
