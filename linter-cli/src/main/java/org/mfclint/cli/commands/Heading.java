package org.mfclint.cli.commands;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Starts a group in the help, from this option on. picocli's own groups would change the parsing: a
 * repeated option starts a new group, and drops the values before it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Heading {
  /** The group's name. */
  String value();
}
