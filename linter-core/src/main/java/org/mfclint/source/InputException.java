package org.mfclint.source;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mfclint.annotation.Internal;

/** An input cannot be read. The message gives each cause with its place, and shows no key. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;
  private final transient @Nullable SourceText text;
  private final boolean foreign;

  private InputException(List<Problem> problems, @Nullable SourceText text, boolean foreign) {
    super(describe(problems), null, false, false);
    this.problems = List.copyOf(problems);
    this.text = text;
    this.foreign = foreign;
  }

  /** The file looks like a card or a design, or had to be one. */
  @Internal
  public static InputException damaged(String message) {
    return at(Location.NOWHERE, message, "");
  }

  @Internal
  public static InputException at(Location location, String message, String remedy) {
    return new InputException(List.of(new Problem(location, message, remedy)), null, false);
  }

  /** Problems in a text whose lines may be quoted, once keys are masked in them. */
  @Internal
  public static InputException in(SourceText text, List<Problem> problems) {
    return new InputException(problems, text, false);
  }

  /** The file is plainly something else, so a folder may hold it without harm. */
  @Internal
  public static InputException foreign(String message) {
    return damaged(message).asForeign();
  }

  @Internal
  public static InputException unreadable(IOException cause) {
    return damaged(FileFault.describe(cause));
  }

  @Internal
  public InputException asForeign() {
    return new InputException(problems, text, true);
  }

  @Internal
  public InputException asDamaged() {
    return new InputException(problems, text, false);
  }

  @Internal
  public List<Problem> problems() {
    return problems;
  }

  @Internal
  public Optional<SourceText> text() {
    return Optional.ofNullable(text);
  }

  /** Whether the file is plainly no card at all, as opposed to a damaged one. */
  public boolean isForeign() {
    return foreign;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  private static String describe(List<Problem> problems) {
    StringJoiner lines = new StringJoiner("\n");
    for (Problem problem : problems) {
      Location at = problem.at();
      lines.add(
          (at.isInText() ? "line " + at.line() + ", column " + at.column() + ": " : "")
              + problem.text());
    }
    return lines.toString();
  }
}
