package org.mfclint.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A pattern over paths below a folder. It has the syntax of the JDK's globs, on which
 * configurations rely, but {@code **} before a slash may also be no folder at all.
 */
public final class Glob {
  private final Pattern paths;

  /**
   * Compiles a pattern such as {@code toys/**}.
   *
   * @throws PatternSyntaxException if a bracket or brace is left open
   */
  public Glob(String pattern) {
    String relative = pattern.startsWith("./") ? pattern.substring(2) : pattern;
    String whole = relative.endsWith("/") ? relative + "**" : relative;
    this.paths = compile(whole);
  }

  /** Whether any of them matches a relative path that is written with forward slashes. */
  public static boolean anyMatches(List<Glob> globs, String path) {
    return globs.stream().anyMatch(glob -> glob.paths.matcher(path).matches());
  }

  private static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (glob.startsWith("**/", at)) {
        regex.append("(?:.*/)?");
        at += 2;
      } else if (glob.startsWith("**", at)) {
        regex.append(".*");
        at++;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else if (c == '[') {
        at = appendSet(glob, at, regex);
      } else if (c == '{') {
        braces++;
        regex.append("(?:");
      } else if (braces > 0 && (c == ',' || c == '}')) {
        braces -= c == '}' ? 1 : 0;
        regex.append(c == ',' ? "|" : ")");
      } else {
        appendLiteral(c == '\\' && at + 1 < glob.length() ? glob.charAt(++at) : c, regex);
      }
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  private static int appendSet(String glob, int start, StringBuilder regex) {
    int end = glob.indexOf(']', start);
    if (end < 0) {
      throw new PatternSyntaxException("Missing ']'", glob, start);
    }
    boolean negated = glob.charAt(start + 1) == '!';
    regex.append(negated ? "(?!/)[^" : "(?!/)[");
    for (int at = start + (negated ? 2 : 1); at < end; at++) {
      if (glob.charAt(at) == '-') {
        regex.append('-');
      } else {
        appendLiteral(glob.charAt(at), regex);
      }
    }
    regex.append(']');
    return end;
  }

  private static void appendLiteral(char c, StringBuilder regex) {
    regex.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
  }
}
