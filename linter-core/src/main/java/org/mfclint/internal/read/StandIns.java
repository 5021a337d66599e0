package org.mfclint.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.mfclint.internal.read.dump.RawReader;
import org.mfclint.internal.text.SourceText;

/** Recognises a file that stands in for another: a pointer to it, or its encrypted form. */
final class StandIns {
  private static final int HEAD = 200;
  private static final String DECRYPT = "; decrypt it first";
  private static final String[][] STARTS = {
    {"version https://git-lfs", "a Git LFS pointer, not the file itself; run `git lfs pull`"},
    {"/annex/objects/", "a git-annex pointer, not the file itself; run `git annex get`"},
    {"\0GITCRYPT", "encrypted with git-crypt; run `git-crypt unlock`"},
    {"age-encryption.org/", "encrypted with age" + DECRYPT},
    {"-----BEGIN AGE ENCRYPTED", "encrypted with age" + DECRYPT},
    {"-----BEGIN PGP MESSAGE", "encrypted with PGP" + DECRYPT},
    {"$ANSIBLE_VAULT;", "encrypted with Ansible Vault" + DECRYPT},
    {"Salted__", "encrypted with OpenSSL" + DECRYPT},
    {"U2FsdGVkX1", "encrypted with OpenSSL" + DECRYPT},
  };

  private StandIns() {}

  /** What the file is, with the way to the real one. */
  static Optional<String> describe(byte[] file) {
    // A UID may start with gzip's three bytes.
    if (startsWith(file, "\u001F\u008B\b") && !RawReader.isDumpLength(file.length)) {
      return Optional.of("packed with gzip; unpack it first");
    }
    for (String[] start : STARTS) {
      if (startsWith(file, start[0])) {
        return Optional.of(start[1]);
      }
    }
    return Optional.empty();
  }

  /** The same for text, which may have a byte-order mark or comments above its first line. */
  static Optional<String> describe(SourceText text) {
    if (text.contains("ENC[AES256_GCM,")) {
      return Optional.of("encrypted with SOPS" + DECRYPT);
    }
    return describe(text.head(HEAD).strip().getBytes(UTF_8));
  }

  private static boolean startsWith(byte[] file, String start) {
    int same = 0;
    while (same < Math.min(file.length, start.length())
        && (file[same] & 0xFF) == start.charAt(same)) {
      same++;
    }
    return same == start.length();
  }
}
