package org.mfclint.lint;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.annotation.Internal;

/**
 * What is wrong, what it costs, whether it can be undone and how to mend it. Parts may be empty.
 */
public final class Message {
  private final String headline;
  private final String label;
  private final String consequence;
  private final String undo;
  private final String help;
  private final @Nullable Fix fix;

  private Message(
      String headline,
      String label,
      String consequence,
      String undo,
      String help,
      @Nullable Fix fix) {
    this.headline = headline;
    this.label = label;
    this.consequence = consequence;
    this.undo = undo;
    this.help = help;
    this.fix = fix;
  }

  /** The headline says what is wrong. Reports put the sector before it. */
  public static Message of(String headline) {
    return new Message(headline, "", "", "", "", null);
  }

  /** A few words to stand under the marked bytes. */
  public Message withLabel(String text) {
    return new Message(headline, text, consequence, undo, help, fix);
  }

  public Message withConsequence(String text) {
    return new Message(headline, label, text, undo, help, fix);
  }

  /** Whether it can be undone, starting with "reversible:" or "irreversible:". */
  public Message withUndo(String text) {
    return new Message(headline, label, consequence, text, help, fix);
  }

  public Message withHelp(String text) {
    return new Message(headline, label, consequence, undo, text, fix);
  }

  @Internal
  public Message withFix(Fix bytes) {
    return new Message(headline, label, consequence, undo, help, bytes);
  }

  public String headline() {
    return headline;
  }

  public String label() {
    return label;
  }

  public String consequence() {
    return consequence;
  }

  public String undo() {
    return undo;
  }

  public String help() {
    return help;
  }

  @Internal
  public Optional<Fix> fix() {
    return Optional.ofNullable(fix);
  }
}
