package org.mfclint.internal.read.detect;

import java.util.List;
import java.util.stream.Stream;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.source.InputException;

/** What is done with a file in a folder. {@code docs/formats.md} shows the same table. */
public enum Handling {
  /** It is read, and any damage is an error. */
  READ,
  /** It is read if that works, and skipped otherwise. */
  TRY,
  /** As {@link #TRY}, but its bytes also need {@link CardSigns signs of a card}. */
  PROVE,
  ERROR,
  SKIP;

  // A row for each Detection.Kind, and a column for each FileKind, in their order.
  private static final String TABLE =
      """
                  CARD   YAML   SCRIPT DATA   CODE   DOCUMENT OTHER
      CLAIMED     READ   READ   READ   READ   TRY    TRY      READ
      FAINT       READ   TRY    READ   TRY    TRY    TRY      TRY
      BARE        READ   TRY    PROVE  TRY    PROVE  PROVE    PROVE
      SUSPECT     ERROR  ERROR  ERROR  ERROR  SKIP   SKIP     ERROR
      HIDDEN      ERROR  ERROR  ERROR  ERROR  SKIP   SKIP     SKIP
      OTHER_KIND  SKIP   SKIP   SKIP   SKIP   SKIP   SKIP     SKIP
      UNRELATED   ERROR  SKIP   SKIP   SKIP   SKIP   SKIP     SKIP
      UNOPENED    ERROR  ERROR  ERROR  ERROR  ERROR  ERROR    ERROR
      """;

  private static final List<List<String>> ROWS =
      Stream.of(TABLE.split("\n", -1)).map(row -> List.of(row.split(" +", -1))).toList();

  /** What the table says for this content under this kind of name. */
  public static Handling of(Detection.Kind content, FileKind name) {
    return valueOf(ROWS.get(1 + content.ordinal()).get(1 + name.ordinal()));
  }

  /** For a file that the user has named, which needs no proof. */
  public Handling whenNamed() {
    return this == PROVE ? TRY : this;
  }

  /** Does this with a file. */
  public Intake apply(Detection file) throws InputException {
    return switch (this) {
      case READ -> new Intake.Read(file.reading().read());
      case TRY, PROVE -> attempt(file);
      case SKIP -> new Intake.Skipped(Unreadable.damaged(file.what()));
      case ERROR ->
          throw Unreadable.damaged(
              file.what()
                  + (file.kind() == Detection.Kind.UNRELATED
                      ? ", though it has a dump's extension"
                      : ""));
    };
  }

  private Intake attempt(Detection file) {
    try {
      Document document = file.reading().read();
      boolean lacksProof =
          this == PROVE && document.whole() instanceof Dump dump && !CardSigns.areIn(dump.memory());
      return lacksProof
          ? new Intake.Skipped(
              Unreadable.damaged("as many bytes as a card has, but no sign of a card in them"))
          : new Intake.Read(document);
    } catch (InputException e) {
      return new Intake.Skipped(e);
    }
  }
}
