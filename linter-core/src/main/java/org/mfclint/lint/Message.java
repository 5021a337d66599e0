package org.mfclint.lint;

/** What is wrong, what it costs, whether it can be undone and how to fix it. Parts may be empty. */
public final class Message {
  private final String headline;
  private final String label;
  private final String consequence;
  private final String undo;
  private final String help;

  private Message(String headline, String label, String consequence, String undo, String help) {
    this.headline = headline;
    this.label = label;
    this.consequence = consequence;
    this.undo = undo;
    this.help = help;
  }

  /** The headline says what is wrong. Reports put the sector before it. */
  public static Message of(String headline) {
    return new Message(headline, "", "", "", "");
  }

  /** A few words to stand under the marked bytes. */
  public Message withLabel(String text) {
    return new Message(headline, text, consequence, undo, help);
  }

  /** What will happen, or has happened, because of it. */
  public Message withConsequence(String text) {
    return new Message(headline, label, text, undo, help);
  }

  /** Whether it can be undone, starting with "reversible:" or "irreversible:". */
  public Message withUndo(String text) {
    return new Message(headline, label, consequence, text, help);
  }

  /** What to do about it. */
  public Message withHelp(String text) {
    return new Message(headline, label, consequence, undo, text);
  }

  /** What is wrong. */
  public String headline() {
    return headline;
  }

  /** A few words on the marked bytes. */
  public String label() {
    return label;
  }

  /** What it costs. */
  public String consequence() {
    return consequence;
  }

  /** Whether it can be undone. */
  public String undo() {
    return undo;
  }

  /** What to do about it. */
  public String help() {
    return help;
  }
}
