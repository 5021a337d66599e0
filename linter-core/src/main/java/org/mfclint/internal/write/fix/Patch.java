package org.mfclint.internal.write.fix;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.text.TextFile;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Makes replacements in a file's bytes. */
final class Patch {
  private Patch() {}

  static byte[] apply(byte[] file, List<Replacement> replacements) throws InputException {
    if (replacements.stream().noneMatch(replacement -> replacement.at().isInText())) {
      byte[] patched = file.clone();
      replacements.forEach(
          replacement ->
              patched[replacement.at().offset()] = (byte) Integer.parseInt(replacement.text(), 16));
      return patched;
    }
    TextFile text = new TextFile(file);
    ByteArrayOutputStream patched = new ByteArrayOutputStream();
    int done = 0;
    for (Replacement replacement :
        replacements.stream()
            .sorted(
                Comparator.comparingInt((Replacement each) -> each.at().line())
                    .thenComparingInt(each -> each.at().column()))
            .toList()) {
      Location at = replacement.at();
      int start = text.offsetOf(at.line(), at.column());
      if (start < done) {
        throw Unreadable.damaged("line " + at.line() + " would need two different changes");
      }
      byte[] inserted = text.encode(replacement.text());
      patched.write(file, done, start - done);
      patched.write(inserted, 0, inserted.length);
      done = at.length() == 0 ? start : text.offsetAfter(at.line(), at.column() + at.length() - 1);
    }
    patched.write(file, done, file.length - done);
    return patched.toByteArray();
  }
}
