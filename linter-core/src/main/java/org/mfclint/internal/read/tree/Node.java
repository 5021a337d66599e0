package org.mfclint.internal.read.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.source.Location;

/** A value in a JSON or YAML file. */
public sealed interface Node {
  /** Where the value starts. */
  Location at();

  /** A value as it was typed: {@code 010} stays three characters. Empty where it was left out. */
  record Scalar(String text, Location at) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Location at) implements Node {}

  /** Fields by name, in the order of the file. */
  record Mapping(Map<String, Field> fields, Location at) implements Node {}

  /** A name with its value. {@code at} is where the name stands. */
  record Field(String name, Location at, Node value) {
    /** The value where that is a scalar, and otherwise the name, since the rest may span lines. */
    public Location focus() {
      return value instanceof Scalar scalar && !scalar.text().isEmpty() ? value.at() : at;
    }
  }

  /** The value of a field, if this is a mapping that has it. */
  default Optional<Node> get(String name) {
    return this instanceof Mapping mapping
        ? Optional.ofNullable(mapping.fields().get(name)).map(Field::value)
        : Optional.empty();
  }

  /** The text of a field that is a scalar; empty otherwise. */
  default String textOf(String name) {
    return get(name).orElse(null) instanceof Scalar scalar ? scalar.text() : "";
  }

  /** Whether nothing was written for it. */
  default boolean isLeftOut() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }
}
