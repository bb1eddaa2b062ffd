package org.clockwheel.simulation;

/** The plain round for any protocol under any attack, played on all cores with the pulls drawn a batch at a time. */
final class BatchedEngine extends PlainEngine {
    BatchedEngine(Setup setup) {
        super(setup);
    }

    @Override
    void pullAndUpdate(Population population) {
        Chunks.run(population.size(), (first, end) -> {
            Batch batch = exchange.newBatch();
            long[][] messages = new long[protocol.pulls()][Math.min(Batch.SIZE, end - first)];
            for (int start = first; start < end; start += Batch.SIZE) {
                int count = Math.min(Batch.SIZE, end - start);
                for (int pull = 0; pull < messages.length; pull++) {
                    exchange.pull(batch, start, count, pull, messages[pull]);
                }
                update(population.cursor(), start, count, messages);
            }
        });
    }

    private void update(Population.Cursor self, int start, int count, long[][] messages) {
        long[] pulled = new long[messages.length];
        if (pulled.length == 2) {
            // The usual case, without a loop that costs as much as a simple rule.
            for (int at = 0; at < count; at++) {
                pulled[0] = messages[0][at];
                pulled[1] = messages[1][at];
                protocol.update(self.at(start + at), pulled);
            }
            return;
        }
        for (int at = 0; at < count; at++) {
            for (int pull = 0; pull < pulled.length; pull++) {
                pulled[pull] = messages[pull][at];
            }
            protocol.update(self.at(start + at), pulled);
        }
    }
}
