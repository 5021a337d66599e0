package org.mfclint.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An input cannot be read. The message gives each cause with its place, and shows no key. */
public class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  private final boolean foreign;

  /** A refusal for these reasons. */
  protected InputException(List<Problem> problems, boolean foreign) {
    super(describe(problems), null, false, false);
    this.problems = List.copyOf(problems);
    this.foreign = foreign;
  }

  /** Each reason, with its place. */
  public List<Problem> problems() {
    return problems;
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
    List<String> lines = new ArrayList<>();
    for (Problem problem : problems) {
      Location at = problem.at();
      lines.add(
          (at.isInText() ? "line " + at.line() + ", column " + at.column() + ": " : "")
              + problem.text());
    }
    return String.join("\n", lines);
  }
}
