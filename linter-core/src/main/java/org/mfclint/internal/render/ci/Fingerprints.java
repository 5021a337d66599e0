package org.mfclint.internal.render.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import org.mfclint.internal.text.Sha256;
import org.mfclint.lint.Finding;

/** Names each of one file's findings uniquely, in a way that stays when lines move. */
final class Fingerprints {
  private final String path;
  private final Map<String, Integer> seen = new HashMap<>();

  Fingerprints(String path) {
    this.path = path;
  }

  String of(Finding finding) {
    return of(finding.rule() + " " + finding.blocks());
  }

  String of(String subject) {
    return Sha256.of(
        (path + "\n" + subject + "\n" + seen.merge(subject, 1, Integer::sum)).getBytes(UTF_8));
  }
}
