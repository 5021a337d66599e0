package org.mfclint.internal.read.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Literal;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Encoding;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads a program's source for the trailers that it spells out. It follows no data. */
public final class CodeReader {
  /** Why a program gave nothing to check. */
  public static final String NO_TRAILER =
      "source code that spells out no trailer and no access bytes";

  private static final List<String> CARD_WORDS =
      List.of(
          "mifare",
          "rc522",
          "pn532",
          "pcsc",
          "hf mf",
          "acr122",
          "libnfc",
          "freefare",
          "smartcard",
          "winscard");
  private static final Pattern ALLOW =
      Pattern.compile("mfclint:\\s*allow\\b[ \\t]*([\\w-]*):?[ \\t]*([^\\n]*)");

  private static final Pattern STRING = Pattern.compile("\"[^\"]*\"?|'[^']*'?|`[^`]*`?");

  // A block's number as a first argument, an index, and the words around bytes in a string.
  private static final Pattern PLAIN =
      Pattern.compile(
          "\\(\\d\\d?\\d?,|\\[\\d\\d?]|\\\\x|['\"]hex['\"]|hf mf [a-z]+|\\s--blk"
              + " \\d\\d?\\d?\\b|\\s--?[a-z]+\\b");

  private final Collection<String> ruleIds;

  /** A comment may waive these rules. */
  public CodeReader(Collection<String> ruleIds) {
    this.ruleIds = ruleIds;
  }

  /** Whether the file or its name has a word that tells of these cards. */
  public static boolean speaksOfCards(String name, byte[] file) {
    String text =
        Encoding.of(file) == Encoding.UTF_8
            ? new String(file, ISO_8859_1)
            : Encoding.of(file).decode(file);
    String words =
        (name.substring(name.lastIndexOf('/') + 1) + "\n" + text).toLowerCase(Locale.ROOT);
    return CARD_WORDS.stream().anyMatch(words::contains);
  }

  /** The trailers in a program; empty if it has none, or does not mention these cards. */
  public Optional<Document> read(String name, byte[] file) throws InputException {
    Optional<SourceText> text =
        speaksOfCards(name, file) ? SourceText.decode(file, false) : Optional.empty();
    return text.isEmpty() ? Optional.empty() : read(name, text.get());
  }

  /** Why nothing was read from a program. */
  public static InputException whyNothing(String name, byte[] file) {
    return Unreadable.foreign(
        Unreadable.damaged(
            speaksOfCards(name, file)
                ? NO_TRAILER + "; loops and computed bytes cannot be checked"
                : "source code that does not name MIFARE or a reader for it, so it was not"
                    + " searched"));
  }

  private Optional<Document> read(String name, SourceText text) throws InputException {
    Tokens tokens = new Tokens(text, name);
    TrailerFinder finder = new TrailerFinder(tokens);
    List<ByteLiteral> found = finder.trailers();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    List<Subject> subjects = new ArrayList<>();
    Map<Integer, List<ByteLiteral>> byLine = new HashMap<>();
    Map<Integer, Set<Integer>> waivableFrom = new HashMap<>();
    for (ByteLiteral literal : found) {
      subjects.add(literal.toSubject(Literal.Origin.ACCESS_BYTES));
      Set<Integer> lines = new TreeSet<>();
      IntStream.range(0, literal.bytes().length())
          .forEach(index -> lines.add(literal.spelt().places().apply(index).line()));
      lines.forEach(line -> byLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(literal));
      for (int line = Math.min(finder.firstLineOf(literal), Collections.min(lines)) - 1;
          line <= Collections.max(lines);
          line++) {
        waivableFrom.computeIfAbsent(line, unused -> new HashSet<>()).addAll(lines);
      }
    }
    return Optional.of(
        new Document(
            Format.CODE,
            subjects,
            List.of(),
            waivers(tokens, waivableFrom),
            Optional.of(text),
            (line, number) -> mark(line, number, byLine.getOrDefault(number, List.of()))));
  }

  // A key may be spelt in a string in any way, such as in Base64.
  private static void mark(MaskedLine line, int number, List<ByteLiteral> literals) {
    for (Matcher string = STRING.matcher(line.typed()); string.find(); ) {
      line.hide(string.start(), string.end());
    }
    for (Matcher plain = PLAIN.matcher(line.typed()); plain.find(); ) {
      line.show(plain.start(), plain.end());
    }
    literals.stream().limit(100).forEach(literal -> literal.mark(line, number));
  }

  private List<Waiver> waivers(Tokens tokens, Map<Integer, Set<Integer>> waivableFrom)
      throws InputException {
    List<Waiver> waivers = new ArrayList<>();
    for (int[] comment : tokens.text.contains("mfclint:") ? tokens.comments() : List.<int[]>of()) {
      for (Matcher allow = ALLOW.matcher(tokens.text).region(comment[0], comment[1]);
          allow.find(); ) {
        Location at = tokens.locate(allow.start(1), allow.end(1));
        String reason = allow.group(2).replace("*/", "").strip();
        if (!ruleIds.contains(allow.group(1))) {
          throw Unreadable.at(
              at,
              "unknown rule " + MaskedLine.quote(allow.group(1)),
              Spelling.suggest(allow.group(1), ruleIds));
        }
        if (reason.isEmpty()) {
          throw Unreadable.at(
              at, "a waiver needs a reason", "say after the rule why the finding is acceptable");
        }
        waivers.add(
            Waiver.onLines(
                allow.group(1),
                MaskedLine.of(reason),
                waivableFrom.getOrDefault(at.line(), Set.of()),
                at));
      }
    }
    return waivers;
  }
}
