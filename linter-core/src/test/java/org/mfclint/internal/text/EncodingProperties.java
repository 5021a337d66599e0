package org.mfclint.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingProperties {
  @Property(seed = "11", tries = 2000)
  void wellFormedTextIsDecodedAsTheJdkDoes(@ForAll Random random) {
    int[] characters =
        random
            .ints(20, 1, 1 << (7 + random.nextInt(14)))
            .filter(c -> c < 0xD800 || c > 0xDFFF)
            .toArray();
    String text = new String(characters, 0, characters.length);
    assertThat(Encoding.UTF_8.decode(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(Encoding.UTF_16_BIG.decode(text.getBytes(UTF_16BE))).isEqualTo(text);
    assertThat(Encoding.UTF_16_LITTLE.decode(text.getBytes(UTF_16LE))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"C30A41, ?|A", "E28241, ?A", "C080, ??", "F0, ?", "F4908080, ????"})
  void aMalformedByteSwallowsNothingAfterIt(String bytes, String text) {
    assertThat(Encoding.UTF_8.decode(HexFormat.of().parseHex(bytes)))
        .isEqualTo(text.replace('?', SourceText.UNREADABLE).replace('|', '\n'));
  }
}
