package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.testing.TestCard;

/** A trailer's keys stay hidden in any block, and whatever its access bytes are. */
class TrailerShapeTest extends InFolder {
  static Stream<Arguments> trailers() {
    return Stream.of(
            "78778869", "FF078169", "FF078100", "12345669", "00000000", "FFFFFFFF", "7966988B")
        .flatMap(
            access ->
                IntStream.of(0, 1, 6)
                    .mapToObj(
                        block -> Arguments.of(block, TestCard.KEY_A + access + TestCard.KEY_B)));
  }

  @ParameterizedTest
  @MethodSource("trailers")
  void noCommandShowsItsKeys(int block, String trailer) throws IOException {
    Path dump = save("a.mfd", TestCard.oneK().block(block, trailer));
    Path script = save("a.cmd", "hf mf wrbl --blk " + block + " --force -d " + trailer + "\n");
    Path design =
        save(
            "a.yaml",
            "sectors:\n  "
                + block / 4
                + ":\n    blocks: {"
                + block
                + ": {hex: "
                + trailer
                + "}}\n");
    for (Outcome outcome :
        List.of(
            Outcome.of("show", dump),
            Outcome.of("show", design),
            Outcome.of("check", dump, design),
            Outcome.of("check", script))) {
      assertThat((outcome.out() + outcome.err()).replace(" ", ""))
          .doesNotContain(
              TestCard.KEY_A.substring(0, 6),
              TestCard.KEY_A.substring(6),
              TestCard.KEY_B.substring(0, 6),
              TestCard.KEY_B.substring(6));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5A17C03EB30804006263646566676869",
        "00000001000000FF0069000000000002",
        "3C91E6D2047B010203048A5F20C7D913"
      })
  void otherDataStaysReadable(String data) throws IOException {
    assertThat(
            Outcome.of("show", save("a.mfd", TestCard.oneK().block(4, data)))
                .out()
                .replace(" ", ""))
        .contains(data);
  }
}
