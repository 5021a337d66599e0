package org.mfclint.internal.read.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlMarksTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          keyA: 3C91E6D2047B => keyA: ************
          keyA: "3c:91:e6:d2:04:7b" # was 8A5F20C7D913 => keyA: "**:**:**:**:**:**" # was ************
          {keyA: 3C91E, keyB: hunter2, access: 78 77 88} => {keyA: *****, keyB: *******, access: 78 77 88}
          keyB: {data: 3C91E6D2047B} => keyB: {data: ************}
          kyeA: 3C91E6D2O47B => kyeA: ************
          x-key: &k 0x3C, 0x91, 0xE6, 0xD2, 0x04, 0x7B => x-key: &k 0x**, 0x**, 0x**, 0x**, 0x**, 0x**
          trailer: 3C91E6D2047B 78778869 FFFFFFFFFFFF => trailer: ************ 78778869 FFFFFFFFFFFF
          4: {hex: 3C91E6D2047B787788698A5F20C7D913} => 4: {hex: ************78778869************}
          access: 3C91E6D2047B => access: ************
          7: {hex: 3C91E6D2047BFF0781698A5F20C7D913} => 7: {hex: ************FF078169************}
          7: {hex: 003C91E6D2047BFF0780698A5F20C7D9} => 7: {hex: ********************************}
          x-k: (byte)0x3C, (byte)0x91, (byte)0xE6 => x-k: (byte)0x**, (byte)0x**, (byte)0x**
          x-k: &k "3C : 91 : E6 : D2 : 04 : 7B" => x-k: &k "** : ** : ** : ** : ** : **"
          x-k: \\x3C\\x91\\xE6\\xD2\\x04\\x7B => x-k: \\x**\\x**\\x**\\x**\\x**\\x**
          x-k: 3Ch 91h E6h D2h 04h 7Bh => x-k: **h **h **h **h **h **h
          x-k: 3C/91/E6/D2/04/7B => x-k: **/**/**/**/**/**
          x-k: 0xDE, 0xAD, OxBE, 0xEF, 0xCA, 0xFE => x-k: 0x**, 0x**, Ox**, 0x**, 0x**, 0x**
          x-k: 3C 9l E6 D2 O4 7B => x-k: ** ** ** ** ** **
          x-k: 48-15-16-23-42-97, 2: x => x-k: **-**-**-**-**-**, *: x
          ~    D2 04 7B~ => ~    ** ** **~
          """)
  void keysAreStarredOut(String line, String shown) {
    assertThat(YamlMarks.masked(line, YamlMarks.Data.UNKNOWN)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keyA: FF FF FF FF FF FF",
        "keyA: ${SECTOR_12_KEY_A}",
        "{keyA: \"${A}\", keyB: diversified}",
        "keyA: *shared",
        "keyA: random",
        "5: 100",
        "4: {value: 1000.50}",
        "access: {data: [110, 100, 100], trailer: 011}",
        "waive: {bad-bcc: a card has been added}",
        "- {key: A, blocks: 4-6,8-10, can: read}",
        "access: FF 07 80 69",
        "data: [110, 100, 100]",
        "4: {value: 2000000000}",
        "  10-15:",
        "  - 110",
        "4-15,17-31,34-39: *closed",
        "- {key: A, blocks: 4, can: [read, decrement]}"
      })
  void everythingElseIsLeftAsItIs(String line) {
    assertThat(YamlMarks.masked(line, YamlMarks.Data.UNKNOWN)).isEqualTo(line);
  }

  @Test
  void dataIsSparedUnlessItLooksLikeATrailer() {
    String data = "4: {hex: 3C91E6D2047B010203048A5F20C7D913}";
    assertThat(YamlMarks.masked(data, YamlMarks.Data.WITHOUT_KEYS)).isEqualTo(data);
    assertThat(YamlMarks.masked(data.replace("01020304", "78778869"), YamlMarks.Data.WITHOUT_KEYS))
        .isEqualTo("4: {hex: ************78778869************}");
  }
}
