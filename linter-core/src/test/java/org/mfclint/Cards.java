package org.mfclint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.read.InputReader;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

/** Turns the tests' made-up cards into the model's. */
public final class Cards {
  private Cards() {}

  public static Card of(TestCard card) {
    return of(card.lines());
  }

  /** Each line is a block, with ?? for unknown bytes. */
  public static Card of(List<String> lines) {
    CardType type =
        Arrays.stream(CardType.values())
            .filter(each -> each.blocks() == lines.size())
            .findFirst()
            .orElseThrow();
    return Card.dumped(type, Bytes.ofDigits(String.join("", lines)));
  }

  /** The card with the start of a block replaced, by digits that may be ??. */
  public static Card edited(TestCard card, int block, String digits) {
    List<String> lines = new ArrayList<>(card.lines());
    lines.set(block, digits + lines.get(block).substring(digits.length()));
    return of(lines);
  }

  public static Subject read(byte[] file) throws InputException {
    return document(file).whole();
  }

  public static Document document(byte[] file) throws InputException {
    return new InputReader(
            List.of("frozen-sector", "default-key"),
            Map.of("SET", TestCard.KEY_A, "BAD", "3C91E6D2047", "EMPTY", ""))
        .read("", file);
  }

  public static Subject read(String text) throws InputException {
    return read(text.getBytes(UTF_8));
  }

  public static InputException refusal(String text) {
    return refusal(text.getBytes(UTF_8));
  }

  public static InputException refusal(byte[] file) {
    InputException refusal = catchThrowableOfType(InputException.class, () -> read(file));
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal;
  }
}
