package org.mfclint.internal.model;

import org.mfclint.source.Location;

/**
 * A change to a file. In text, columns count Java's characters.
 *
 * @param at what goes: some characters of a line, or none, or the bytes from an offset on
 * @param text what takes its place; in a binary, hex digits
 */
public record Replacement(Location at, String text) {}
