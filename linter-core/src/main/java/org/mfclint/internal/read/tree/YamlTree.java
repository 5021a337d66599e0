package org.mfclint.internal.read.tree;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** Reads YAML, with its aliases and merges resolved. */
public final class YamlTree extends TreeBuilder {
  private static final String MERGE = "<<";
  private static final Pattern UNQUOTED_NAME = Pattern.compile("(?<![\"'])\\$\\{");

  private record Anchored(Node node, int values) {}

  private final UntypedYamlParser parser;
  private final Problems problems;
  private final Map<String, Anchored> anchors = new HashMap<>();

  private YamlTree(UntypedYamlParser parser, Problems problems) {
    super(parser, problems);
    this.parser = parser;
    this.problems = problems;
  }

  /**
   * Reads the file's one document, below any title. Faults that leave it readable are collected.
   */
  public static Node parse(SourceText text, List<String> topFields, Problems problems)
      throws InputException {
    for (int number = 1; number <= text.lineCount(); number++) {
      if (text.line(number).length() > Limits.YAML_LINE) {
        throw Unreadable.at(
            text.locate(number),
            "a line of more than " + Words.number(Limits.YAML_LINE) + " characters",
            "break it up");
      }
    }

    int first = firstLine(text, topFields);
    if (text.line(first).matches("\\s*\\w+\\s*：.*")) {
      throw problems.fatal(
          text.locate(first),
          MaskedLine.quote(text.line(first).split("：", -1)[0].strip())
              + " has a wide colon (：) after it",
          "write a plain colon (:) and a space");
    }
    try (UntypedYamlParser parser = UntypedYamlParser.of(text.from(first))) {
      return new YamlTree(parser, problems).document(text);
    } catch (IOException e) {
      throw Unreadable.because(e);
    }
  }

  /** The first line that is no title. */
  public static int firstLine(SourceText text, List<String> topFields) {
    return Math.max(1, text.find(line -> !isTitle(line, topFields)));
  }

  // A line that starts with a field's name has lost its colon, and must not be passed over.
  private static boolean isTitle(String whole, List<String> topFields) {
    String line = whole.split("\\s#", -1)[0].strip();
    if (line.startsWith("#") || line.startsWith("//") || line.matches("\\[[^]]*]|- [^:]* -")) {
      return true;
    }
    boolean isYaml =
        line.contains(": ")
            || line.endsWith(":")
            || line.equals("---")
            || line.startsWith("- ")
            || "{[%".indexOf(line.isEmpty() ? ' ' : line.charAt(0)) >= 0;
    return !isYaml
        && topFields.stream()
            .noneMatch(
                field ->
                    line.matches(
                        field
                            + "(\\s+\\S+)?|(?i:"
                            + field
                            + ")\\s*[:=].*"
                            + (field.equals("name") ? "" : "|(?i:" + field + ")\\s*：.*")));
  }

  private Node document(SourceText text) throws InputException {
    try {
      if (parser.nextToken() == null) {
        return new Node.Scalar("", Location.FIRST_LINE);
      }
      Node root = value(0);
      while (parser.nextToken() != null) {
        Node further = value(0);
        if (!further.isLeftOut()) {
          problems.add(further.at(), "a second YAML document", "keep one to a file");
        }
      }
      return root;
    } catch (IOException | YAMLException e) {
      throw syntaxError(e.getCause() instanceof MarkedYAMLException cause ? cause : e, text);
    }
  }

  // The library's full message quotes the line, keys and all, so only its diagnosis is used.
  private InputException syntaxError(Exception fault, SourceText text) {
    if (!(fault instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
      JsonLocation at = parser.currentTokenLocation();
      return problems.fatal(
          Location.inText(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), 1),
          "not valid YAML here",
          "write a plain name before each colon");
    }
    int line = Math.min(marked.getProblemMark().getLine() + 1, text.lineCount());
    return problems.fatal(
        Location.inText(line, marked.getProblemMark().getColumn() + 1, 1),
        "not valid YAML: " + MaskedLine.of(String.valueOf(marked.getProblem())),
        remedy(text.line(line), String.valueOf(marked.getContext())));
  }

  private static String remedy(String line, String context) {
    if (context.contains("flow") && UNQUOTED_NAME.matcher(line).find()) {
      return "inside {…} a name needs quotes: \"${NAME}\"";
    }
    if (context.contains("alias")) {
      return "a value that starts with * needs quotes";
    }
    return line.matches(" *\t.*")
        ? "indent with spaces, not tabs"
        : "check the indentation, brackets and quotes on this line and the one above";
  }

  @Override
  Location here() {
    return parser.span();
  }

  // An alias shares its anchor's node, and counts against the limit as if it were a copy.
  @Override
  Node value(int depth) throws IOException, InputException {
    if (parser.isCurrentAlias()) {
      Anchored anchored = anchors.get(parser.getText());
      if (anchored == null) {
        throw problems.fatal(
            here(),
            "no anchor is named " + MaskedLine.quote(parser.getText()),
            "define it with & above this line");
      }
      count(anchored.values(), here());
      return anchored.node();
    }
    String anchor = parser.anchor();
    int before = valuesSoFar();
    Node node = super.value(depth);
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, valuesSoFar() - before));
    }
    return node;
  }

  @Override
  Map<String, Node.Field> resolve(Map<String, Node.Field> written) {
    Node.Field merge = written.remove(MERGE);
    if (merge != null) {
      for (Node source : Problems.itemsOf(merge.value())) {
        if (source instanceof Node.Mapping mapping) {
          mapping.fields().forEach(written::putIfAbsent);
        } else {
          problems.add(
              merge.at(), "`<<` merges only mappings", "give it an alias of one, such as *common");
        }
      }
    }
    return written;
  }
}
