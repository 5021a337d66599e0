package org.mfclint.format;

/** A dump had this many bytes, of which those beyond its card were zeros. */
public record Padding(int fileBytes) {}
