package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.internal.host.LocalHost;
import org.mfclint.testing.Corpus;

/**
 * TeaVM can miscompile in silence, so the executable has to print and exit exactly as the JVM does.
 */
class SameAsJvmTest {
  private static final Map<String, String> ENVIRONMENT =
      Map.of("LC_ALL", "C.UTF-8", "SOURCE_DATE_EPOCH", "1800000000", "COLUMNS", "80");
  private static final List<String> ON_ONE_FILE =
      List.of(
          "fix FILE -o -",
          "plan FILE --two-step",
          "plan FILE --format apdu --show-keys",
          "convert FILE - --to design",
          "convert FILE - --to flipper --lossy",
          "diff FILE ../../examples/dumps/ruined.mfd",
          "check FILE --preset issuance --from factory",
          "check FILE --design ../../examples/designs/canteen-purse.yaml");

  @TempDir static Path folder;
  private static Path inputs;

  @BeforeAll
  static void saveInputs() throws IOException {
    inputs = Files.createDirectory(folder.resolve("inputs"));
    for (Map.Entry<String, byte[]> input : Corpus.of(Path.of("../..")).entrySet()) {
      Files.write(inputs.resolve(input.getKey()), input.getValue());
    }
  }

  private static void assertSame(String command, Path file)
      throws IOException, InterruptedException {
    List<String> words =
        Stream.of(command.split(" ", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("FILE") ? file.toString() : word)
            .toList();
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("target/mfclint"), words.stream()).toList())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().clear();
    builder.environment().putAll(ENVIRONMENT);
    Process process = builder.start();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new Terminal(
                InputStream.nullInputStream(),
                out,
                new PrintStream(err, true, UTF_8),
                new LocalHost(ENVIRONMENT),
                false,
                false,
                false),
            words.toArray(new String[0]));
    int nativeExit = process.waitFor();
    assertSameBytes(words, Files.readAllBytes(folder.resolve("err")), err.toByteArray());
    assertSameBytes(words, Files.readAllBytes(folder.resolve("out")), out.toByteArray());
    assertThat(nativeExit).as("%s", words).isEqualTo(exit);
    assertThat(err.toString(UTF_8)).as("%s", words).doesNotContain("one of its rules failed");
  }

  // A report has megabytes, so only the place of the first difference is shown.
  private static void assertSameBytes(List<String> words, byte[] actual, byte[] expected) {
    int at = Arrays.mismatch(actual, expected);
    Function<byte[], String> around =
        bytes ->
            new String(bytes, ISO_8859_1)
                .substring(Math.max(0, at - 200), Math.min(bytes.length, at + 100));
    assertThat(around.apply(actual)).as("%s", words).isEqualTo(around.apply(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check FILE --code",
        "check FILE --format json --fleet",
        "check FILE --format sarif",
        "check FILE --format html --preset forensic",
        "check ../../examples --format junit",
        "check ../../examples --format gitlab",
        "check ../../examples --format github",
        "show FILE",
        "show ../../examples --format json",
        "rules --format markdown",
        "decode 078F0F",
        "encode purse --format json",
        "",
        "--version",
        "check --help",
        "plan -h --color always",
        "--help fix",
        "--nonsense",
        "check FILE --quiet=maybe",
        "check FILE --design a --design b",
        "chek",
        "check --fromat",
        "check no-such-file",
        "diff FILE"
      })
  void onAllInputsAtOnce(String command) throws IOException, InterruptedException {
    assertSame(command, inputs);
  }

  @Test
  void onEachInputAlone() throws IOException, InterruptedException {
    Random random = new Random(2);
    try (Stream<Path> files = Files.list(inputs)) {
      for (Path file : files.sorted().toList()) {
        assertSame(ON_ONE_FILE.get(random.nextInt(ON_ONE_FILE.size())), file);
      }
    }
  }
}
