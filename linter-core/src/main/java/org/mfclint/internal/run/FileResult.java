package org.mfclint.internal.run;

import org.mfclint.internal.engine.Repairs;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.read.FileKind;
import org.mfclint.internal.read.InputReader;
import org.mfclint.source.InputException;

/** What became of one input. The digest is empty unless it was asked for and the file was read. */
public sealed interface FileResult {
  /** The input. */
  InputFile file();

  /** The digest of its bytes, in hex. */
  String sha256();

  /** It held a card. */
  record Checked(InputFile file, String sha256, Verdict verdict, int fixable)
      implements FileResult {
    /** Counts the errors that {@code fix} can fix, on the thread that has checked the file. */
    public Checked(InputFile file, String sha256, Verdict verdict) {
      this(file, sha256, verdict, Repairs.fixableErrors(verdict));
    }
  }

  /** It should have held a card, and could not be read. */
  record Refused(InputFile file, String sha256, InputException refusal) implements FileResult {}

  /** It lay in a folder, and is plainly something else. */
  record Skipped(InputFile file, String sha256, String reason) implements FileResult {}

  /** The result for a file that was not read: skipped or refused. */
  static FileResult notRead(InputFile file, String sha256, InputException refusal) {
    return file.isSkippedFor(refusal)
        ? new Skipped(
            file,
            sha256,
            FileKind.of(file.name()) == FileKind.CODE && file.wanted() == InputReader.Wanted.SCRIPTS
                ? "source code; `check --code` searches it"
                : refusal.isForeign()
                    ? refusal.getMessage()
                    : "a document, not a card dump or a design")
        : new Refused(file, sha256, refusal);
  }
}
