package org.mfclint.rules;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mfclint.internal.engine.Catalogue;

class CatalogueTest {

  @Test
  void twoRulesCannotShareAnId() {
    assertThatThrownBy(() -> new Catalogue(List.of(new BadBcc(), new BadBcc())))
        .hasMessageContaining("both named bad-bcc");
  }
}
