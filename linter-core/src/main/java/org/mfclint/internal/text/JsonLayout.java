package org.mfclint.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** The ways in which JSON is laid out. */
public enum JsonLayout {
  /** Without spaces. */
  COMPACT,
  /** A field a line. */
  INDENTED,
  /** Also an item of a list a line, so that a review shows each change. */
  LISTED;

  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** A generator that leaves the writer open. */
  public JsonGenerator on(Writer out) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    if (this == COMPACT) {
      return json;
    }
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer = new DefaultPrettyPrinter(separators).withObjectIndenter(lines);
    return json.setPrettyPrinter(this == LISTED ? printer.withArrayIndenter(lines) : printer);
  }

  /** Writes a document, and may leave its objects and lists open. */
  public interface Content {
    /** Writes it with this generator. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** The document as a text. */
  public String textOf(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = on(text)) {
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
