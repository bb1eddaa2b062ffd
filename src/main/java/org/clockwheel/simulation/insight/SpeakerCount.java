package org.clockwheel.simulation.insight;

import java.util.OptionalLong;
import org.clockwheel.protocol.Spreading;
import org.clockwheel.simulation.Population;

/** How many honest agents speak each bit. */
public record SpeakerCount(int ones, int zeros) {
    public static SpeakerCount of(Population population, Spreading rule) {
        AgentView view = new AgentView(population);
        int[] counts = new int[2];
        for (int agent = 0; agent < population.size(); agent++) {
            OptionalLong bit = rule.spoken(view.at(agent));
            if (bit.isPresent() && population.isHonest(agent)) {
                counts[(int) bit.getAsLong()]++;
            }
        }
        return new SpeakerCount(counts[1], counts[0]);
    }

    public int total() {
        return ones + zeros;
    }
}
