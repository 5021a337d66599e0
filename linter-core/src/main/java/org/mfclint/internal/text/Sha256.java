package org.mfclint.internal.text;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;

/** Digests for evidence and fingerprints. */
public final class Sha256 {
  private Sha256() {}

  /** The digest in lower-case hex. */
  public static String of(byte[] bytes) {
    try {
      return hex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  private static String hex(byte[] digest) {
    StringBuilder text = new StringBuilder();
    for (byte part : digest) {
      text.append(Hex.of(part));
    }
    return text.toString().toLowerCase(Locale.ROOT);
  }
}
