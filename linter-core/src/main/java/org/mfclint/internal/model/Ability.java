package org.mfclint.internal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;

/** What a design can expect of a key. */
public enum Ability {
  READ(Operation.READ),
  WRITE(Operation.WRITE),
  INCREMENT(Operation.INCREMENT),
  DECREMENT(Operation.DECREMENT),
  /** The block's bytes change, by a write or by a transfer. */
  MODIFY(Operation.WRITE),
  CHANGE_KEYS(null),
  CHANGE_ACCESS(null);

  private final @Nullable Operation operation;

  Ability(@Nullable Operation operation) {
    this.operation = operation;
  }

  /** Whether it is about the trailer rather than a data block. */
  public boolean concernsTrailer() {
    return operation == null;
  }

  /** Whose holder has this ability at once. */
  public Keys holders(Rights rights, int block) {
    if (this == MODIFY) {
      return WRITE.holders(rights, block).or(DECREMENT.holders(rights, block));
    }
    return operation == null ? logins(rights, block) : rights.holders(block, operation);
  }

  /** With which key to log in for it. */
  public Keys logins(Rights rights, int block) {
    if (operation != null) {
      return rights.logins(block, operation);
    }
    return this == CHANGE_KEYS ? rights.changeKeys() : rights.changeAccess();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
