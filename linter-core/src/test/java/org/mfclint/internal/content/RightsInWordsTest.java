package org.mfclint.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.access.Condition;
import org.mfclint.access.Keys;

class RightsInWordsTest {
  @Test
  void whatIsLeftOutIsNever() {
    assertThat(RightsInWords.DATA.find(Map.of("read", Keys.BOTH, "write", Keys.B)))
        .contains(Condition.C100);
    assertThat(RightsInWords.DATA.find(Map.of("read", Keys.BOTH))).contains(Condition.C010);
    assertThat(RightsInWords.DATA.find(Map.of())).contains(Condition.C111);
    assertThat(RightsInWords.TRAILER.find(Map.of("writeAccess", Keys.B))).contains(Condition.C101);
    assertThat(RightsInWords.TRAILER.find(Map.of("writeKeys", Keys.A, "writeAccess", Keys.A)))
        .contains(Condition.C001);
  }

  @Test
  void prefersATrailerThatHidesKeyBUnlessAsked() {
    assertThat(RightsInWords.TRAILER.find(Map.of())).contains(Condition.C110);
    assertThat(RightsInWords.TRAILER.find(Map.of("readKeyB", Keys.A))).contains(Condition.C010);
  }

  @Test
  void listsTheNearestConditionsForRightsThatNoneGives() {
    Map<String, Keys> wanted = Map.of("read", Keys.BOTH, "write", Keys.A);
    assertThat(RightsInWords.DATA.find(wanted)).isEmpty();
    assertThat(RightsInWords.DATA.nearest(wanted))
        .isEqualTo("the nearest: 010 {read: A|B} or 100 {read: A|B, write: B}");
    assertThat(RightsInWords.TRAILER.nearest(Map.of("writeKeys", Keys.A, "writeAccess", Keys.B)))
        .contains("001 {writeKeys: A, writeAccess: A}", "101 {writeAccess: B}");
  }

  @ParameterizedTest
  @CsvSource({"a, A", "B, B", "a | b, BOTH", "AB, BOTH", "Never, NEVER", "C,"})
  void readsKeysAsTyped(String typed, Keys keys) {
    assertThat(RightsInWords.parseKeys(typed)).isEqualTo(Optional.ofNullable(keys));
  }
}
