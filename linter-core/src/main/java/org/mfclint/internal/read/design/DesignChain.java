package org.mfclint.internal.read.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.read.tree.YamlTree;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.PathNames;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.Problem;

/** A design and those that it extends, the nearest first. */
final class DesignChain {
  private static final int LONGEST = 16;

  private final List<Map<String, Node.Field>> layers = new ArrayList<>();
  private final Map<String, SourceText> texts = new LinkedHashMap<>();

  /** Follows {@code extends} from the design with this file name. */
  DesignChain(String name, SourceText text, Bases bases, Problems problems) throws InputException {
    List<String> chain =
        new ArrayList<>(List.of(PathNames.beside(name, name.substring(name.lastIndexOf('/') + 1))));
    Node root = YamlTree.parse(text, DesignReader.FIELDS, problems);
    for (String from = ""; ; ) {
      Map<String, Node.Field> fields = problems.topFields(root, "a design", DesignReader.FIELDS);
      layers.add(fields);
      Node.Field field = fields.get("extends");
      Optional<String> typed = problems.text(field);
      if (field == null || typed.isEmpty()) {
        return;
      }
      from = PathNames.beside(from, typed.get().strip());
      boolean isCycle = chain.contains(PathNames.beside(name, from));
      chain.add(PathNames.beside(name, from));
      if (isCycle || chain.size() > LONGEST) {
        throw problems.fatal(
            field.focus(),
            isCycle
                ? "these designs extend each other: " + String.join(" → ", chain)
                : "a chain of more than " + LONGEST + " designs",
            "remove one `extends`");
      }
      root = readBase(from, field, bases, problems);
    }
  }

  private Node readBase(String path, Node.Field field, Bases bases, Problems problems)
      throws InputException {
    SourceText text;
    try {
      text = bases.read(path);
    } catch (InputException e) {
      throw problems.fatal(
          field.focus(),
          "cannot read the base " + MaskedLine.quote(path) + ": " + e.getMessage(),
          "its path is relative to this file");
    }
    if (DesignSigns.in(text.withoutCommentLines(), Bases.NONE).isEmpty()
        && DesignSigns.base(text).isEmpty()) {
      throw problems.fatal(
          field.focus(),
          "the base " + MaskedLine.quote(path) + " is no design",
          "name a file that has `sectors`");
    }
    texts.put(path, text);
    Problems own = Problems.in(text);
    try {
      Node root = YamlTree.parse(text, DesignReader.FIELDS, own);
      own.throwIfAny();
      return inBase(root, path);
    } catch (InputException e) {
      throw Unreadable.in(
          text,
          e.problems().stream()
              .map(
                  problem ->
                      new Problem(problem.at().inBase(path), problem.message(), problem.remedy()))
              .toList());
    }
  }

  private static Node inBase(Node node, String path) {
    Location at = node.at().inBase(path);
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node.Field> fields = new LinkedHashMap<>();
      mapping
          .fields()
          .forEach(
              (name, field) ->
                  fields.put(
                      name,
                      new Node.Field(name, field.at().inBase(path), inBase(field.value(), path))));
      return new Node.Mapping(fields, at);
    }
    return node instanceof Node.Sequence list
        ? new Node.Sequence(list.items().stream().map(item -> inBase(item, path)).toList(), at)
        : new Node.Scalar(((Node.Scalar) node).text(), at);
  }

  /** Each design's top fields. */
  List<Map<String, Node.Field>> layers() {
    return layers;
  }

  /** The field from the nearest design that has it. */
  Node.@Nullable Field nearest(String name) {
    return layers.stream()
        .map(fields -> fields.get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The bases' texts, by the path that their places have. */
  Map<String, SourceText> texts() {
    return texts;
  }
}
