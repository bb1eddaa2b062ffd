package org.clockwheel.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** A rule that is in no catalogue, for tests to bend. As it stands, it copies its first pull. */
class TestRule implements Protocol {
    private final Layout layout = new Layout();
    private final int pulls;
    private final int bits;
    final Register x;

    TestRule(long values, int pulls, int bits) {
        x = layout.add("x", "x", "a value", Register.Role.OPINION, values);
        layout.flag("neighbour", "the register next to it", Register.Role.SCRATCH);
        this.pulls = pulls;
        this.bits = bits;
    }

    /** Reads settings such as "agents=20 emul=1". */
    Setup setup(String words) {
        return setupOf(this, words);
    }

    static Setup setupOf(Protocol protocol, String words) {
        Map<String, String> settings = new HashMap<>(Map.of("seed", "1"));
        Stream.of(words.split(" ")).map(word -> word.split("=")).forEach(pair -> settings.put(pair[0], pair[1]));
        return Setup.of(
                Entry.proved("test-rule", new Card("Test", "", "", "", ""), List.of(), any -> protocol), settings);
    }

    @Override
    public long display(Registers self) {
        return self.get(x);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.set(x, pulled[0]);
    }

    @Override
    public long output(Registers self) {
        return self.get(x) & 1;
    }

    @Override
    public String formula() {
        return "Test";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public Goal goal() {
        return Goal.CONSENSUS;
    }

    @Override
    public int pulls() {
        return pulls;
    }

    @Override
    public int messageBits() {
        return bits;
    }
}
