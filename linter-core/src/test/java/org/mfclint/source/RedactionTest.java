package org.mfclint.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {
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
          """)
  void keysAreStarredOut(String line, String shown) {
    assertThat(Redaction.of(line)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keyA: FF FF FF FF FF FF",
        "keyA: ${SECTOR_12_KEY_A}",
        "{keyA: \"${A}\", keyB: diversified}",
        "keyA: *shared",
        "access: FF 07 80 69",
        "data: [110, 100, 100]",
        "4: {value: 2000000000}",
        "4: {hex: 00112233445566778899AABBCCDDEEFF}",
        "4-15,17-31,34-39: *closed",
        "- {key: A, blocks: 4, can: [read, decrement]}"
      })
  void everythingElseIsLeftAsItIs(String line) {
    assertThat(Redaction.of(line)).isEqualTo(line);
  }
}
