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

  private final boolean unrelated;

  private Unreadable(List<Problem> problems, @Nullable SourceText text, boolean foreign) {
    this(problems, text, foreign, false);
  }

  private Unreadable(
      List<Problem> problems, @Nullable SourceText text, boolean foreign, boolean unrelated) {
    super(problems, foreign);
    this.text = text;
    this.unrelated = unrelated;
  }

  /** The file looks like a card or a design, or had to be one. */
  public static InputException damaged(String message) {
    return at(Location.NOWHERE, message, "");
  }

  /** The same refusal, of a file that a folder must not skip. */
  public static InputException damaged(InputException refusal) {
    return new Unreadable(refusal.problems(), textOf(refusal).orElse(null), false);
  }

  /** One problem at a place whose line is not quoted. */
  public static InputException at(Location location, String message, String remedy) {
    return new Unreadable(List.of(new Problem(location, message, remedy)), null, false);
  }

  /** Problems in a text whose lines may be quoted, once keys are masked in them. */
  public static InputException in(SourceText text, List<Problem> problems) {
    return new Unreadable(problems, text, false);
  }

  /** The file is plainly something else, so a folder may hold it without harm. */
  public static InputException foreign(String message) {
    return new Unreadable(List.of(new Problem(Location.NOWHERE, message, "")), null, true);
  }

  /** The file is foreign, and not even a key file or another kind of tag. */
  public static InputException unrelated(String message) {
    return new Unreadable(List.of(new Problem(Location.NOWHERE, message, "")), null, true, true);
  }

  /** Whether the file has nothing to do with cards, as far as its content shows. */
  public static boolean isUnrelated(InputException refusal) {
    return refusal instanceof Unreadable own && own.unrelated;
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
