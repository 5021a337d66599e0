package org.mfclint.internal.run.results;

import java.util.List;
import java.util.OptionalInt;
import org.mfclint.internal.engine.Repairs;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.read.detect.FileKind;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.lint.Finding;
import org.mfclint.source.InputException;

/** What became of one input. The digest is empty unless it was asked for and the file was read. */
public sealed interface FileResult {
  /** The input. */
  InputFile file();

  /** The digest of its bytes, in hex. */
  String sha256();

  /**
   * It held a card.
   *
   * @param fixable how many errors {@code fix} can fix
   * @param card in a fleet, a number that the files of one card share, if it has several
   * @param isCopy whether an earlier file holds the same card
   */
  record Checked(
      InputFile file, String sha256, Verdict verdict, int fixable, OptionalInt card, boolean isCopy)
      implements FileResult {
    /** The same file with only these of its findings. */
    public Checked keeping(List<Finding> findings) {
      if (findings.size() == verdict.findings().size()) {
        return this;
      }
      Verdict fewer =
          new Verdict(
              verdict.document(),
              verdict.preset(),
              verdict.chip(),
              verdict.config(),
              findings,
              verdict.waived(),
              verdict.unverified(),
              verdict.idleWaivers());
      return new Checked(file, sha256, fewer, Repairs.fixableErrors(fewer), card, isCopy);
    }
  }

  /** It should have held a card, and could not be read. */
  record Refused(InputFile file, String sha256, InputException refusal) implements FileResult {
    /** Whether it was read as a design, and has errors. */
    public boolean isInvalidDesign() {
      return FileKind.of(file.name()) == FileKind.YAML && Unreadable.textOf(refusal).isPresent();
    }
  }

  /** It lay in a folder, and is plainly something else. */
  record Skipped(InputFile file, String sha256, String reason) implements FileResult {}
}
