package org.mfclint.internal.read.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads JSON. */
public final class JsonTree extends TreeBuilder {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private final JsonParser parser;

  private JsonTree(JsonParser parser, Problems problems) {
    super(parser, problems);
    this.parser = parser;
  }

  /** Reads the one value that starts on this line; anything above it is a title. */
  public static Node parse(SourceText text, int firstLine) throws InputException {
    Problems problems = Problems.withoutExcerpts();
    try (JsonParser parser = FACTORY.createParser(text.from(firstLine))) {
      JsonTree tree = new JsonTree(parser, problems);
      parser.nextToken();
      Node root = tree.value(0);
      if (parser.nextToken() != null) {
        problems.add(
            tree.here(), "a second JSON value follows the first", "keep one dump to a file");
      }
      problems.throwIfAny();
      return root;
    } catch (JsonProcessingException e) {
      // The parser's own message quotes the text, which may be part of a key.
      JsonLocation at = e.getLocation();
      boolean cutShort = String.valueOf(e.getOriginalMessage()).contains("end-of-input");
      throw problems.fatal(
          at == null ? Location.NOWHERE : Location.inText(at.getLineNr(), at.getColumnNr(), 0),
          cutShort ? "the JSON is cut short" : "not valid JSON",
          "export the dump again");
    } catch (IOException e) {
      throw Unreadable.because(e);
    }
  }

  @Override
  Location here() throws IOException {
    JsonLocation at = parser.currentTokenLocation();
    return parser.currentToken() == JsonToken.VALUE_STRING
        ? Location.inText(at.getLineNr(), at.getColumnNr() + 1, parser.getTextLength())
        : Location.inText(at.getLineNr(), at.getColumnNr(), 0);
  }
}
