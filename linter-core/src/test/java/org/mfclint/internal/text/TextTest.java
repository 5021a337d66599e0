package org.mfclint.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "FF0780",
        "ff 07 80",
        "{0xFF, 0x07, 0x80}",
        "0xff,0x7,0X80",
        "FF:07-80",
        "0xFF0780"
      })
  void hexIsReadAsPasted(String typed) {
    assertThat(Hex.digitsOf(typed)).contains("FF0780");
  }

  @ParameterizedTest
  @ValueSource(strings = {"F 7 80 69", "FF O7 80", "ＦＦ0780", "0x"})
  void doubtfulHexIsRefused(String typed) {
    assertThat(Hex.digitsOf(typed)).isEmpty();
  }

  @Test
  void numbersFoldIntoRanges() {
    assertThat(Words.numbered("sector", List.of(5, 0, 3, 4, 9))).isEqualTo("sectors 0, 3–5, 9");
    assertThat(Words.numbered("block", List.of(4))).isEqualTo("block 4");
    assertThat(Words.number(-1234567)).isEqualTo("-1,234,567");
    assertThat(Words.number(-123)).isEqualTo("-123");
  }

  @Test
  void aNearMissIsCorrectedAndAFarOneGetsTheChoices() {
    assertThat(Spelling.suggest("acess", List.of("blocks", "access")))
        .isEqualTo("did you mean `access`?");
    assertThat(Spelling.suggest("zzzzzz", List.of("blocks", "access")))
        .isEqualTo("use blocks or access");
  }

  @Test
  void controlCharactersAreSpeltOut() {
    assertThat(Printable.of("é\u001B[2J\n" + (char) 0x202E + "卡"))
        .isEqualTo("é\\x1B[2J\\x0A\\u202E卡");
  }
}
