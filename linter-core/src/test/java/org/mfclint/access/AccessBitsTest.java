package org.mfclint.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.internal.content.KnownAccess;
import org.mfclint.internal.text.Hex;
import org.mfclint.testing.TestCard;

class AccessBitsTest {
  @Test
  void exactly4096ValuesAreValidAndEncodingInvertsDecoding() {
    List<Integer> valid = new ArrayList<>();
    for (int bytes = 0; bytes < 1 << 24; bytes++) {
      if (AccessBits.decode(bytes).isPresent()) {
        valid.add(bytes);
      }
    }
    assertThat(valid).hasSize(4096);
    for (int bytes : valid) {
      List<Condition> conditions = AccessBits.decode(bytes).orElseThrow().conditions();
      assertThat(AccessBits.of(conditions.subList(0, 3), conditions.get(3)).encode())
          .isEqualTo(bytes);
      assertThat(
              TestCard.access(conditions.stream().map(Condition::toString).toArray(String[]::new)))
          .isEqualTo(Hex.of(bytes, 6));
      assertThat(AccessBits.contradictions(bytes)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FF 07 80, 000, 001, false, true",
    "08 77 8F, 110, 011, false, false",
    "78 77 88, 100, 011, false, false",
    "7F 07 88, 000, 011, false, false",
    "87 87 87, 010, 101, false, false",
    "07 8F 0F, 010, 110, true, false",
    "00 F0 FF, 111, 111, true, false",
  })
  void encodesTheNamedValues(
      String bytes, String data, String trailer, boolean locked, boolean readable) {
    AccessBits bits =
        AccessBits.of(Condition.valueOf("C" + data), Condition.valueOf("C" + trailer));
    assertThat(bits).hasToString(bytes);
    assertThat(bits.hex()).isEqualTo(bytes.replace(" ", ""));
    assertThat(bits.isLocked()).isEqualTo(locked);
    assertThat(bits.isKeyBReadable()).isEqualTo(readable);
    assertThat(KnownAccess.nameOf(bits)).isPresent();
  }

  @Test
  void namesTheBitsThatAgreeWithTheirInverses() {
    assertThat(AccessBits.contradictions(0xFF0781)).containsExactly("C2 of group 0");
    assertThat(AccessBits.contradictions(0xFD0780)).containsExactly("C1 of group 1");
    assertThat(AccessBits.contradictions(0xFF0700)).containsExactly("C3 of the trailer");
    assertThat(AccessBits.contradictions(0)).hasSize(12);
  }

  @Test
  void equalBitsAreOneValue() {
    AccessBits changed = AccessBits.FACTORY.withData(1, Condition.C110);
    assertThat(changed).hasToString("DD 27 82").isNotEqualTo(AccessBits.FACTORY);
    assertThat(changed.hashCode()).isNotEqualTo(AccessBits.FACTORY.hashCode());
    assertThat(changed.withData(1, Condition.C000))
        .isEqualTo(AccessBits.FACTORY)
        .hasSameHashCodeAs(AccessBits.FACTORY);
    assertThat(KnownAccess.nameOf(changed)).isEmpty();
  }

  @Test
  void refusesAnyOtherNumberOfDataGroups() {
    assertThatThrownBy(() -> AccessBits.of(List.of(Condition.C000), Condition.C001))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
