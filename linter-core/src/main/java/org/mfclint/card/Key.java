package org.mfclint.card;

import java.util.Locale;
import org.mfclint.access.KeyType;
import org.mfclint.internal.text.Hex;

/** What an input says of a key field. It never prints a secret. */
public final class Key {
  /** How much is known of a key. */
  public enum Kind {
    /** The input gives its bytes. */
    KNOWN,
    /** Zeros in a dump, which is how a card answers for a key that it hides. */
    MASKED,
    /** Some or all of its bytes are missing. */
    UNKNOWN,
    /** A design's {@code ${NAME}}, whose value the environment may give. */
    NAMED,
    /** A design's key that differs from card to card. */
    DIVERSIFIED
  }

  /** Both keys of a card as NXP delivers it. */
  public static final long FACTORY = 0xFFFFFFFFFFFFL;

  /** The public key A of the application directory. */
  public static final long MAD = 0xA0A1A2A3A4A5L;

  /** The public key A of NDEF sectors. */
  public static final long NDEF = 0xD3F7D3F7D3F7L;

  private static final long NO_VALUE = -1;
  private static final Key MASKED = new Key(Kind.MASKED, NO_VALUE, "");
  private static final Key UNKNOWN = new Key(Kind.UNKNOWN, NO_VALUE, "");

  private final Kind kind;
  private final long value;
  private final String variable;
  private final boolean wellKnown;

  private Key(Kind kind, long value, String variable) {
    this.kind = kind;
    this.value = value;
    this.variable = variable;
    this.wellKnown = WellKnownKeys.contains(value);
  }

  /** A negative number stands for unknown bytes. */
  public static Key of(long value) {
    return value < 0 ? UNKNOWN : new Key(Kind.KNOWN, value, "");
  }

  static Key masked() {
    return MASKED;
  }

  /** The secret that this environment variable holds. */
  public static Key named(String variable) {
    return new Key(Kind.NAMED, NO_VALUE, variable);
  }

  /** A secret that differs for each card and field. */
  public static Key diversified(int sector, KeyType type) {
    return new Key(Kind.DIVERSIFIED, NO_VALUE, "MFCLINT_KEY_" + type + "_" + sector);
  }

  /** This named or diversified key, with the value that the environment gives it. */
  public Key withValue(long given) {
    return new Key(kind, given, variable);
  }

  /** How much is known of it. */
  public Kind kind() {
    return kind;
  }

  /** Whether all six bytes are known. */
  public boolean hasValue() {
    return value != NO_VALUE;
  }

  /**
   * The six bytes as a number.
   *
   * @throws IllegalStateException unless {@link #hasValue}
   */
  public long value() {
    if (!hasValue()) {
      throw new IllegalStateException("the key has no value");
    }
    return value;
  }

  /** The environment variable that holds a named or diversified key; empty for other kinds. */
  public String variable() {
    return variable;
  }

  /** Its six bytes, which are unknown unless it has a value. */
  public Bytes bytes() {
    return hasValue() ? Bytes.ofNumber(value, 6) : Bytes.filled(6, Bytes.UNKNOWN);
  }

  /** Whether the input says which key this is, by value or by name. */
  public boolean isIdentified() {
    return kind != Kind.MASKED && kind != Kind.UNKNOWN;
  }

  /** Whether it is a delivery key, a published key or a plain pattern. */
  public boolean isWellKnown() {
    return wellKnown;
  }

  /** Whether the key is known to have this value. */
  public boolean is(long other) {
    return hasValue() && value == other;
  }

  /** Whether the two are known to be one key. Two masked or unknown keys are not. */
  public boolean isSameAs(Key other) {
    return (hasValue() && other.hasValue())
        ? value == other.value
        : !variable.isEmpty() && variable.equals(other.variable);
  }

  /** A well-known key's digits, a named key's name, or a word for the rest. */
  @Override
  public String toString() {
    if (wellKnown) {
      return Hex.of(value, 12);
    }
    return switch (kind) {
      case KNOWN -> "secret";
      case NAMED -> "${" + Hex.withoutKey(variable) + "}";
      case MASKED, UNKNOWN, DIVERSIFIED -> kind.name().toLowerCase(Locale.ROOT);
    };
  }
}
