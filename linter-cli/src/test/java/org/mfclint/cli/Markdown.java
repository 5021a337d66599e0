package org.mfclint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fenced blocks of the project's pages. */
final class Markdown {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

  /** A block with its language. */
  record Block(String language, String text) {}

  private Markdown() {}

  static List<Block> blocks(String page) {
    return FENCED
        .matcher(page)
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  /** The blocks in one language, from the README and the manual, apart from the rules' pages. */
  static List<String> inManual(String language) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Outcome.PROJECT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Outcome.PROJECT.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && !page.endsWith("rules.md")) {
          blocks(Files.readString(page)).stream()
              .filter(block -> block.language().equals(language))
              .forEach(block -> texts.add(block.text()));
        }
      }
    }
    return texts;
  }

  /** A command line of the manual, with its examples found from this module's folder. */
  static Object[] arguments(String line) {
    return Arrays.stream(line.strip().split(" +", -1))
        .skip(1)
        .map(word -> word.startsWith("examples/") ? "../" + word : word)
        .toArray();
  }
}
