package org.clockwheel.chart.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.rules.Lineage;
import org.clockwheel.simulation.Setup;

/**
 * One box of the map.
 *
 * @param step how it is made from the box before it, in short lines; empty if it only stands beside it
 */
public record Station(int row, int column, Entry entry, boolean onOneBit, List<String> step) {
    static final int COLUMNS = 5;

    /** Built when the map is first drawn, and not as the window opens. */
    private static final Map<Station, Setup> USUAL = new ConcurrentHashMap<>();

    static List<Station> allOf(List<Lineage> rows) {
        List<Station> stations = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Lineage lineage = rows.get(row);
            List<Entry> entries = lineage.entries();
            for (int column = 0; column < entries.size(); column++) {
                boolean follows = column > 0 && !lineage.steps().isEmpty();
                stations.add(new Station(
                        row,
                        column,
                        entries.get(column),
                        false,
                        follows ? lineage.steps().get(column - 1).lines().toList() : List.of()));
            }
            if (lineage.goesOnToOneBit()) {
                // After a full row it goes below the last box.
                boolean full = entries.size() == COLUMNS;
                stations.add(new Station(
                        full ? row + 1 : row,
                        full ? COLUMNS - 1 : entries.size(),
                        entries.get(entries.size() - 1),
                        true,
                        List.of("Frame")));
            }
        }
        return stations;
    }

    /** What sets it apart from its entry's usual setup. */
    public Map<String, String> settings() {
        return onOneBit ? Map.of(Setup.ONE_BIT.key(), "yes") : Map.of();
    }

    /** A box shows the length of its message, so a protocol before its last Emul has the name of the one after it. */
    String name() {
        List<Entry> entries = Lineage.all().get(row).entries();
        boolean awaitsEmul = !onOneBit && usual().protocol().messageBits() == 4 && column + 1 < entries.size();
        return (awaitsEmul ? entries.get(column + 1) : entry).card().title();
    }

    boolean followsFromAbove() {
        return onOneBit && column == COLUMNS - 1;
    }

    Setup usual() {
        return USUAL.computeIfAbsent(
                this, any -> Setup.parse(Setup.choosing(entry)).with(settings()));
    }
}
