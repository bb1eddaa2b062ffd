package org.clockwheel.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.LoneAgent;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What composing the rules does to messages, layers and outputs. */
class CompositionTest {
    private static final List<String> THREE_BIT =
            List.of("syn-intermediate", "syn-clock", "syn-sensitive", "syn-phase-spread");

    @Property(tries = 300, seed = "5")
    void threeBitProtocolsNeverDisplayMore(@ForAll long seed) {
        RandomRuns random = new RandomRuns(seed);
        String name = random.oneOf(THREE_BIT);
        String modulus = name.equals("syn-clock")
                ? " modulus=" + (2 + random.below(1 << 30))
                : name.equals("syn-intermediate") ? " modulus=2^" + (1 + random.below(32)) : "";
        Protocol protocol = Runs.setup(name + modulus + " agents=" + (2 + random.below(10_000_000 - 1)))
                .protocol();
        LoneAgent self = arbitraryAgent(protocol, new SplittableRandom(seed));

        assertThat(protocol.messageBits()).isLessThanOrEqualTo(3);
        for (int round = 0; round < 200; round++) {
            assertThat(protocol.display(self)).isBetween(0L, (1L << protocol.messageBits()) - 1);
            protocol.update(
                    self,
                    new long[] {random.below(1 << protocol.messageBits()), random.below(1 << protocol.messageBits())});
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8|[3]|1",
                "16|[4, 3]|4",
                "64|[6, 4, 3]|32",
                "256|[8, 4, 3]|32",
                "1024|[10, 5, 4, 3]|512",
                "2^32|[32, 6, 4, 3]|1024"
            })
    void theTowerShrinksToThreeBits(String modulus, String bits, long roundsPerInnermostStep) {
        Protocol protocol = Runs.setup("syn-intermediate modulus=" + modulus).protocol();

        assertThat(protocol.tower()).hasToString(bits);
        assertThat(protocol.slowdown()).isEqualTo(roundsPerInnermostStep);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "syn-simple",
                "syn-intermediate modulus=1024",
                "syn-clock modulus=7",
                "syn-clock-4 modulus=1000",
                "syn-clock emul=1"
            })
    void anAgreedClockCountsUpByOne(String words) {
        Simulation simulation = Runs.start(words + " agents=5 start=synchronized");
        for (int round = 0; round < 9000; round++) {
            assertThat(Runs.outputs(simulation))
                    .containsOnly(round % simulation.setup().protocol().outputs());
            simulation.step();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "syn-intermediate modulus=16",
                "syn-intermediate modulus=1024",
                "syn-clock",
                "syn-clock modulus=16",
                "syn-clock-4 modulus=4096",
                "syn-sensitive"
            })
    void bitsMarkedAsIdleNeverReachTheOutputOfAgentsInStep(String words) {
        Setup setup = Runs.setup(words + " agents=30 start=synchronized");
        List<Fault> faults = new ArrayList<>();
        for (Layer layer : setup.protocol().layers()) {
            for (int index = layer.liveBits(); index < layer.register().bits(); index++) {
                faults.add(new Fault(
                        0, new Attack(Attack.Kind.SHIFT, layer.register().name(), 1L << index), new Target.Share(0.5)));
            }
        }
        Simulation untouched = new Simulation(Run.of(setup));
        Simulation shifted = new Simulation(new Run(setup, faults));

        assertThat(shifted.population().digest())
                .isNotEqualTo(untouched.population().digest());
        while (untouched.round() < 3000) {
            assertThat(Runs.outputs(shifted)).isEqualTo(Runs.outputs(untouched));
            untouched.step();
            shifted.step();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"syn-intermediate modulus=1024", "syn-clock", "syn-clock modulus=16", "syn-clock-4 modulus=4096"
            })
    void everyOtherBitDoes(String words) {
        for (Layer layer : Runs.setup(words).protocol().layers()) {
            for (int index = 0; index < layer.liveBits(); index++) {
                Fault shift = new Fault(
                        0, new Attack(Attack.Kind.SHIFT, layer.register().name(), 1L << index), Target.EVERYONE);
                assertThat(Runs.outputs(Runs.start(words + " start=synchronized", shift)))
                        .doesNotContain(0);
            }
        }
    }

    /** Each bit of each message has a sender of its own, which is the BIT model. Emul asks that sender in the bit's round. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "syn-simple modulus=32",
                "syn-clock-4",
                "syn-certainty",
                "rumor",
                "voter",
                "follow-the-trend sample=3"
            })
    void oneSynchronizedPhaseOfEmulIsOneRoundInTheBitModel(String words) {
        Protocol plain = Runs.setup(words).protocol();
        Emul emul = new Emul(plain);
        int agents = 40;
        int bits = plain.messageBits();
        List<LoneAgent> direct = IntStream.range(0, agents)
                .mapToObj(agent -> arbitraryAgent(emul, new SplittableRandom(agent)))
                .toList();
        List<LoneAgent> emulated = IntStream.range(0, agents)
                .mapToObj(agent -> arbitraryAgent(emul, new SplittableRandom(agent)))
                .toList();
        emulated.forEach(self -> self.set(emul.counter(), 0));
        SplittableRandom random = new SplittableRandom(9);
        long[] messages = direct.stream().mapToLong(plain::display).toArray();
        long[][] heard = new long[agents][plain.pulls() + 1];

        for (int slot = 0; slot < emul.counter().range(); slot++) {
            long[] shown = emulated.stream().mapToLong(emul::display).toArray();
            for (int agent = 0; agent < agents; agent++) {
                int[] senders = {random.nextInt(agents), random.nextInt(agents)};
                emul.update(emulated.get(agent), new long[] {shown[senders[0]], shown[senders[1]]});
                for (int pull = 0; pull < 2 && 2 * (slot / bits) + pull < plain.pulls(); pull++) {
                    heard[agent][2 * (slot / bits) + pull] |= messages[senders[pull]] & (1L << (slot % bits));
                }
            }
        }

        for (int agent = 0; agent < agents; agent++) {
            plain.update(direct.get(agent), Arrays.copyOf(heard[agent], plain.pulls()));
            assertThat(plain.registers().stream().map(emulated.get(agent)::get))
                    .containsExactlyElementsOf(plain.registers().stream()
                            .map(direct.get(agent)::get)
                            .toList());
        }
    }

    @Test
    void theLadderSpellsTheDisplayedMessage() {
        Runs.protocolNames().map(name -> Runs.setup(name).protocol()).forEach(protocol -> {
            for (int seed = 0; seed < 50; seed++) {
                LoneAgent self = arbitraryAgent(protocol, new SplittableRandom(seed));
                assertThat(spelled(protocol.parts(self))).isEqualTo(protocol.display(self));
            }
        });
    }

    /** Also checks that each carried bit is the one that its arrow points at. */
    private static long spelled(List<MessagePart> parts) {
        long word = 0;
        int position = 0;
        for (MessagePart part : parts) {
            if (part.kind() == MessagePart.Kind.CARRIED) {
                assertThat(part.value())
                        .isEqualTo(
                                part.carriedIndex() < 0 ? 0 : Bits.bit(spelled(part.carries()), part.carriedIndex()));
            }
            word |= part.value() << position;
            position += part.bits();
        }
        return word;
    }

    private static LoneAgent arbitraryAgent(Protocol protocol, SplittableRandom random) {
        LoneAgent self = new LoneAgent(protocol);
        protocol.registers().forEach(register -> self.set(register, random.nextLong(register.range())));
        return self;
    }
}
