package org.mfclint.source;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;

/** A pattern over paths below a folder, in which a leading or inner ** may be no folder at all. */
public final class Glob {
  private final PathMatcher asTyped;
  private final PathMatcher withoutFolders;

  /**
   * Compiles a pattern such as {@code toys/**}.
   *
   * @throws PatternSyntaxException if a bracket or brace is left open
   */
  public Glob(String pattern) {
    String relative = pattern.startsWith("./") ? pattern.substring(2) : pattern;
    String whole = relative.endsWith("/") ? relative + "**" : relative;
    this.asTyped = FileSystems.getDefault().getPathMatcher("glob:" + whole);
    this.withoutFolders =
        FileSystems.getDefault().getPathMatcher("glob:" + whole.replace("**/", ""));
  }

  public static boolean anyMatches(List<Glob> globs, Path relative) {
    return globs.stream()
        .anyMatch(glob -> glob.asTyped.matches(relative) || glob.withoutFolders.matches(relative));
  }
}
