package org.mfclint.internal.read.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads a baseline. It streams, since one may have more values than a tree may. */
public final class BaselineReader {
  private BaselineReader() {}

  /** The entries of each file. */
  public static Map<String, List<String>> parse(SourceText text) throws InputException {
    Map<String, List<String>> entries = new TreeMap<>();
    int line = 1;
    try (JsonParser json = new JsonFactory().createParser(text.from(1))) {
      boolean isWhole =
          json.nextToken() == JsonToken.START_OBJECT
              && "version".equals(json.nextFieldName())
              && json.nextIntValue(0) == 1
              && "baseline".equals(json.nextFieldName())
              && json.nextToken() == JsonToken.START_OBJECT;
      for (String path; isWhole && (path = json.nextFieldName()) != null; ) {
        List<String> found = entries.computeIfAbsent(path, unused -> new ArrayList<>());
        isWhole = json.nextToken() == JsonToken.START_ARRAY;
        while (isWhole && json.nextToken() == JsonToken.VALUE_STRING) {
          found.add(json.getText());
        }
        isWhole &= json.currentToken() == JsonToken.END_ARRAY;
      }
      if (isWhole && json.nextToken() == JsonToken.END_OBJECT && json.nextToken() == null) {
        return entries;
      }
      line = json.currentLocation().getLineNr();
    } catch (IOException e) {
      line =
          e instanceof JsonProcessingException fault && fault.getLocation() != null
              ? fault.getLocation().getLineNr()
              : line;
    }
    throw Unreadable.at(
        Location.inText(Math.max(1, line), 1, 0),
        "not a baseline, or a damaged one",
        "--write-baseline makes one under a free name");
  }
}
