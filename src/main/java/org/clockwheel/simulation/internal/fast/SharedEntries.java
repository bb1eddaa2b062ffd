package org.clockwheel.simulation.internal.fast;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.clockwheel.protocol.Protocol;

/**
 * Hands what one run's {@link RuleTable} has learned to the other runs of the same protocol object. An entry depends on
 * the rule alone, so no run can tell. A small run would otherwise meet many of its cases only once.
 */
final class SharedEntries {
    /** 8 MB in all. A population that affords a larger table fills it soon enough by itself. */
    static final int MOST_KEPT = 1 << 21;

    private static final int MOST_TABLES = 64;

    @SuppressWarnings("ArrayRecordComponent") // Two are equal only if they are the same table.
    private record Kept(WeakReference<Protocol> rule, int lastKeyed, int[] entries) {}

    /** The latest to be asked for comes first. */
    private final Deque<Kept> kept = new ArrayDeque<>();

    /** The entries for a rule that is keyed on its registers up to this index. */
    synchronized int[] of(Protocol rule, int lastKeyed, Supplier<int[]> blank) {
        kept.removeIf(table -> table.rule().refersTo(null));
        Kept wanted = kept.stream()
                .filter(table -> table.rule().refersTo(rule) && table.lastKeyed() == lastKeyed)
                .findFirst()
                .orElseGet(() -> new Kept(new WeakReference<>(rule), lastKeyed, blank.get()));
        if (wanted.entries().length <= MOST_KEPT) {
            kept.remove(wanted);
            kept.addFirst(wanted);
            while (kept.size() > MOST_TABLES || entriesKept() > MOST_KEPT) {
                kept.removeLast();
            }
        }
        return wanted.entries();
    }

    private int entriesKept() {
        return kept.stream().mapToInt(table -> table.entries().length).sum();
    }
}
