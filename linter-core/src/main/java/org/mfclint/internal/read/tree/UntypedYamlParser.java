package org.mfclint.internal.read.tree;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.input.Limits;
import org.mfclint.source.Location;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Jackson's streaming YAML parser, which here leaves every scalar as text and tells of anchors. Its
 * anchor-replaying parser would mix merged fields with written ones, and a repeated field could
 * then not be told from an override.
 */
final class UntypedYamlParser extends YAMLParser {
  private UntypedYamlParser(IOContext context, int features, LoaderOptions options, Reader reader) {
    super(context, features, 0, options, null, reader);
  }

  static UntypedYamlParser of(String text) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(2 * Limits.FILE_BYTES);
    YAMLFactory factory =
        new YAMLFactory() {
          @Override
          protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new UntypedYamlParser(context, _parserFeatures, options, reader);
          }
        };
    return (UntypedYamlParser) factory.createParser(new StringReader(text));
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return JsonToken.VALUE_STRING;
  }

  /** The anchor that the current token defines. */
  @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent node && !(node instanceof AliasEvent)
        ? node.getAnchor()
        : null;
  }

  Location span() {
    Mark start = _lastEvent.getStartMark();
    Mark end = _lastEvent.getEndMark();
    int length = end.getLine() == start.getLine() ? end.getColumn() - start.getColumn() : 1;
    return Location.inText(start.getLine() + 1, start.getColumn() + 1, Math.max(1, length));
  }
}
