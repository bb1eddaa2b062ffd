package org.clockwheel.protocol;

/** A length that follows from a protocol's constants, such as its period. */
public record Fact(String label, long value) {}
