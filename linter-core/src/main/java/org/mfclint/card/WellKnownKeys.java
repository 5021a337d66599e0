package org.mfclint.card;

import java.util.Set;

/** Keys that are no secret: delivery keys, published ones and plain patterns. */
final class WellKnownKeys {

  private static final long ONES = 0x010101010101L;
  private static final Set<Long> LISTED =
      Set.of(
          Key.MAD,
          0xB0B1B2B3B4B5L,
          Key.NDEF,
          0x000102030405L,
          0x010203040506L,
          0x001122334455L,
          0x112233445566L,
          0x0123456789ABL,
          0x123456789ABCL,
          0x123456123456L,
          0xAABBCCDDEEFFL,
          0xABCDEF123456L,
          0x123456ABCDEFL,
          0xA0B0C0D0E0F0L,
          0xA1B1C1D1E1F1L,
          0xA1B2C3D4E5F6L,
          0x1A2B3C4D5E6FL,
          0xC0C1C2C3C4C5L,
          0xD0D1D2D3D4D5L,
          // Every cracking tool tries these first.
          0x4D3A99C351DDL,
          0x1A982C7E459AL,
          0x714C5C886E97L,
          0x587EE5F9350FL,
          0xA0478CC39091L,
          0x533CB6C723F6L,
          0x8FD0A4F256E9L);

  private WellKnownKeys() {}

  static boolean contains(long key) {
    return key == (key & 0xFF) * ONES || LISTED.contains(key);
  }
}
