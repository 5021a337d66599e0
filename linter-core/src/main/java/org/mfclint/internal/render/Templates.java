package org.mfclint.internal.render;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.mfclint.internal.text.Resources;

/** Fills Mustache templates, whose escaping keeps users' text as text in HTML and XML. */
public final class Templates {
  private Templates() {}

  /** The template that ships beside a class. An empty text counts as false in it. */
  public static Template load(Class<?> neighbour, String name) {
    return Mustache.compiler().emptyStringIsFalse(true).compile(Resources.read(neighbour, name));
  }

  /** Writes the template with these values, which are maps, lists and texts. */
  public static void fill(Template template, Map<String, ?> values, Writer out) throws IOException {
    try {
      template.execute(values, out);
    } catch (MustacheException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }
}
