package org.clockwheel.simulation.insight;

/** The agent whose exchange is shown, and the level of the protocol at which. */
public record Focus(int agent, int level) {}
