package org.mfclint.internal.model;

/** A dump had this many bytes, of which those beyond its card were zeros. */
public record Padding(int fileBytes) {}
