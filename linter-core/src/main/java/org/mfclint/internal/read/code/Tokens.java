package org.mfclint.internal.read.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.Location;

/**
 * A program's text as names, numbers, strings and signs. C, Java, Kotlin, C#, JavaScript, Python
 * and their like share enough for that. Tokens are kept as numbers, since a folder has millions.
 */
final class Tokens {
  static final char NAME = 'n';
  static final char NUMBER = '0';
  static final char STRING = '"';

  private static final Set<String> HASH_LANGUAGES = Set.of("py", "rb", "sh", "pl", "ps1");

  final String text;
  private final SourceText source;
  private final boolean hashComments;
  private final List<int[]> comments = new ArrayList<>();
  private int[] starts = new int[256];
  private int[] ends = new int[256];
  private char[] kinds = new char[256];
  private int count;

  Tokens(SourceText source, String fileName) {
    this.source = source;
    this.text = source.head(Integer.MAX_VALUE);
    this.hashComments =
        HASH_LANGUAGES.contains(
            fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    for (int at = 0; at < text.length(); ) {
      at = next(at);
    }
  }

  private int next(int at) {
    char c = text.charAt(at);
    if (c <= ' ' || c == '\u00A0' || c == '\\') {
      return at + 1;
    }
    if (isWordPart(c)) {
      int end = at + 1;
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
      return add(c >= '0' && c <= '9' ? NUMBER : NAME, at, end);
    }
    int comment = c == '/' || c == '#' || c == '"' || c == '\'' ? endOfComment(at) : at;
    if (comment > at) {
      comments.add(new int[] {at, comment});
      return comment;
    }
    // Where no division can stand, a slash starts one of JavaScript's patterns.
    if (c == '"'
        || c == '\''
        || c == '`'
        || (c == '/' && !hashComments && "(=,".indexOf(kind(count - 1)) >= 0)) {
      return add(STRING, at, endOfString(at));
    }
    // A comparison is no assignment.
    return (c == '=' || c == '!' || c == '<' || c == '>') && text.startsWith("=", at + 1)
        ? add('?', at, at + 2)
        : add(c, at, at + 1);
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$'
        || c > '\u00A0';
  }

  // Python's strings of several lines are mostly comments, and so is C under #if 0.
  private int endOfComment(int at) {
    if (text.startsWith("\"\"\"", at) || text.startsWith("'''", at)) {
      return after(text.substring(at, at + 3), at + 3);
    }
    if (hashComments) {
      return text.charAt(at) == '#' ? after("\n", at) : at;
    }
    if (text.startsWith("/*", at)) {
      return after("*/", at + 2);
    }
    if (text.startsWith("#if 0", at)) {
      return after("#e", at);
    }
    boolean directive = text.startsWith("# define", at);
    return text.startsWith("//", at) || (text.startsWith("# ", at) && !directive)
        ? after("\n", at)
        : at;
  }

  private int after(String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }

  // One that is not closed ends with its line, so that a stray quote spoils nothing further down.
  private int endOfString(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(start) && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + 1);
  }

  private int add(char kind, int start, int end) {
    if (count == kinds.length) {
      starts = Arrays.copyOf(starts, 4 * count);
      ends = Arrays.copyOf(ends, 4 * count);
      kinds = Arrays.copyOf(kinds, 4 * count);
    }
    starts[count] = start;
    ends[count] = end;
    kinds[count++] = kind;
    return end;
  }

  int count() {
    return count;
  }

  /** One of the three constants, or the sign itself; a space beyond either end. */
  char kind(int token) {
    return token >= 0 && token < count ? kinds[token] : ' ';
  }

  int start(int token) {
    return starts[token];
  }

  int end(int token) {
    return ends[token];
  }

  String word(int token) {
    return token >= 0 && token < count ? text.substring(starts[token], ends[token]) : "";
  }

  boolean is(int token, String word) {
    return ends[token] - starts[token] == word.length() && text.startsWith(word, starts[token]);
  }

  /** Whether a line ends between this token and the one before it. */
  boolean startsLine(int token) {
    for (int at = token == 0 ? 0 : ends[token - 1]; at < starts[token]; at++) {
      if (text.charAt(at) == '\n') {
        return true;
      }
    }
    return token == 0;
  }

  /** Each comment's first index and end in the text. */
  List<int[]> comments() {
    return comments;
  }

  Location locate(int from, int to) {
    return source.locateIndex(from, to - from);
  }
}
