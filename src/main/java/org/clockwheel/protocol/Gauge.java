package org.clockwheel.protocol;

/** A share of agents that is worth watching: those whose {@code register}, of at most 64 values, holds {@code value}. */
public record Gauge(String label, Register register, long value) {}
