package org.mfclint.internal.read.bundle;

import org.mfclint.internal.read.detect.Detection;

/** A file inside another. Its name is its path there, which is only ever text. */
public sealed interface Member {
  /** Its path in the outer file. */
  String name();

  /** It has been unpacked, up to one byte past the limit on size. */
  @SuppressWarnings("ArrayRecordComponent")
  record Unpacked(String name, byte[] bytes) implements Member {}

  /** It was left packed, since this much is known of it. */
  record Left(String name, Detection detection) implements Member {}
}
