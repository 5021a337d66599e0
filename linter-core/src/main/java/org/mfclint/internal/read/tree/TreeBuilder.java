package org.mfclint.internal.read.tree;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Turns a streaming parser's tokens into nodes, within the limits. */
abstract class TreeBuilder {
  private final JsonParser parser;
  private final Problems problems;
  private int values;

  TreeBuilder(JsonParser parser, Problems problems) {
    this.parser = parser;
    this.problems = problems;
  }

  /** Where the current token stands. */
  abstract Location here() throws IOException;

  /** Reads the value that starts at the current token. */
  Node value(int depth) throws IOException, InputException {
    Location at = here();
    count(1, at);
    JsonToken token = parser.currentToken();
    if (token == null || !token.isStructStart()) {
      return new Node.Scalar(
          token == null || token == JsonToken.VALUE_NULL ? "" : parser.getText(), at);
    }
    if (depth >= Limits.NESTING) {
      throw problems.fatal(at, "nested more than " + Limits.NESTING + " deep", "");
    }
    return token == JsonToken.START_ARRAY ? sequence(depth, at) : mapping(depth, at);
  }

  /** The fields of a mapping as they are to be read. */
  Map<String, Node.Field> resolve(Map<String, Node.Field> written) {
    return written;
  }

  final int valuesSoFar() {
    return values;
  }

  final void count(int more, Location at) throws InputException {
    values += more;
    if (values > Limits.VALUES) {
      throw problems.fatal(
          at,
          "more than " + Words.number(Limits.VALUES) + " values, counting what aliases expand to",
          "");
    }
  }

  private Node sequence(int depth, Location at) throws IOException, InputException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return new Node.Sequence(items, at);
  }

  private Node mapping(int depth, Location at) throws IOException, InputException {
    Map<String, Node.Field> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      Location nameAt = here();
      parser.nextToken();
      Node.Field first = fields.putIfAbsent(name, new Node.Field(name, nameAt, value(depth + 1)));
      if (first != null) {
        problems.add(
            nameAt,
            MaskedLine.quote(name) + " is given twice",
            "remove it here or on line " + first.at().line());
      }
    }
    return new Node.Mapping(resolve(fields), at);
  }
}
