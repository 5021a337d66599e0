package org.mfclint.internal.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.Problem;

/** The ways in which mfclint's readers refuse an input. */
public final class Unreadable extends InputException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable SourceText text;

  private Unreadable(List<Problem> problems, @Nullable SourceText text, boolean foreign) {
    super(problems, foreign);
    this.text = text;
  }

  /** One problem with the file as a whole. */
  public static InputException damaged(String message) {
    return at(Location.NOWHERE, message, "");
  }

  /** The same refusal, of a file that a folder would skip. */
  public static InputException foreign(InputException refusal) {
    return new Unreadable(refusal.problems(), textOf(refusal).orElse(null), true);
  }

  /** One problem at a place whose line is not quoted. */
  public static InputException at(Location location, String message, String remedy) {
    return new Unreadable(List.of(new Problem(location, message, remedy)), null, false);
  }

  /** Problems in a text whose lines may be quoted, once keys are masked in them. */
  public static InputException in(SourceText text, List<Problem> problems) {
    return new Unreadable(problems, text, false);
  }

  /** The file could not be opened or read. */
  public static InputException because(IOException cause) {
    return damaged(FileFault.describe(cause));
  }

  /** The text whose lines may be quoted beside the problems. */
  public static Optional<SourceText> textOf(InputException refusal) {
    return refusal instanceof Unreadable own ? Optional.ofNullable(own.text) : Optional.empty();
  }
}
