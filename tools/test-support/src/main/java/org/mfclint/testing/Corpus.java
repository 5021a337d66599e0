package org.mfclint.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The inputs on which the builds without a JVM are compared with it. */
public final class Corpus {
  // CI raises it to a few thousand.
  private static final int MUTATIONS = Integer.getInteger("mutations", 200);
  private static final int[] TELLING_BYTES = {
    '0', '7', '8', 'F', 'f', '-', '?', ' ', '\n', ':', ',', '{', '#', '"', '*', 0, 0x85, 0xC3, 0xE2,
    0xFF
  };

  private Corpus() {}

  /**
   * By name: the examples, the fuzzer's seeds, the scenarios that the rules' tests leave behind,
   * and mutations of all.
   */
  public static Map<String, byte[]> of(Path project) throws IOException {
    Map<String, byte[]> inputs = new LinkedHashMap<>();
    for (String folder : List.of("examples", "rules/src/test/fuzz", "rules/target/scenarios")) {
      try (Stream<Path> files = Files.walk(project.resolve(folder))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          inputs.put(inputs.size() + "-" + file.getFileName(), Files.readAllBytes(file));
        }
      }
    }
    List<Map.Entry<String, byte[]>> originals = List.copyOf(inputs.entrySet());
    Random random = new Random(7);
    for (int number = 0; number < MUTATIONS; number++) {
      Map.Entry<String, byte[]> original = originals.get(random.nextInt(originals.size()));
      inputs.put(
          "mutation" + number + "-of-" + original.getKey(), mutated(original.getValue(), random));
    }
    return inputs;
  }

  private static byte[] mutated(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      char other = (char) TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
      switch (random.nextInt(6)) {
        case 0 -> text.insert(at, other);
        case 1 -> text.delete(at, at + 1 + random.nextInt(20));
        case 2 -> text.setCharAt(at, other);
        default -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(3))));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
