package org.mfclint.internal.secrets;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mfclint.card.Bytes;
import org.mfclint.internal.text.Hex;

/**
 * A line of a user's text as it may be shown. Its reader marks what is harmless and what is secret.
 * All other values are starred out, unless they are too few for half a key. Columns stay where they
 * are.
 */
public final class MaskedLine {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

  // The digits of a byte or a number stand between any 0x or \x and any h.
  private static final Pattern DIGITS = Pattern.compile("(?:[0O]?[xX](?=.))?(.+?)[hH]?");
  private static final int KEY_DIGITS = 12;
  private static final int LONGEST_QUOTE = 40;

  private final String line;
  private final BitSet harmless = new BitSet();
  private final BitSet secret = new BitSet();

  /** A line of which nothing is marked yet. */
  public MaskedLine(String line) {
    this.line = line;
  }

  /** A text that no reader has marked. */
  public static String of(String text) {
    return new MaskedLine(text).toString();
  }

  /** A user's word as it goes into a message: masked, cut short and in backquotes. */
  public static String quote(String typed) {
    String masked = of(typed.substring(0, Math.min(typed.length(), 4 * LONGEST_QUOTE)));
    return "`"
        + (masked.length() > LONGEST_QUOTE ? masked.substring(0, LONGEST_QUOTE) + "…" : masked)
        + "`";
  }

  /** The line as it was typed. */
  public String typed() {
    return line;
  }

  /** Marks some characters as no part of a secret key. */
  public void show(int from, int to) {
    harmless.set(from, to);
  }

  /** Marks some characters as secret, whatever they look like, unless they are shown too. */
  public void hide(int from, int to) {
    secret.set(from, to);
  }

  @Override
  public String toString() {
    BitSet values = new BitSet();
    BitSet neighbours = new BitSet();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      Matcher digits = DIGITS.matcher(word.group());
      BitSet own = new BitSet();
      if (digits.matches() && mayBeInKey(digits.group(1))) {
        own.set(word.start() + digits.start(1), word.start() + digits.end(1));
        own.andNot(harmless);
      }
      if (own.isEmpty()) {
        addUnlessWellKnown(neighbours, values);
      }
      neighbours.or(own);
    }
    addUnlessWellKnown(neighbours, values);
    BitSet stars = values.cardinality() < Secrets.SHORTEST_PIECE ? new BitSet() : values;
    secret.stream()
        .filter(
            at ->
                at < line.length()
                    && Character.isLetterOrDigit(line.charAt(at))
                    && !harmless.get(at))
        .forEach(stars::set);
    char[] shown = line.toCharArray();
    stars.stream().forEach(at -> shown[at] = '*');
    return new String(shown);
  }

  /** Whether a word is a number or hex, even with a typing error. */
  private static boolean mayBeInKey(String word) {
    long hex = word.chars().filter(c -> Hex.digit((char) c) >= 0).count();
    long wrong = word.length() - hex;
    if (word.chars().anyMatch(Character::isDigit)) {
      return wrong <= 1 || hex >= 8 || Character.isDigit(word.charAt(0));
    }
    // Bytes have an even number of digits, so "bad" and "added" are words.
    boolean isWord = word.length() == 1 || word.matches("[a-z]{3}|[a-z]{5}");
    return (wrong == 0 && !isWord) || (hex >= Secrets.SHORTEST_PIECE && wrong == 1);
  }

  private void addUnlessWellKnown(BitSet neighbours, BitSet values) {
    String digits =
        neighbours.stream()
            .mapToObj(at -> line.substring(at, at + 1))
            .collect(Collectors.joining());
    if (digits.length() == KEY_DIGITS && !Secrets.isSecret(Bytes.ofDigits(digits))) {
      harmless.set(neighbours.nextSetBit(0), neighbours.length());
    } else {
      values.or(neighbours);
    }
    neighbours.clear();
  }
}
