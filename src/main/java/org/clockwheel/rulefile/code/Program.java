package org.clockwheel.rulefile.code;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Source;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.text.Words;

/**
 * A rule file, compiled for one setup. Its code reaches nothing but the registers and messages that it is handed, and
 * every call ends within a fixed number of steps. It keeps no state, so any thread may use it.
 */
public final class Program {
    private static final int MOST_PULLED_BITS = 10_000;
    private static final int MOST_BITS = 62;
    private static final long LONGEST = 1_000_000;

    /** The steps of one call: the fewest and most that are allowed, and between those, what a round may take in all. */
    private static final long FEWEST_STEPS = 2_000;

    private static final long MOST_STEPS = 1_000_000;
    private static final long STEPS_FOR_ALL = 2_000_000_000;
    private static final long STEPS_FOR_A_PULL = 50;
    private static final int MOST_PULLS_QUOTED = 12;
    private static final long[] NO_MESSAGES = {};

    /** The numbers at the top of the file. A rule that is not timed has a period of 0. */
    public record Shape(Goal goal, int pulls, int bits, long cycle, long outputs, long period) {}

    private final String file;
    private final Shape shape;
    private final Vocabulary vocabulary;
    private final Routine display;
    private final Routine update;
    private final Routine output;
    private final boolean randomized;
    private final boolean outputReadsTime;
    private final Guide guide;
    private final long stepLimit;

    public Program(String file, String text, Card card, Constants constants) {
        this.file = file;
        shape = shapeOf(constants);
        vocabulary = vocabularyOf(constants, shape);
        Linker linker = new Linker(vocabulary);
        output = entryPoint(linker, "output", "output(me)", List.of(Value.Kind.AGENT));
        outputReadsTime = linker.readsTime();
        display = entryPoint(linker, "display", "display(me)", List.of(Value.Kind.AGENT));
        update = entryPoint(linker, "update", "update(me, pulled)", List.of(Value.Kind.AGENT, Value.Kind.LIST));
        randomized = linker.drawsRandom();
        guide = Guide.ofCode(card.title(), List.of(text.split("\n", -1)), linker.lines(), card.summary());
        stepLimit = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_FOR_ALL / constants.agents))
                + STEPS_FOR_A_PULL * shape.pulls();
    }

    private static Shape shapeOf(Constants constants) {
        Outline outline = constants.outline;
        boolean isClock = outline.goal() == Goal.CLOCK;
        if (isClock && !constants.values.containsKey("modulus")) {
            throw new Mistake(
                    outline.lineOf("goal"), "a clock needs to know how far it counts; add modulus = 8, or another T");
        }
        if (isClock && outline.isTimed()) {
            throw new Mistake(
                    outline.lineOf("period"),
                    "a period hands the rule a clock, which a clock must make itself; remove it");
        }
        int bits = (int) constants.describing("bits", 1, 1, MOST_BITS);
        return new Shape(
                outline.goal(),
                (int) constants.describing("pulls", 2, 1, MOST_PULLED_BITS / bits),
                bits,
                constants.describing("cycle", 1, 1, 1000 * LONGEST),
                isClock ? constants.describing("modulus", 0, 2, Declarations.LARGEST_SIZE) : 2,
                outline.isTimed() ? constants.describing("period", 0, 2, LONGEST) : 0);
    }

    private static Vocabulary vocabularyOf(Constants constants, Shape shape) {
        if (constants.registers().isEmpty()) {
            throw new Mistake(1, "the rule has no registers; add registers = {\"x\": opinion()}");
        }
        Layout layout = new Layout();
        Optional<Source> source =
                shape.goal() == Goal.DISSEMINATION ? Optional.of(Source.declare(layout)) : Optional.empty();
        for (Declarations.Declared register : constants.registers()) {
            layout.add(register.name(), register.name(), "me." + register.name(), register.role(), register.size());
        }
        return new Vocabulary(constants.values, constants.functions, layout.registers(), source, shape.period() > 0);
    }

    private static Routine entryPoint(Linker linker, String name, String form, List<Value.Kind> arguments) {
        DefinitionContext definition = linker.vocabulary().functions().get(name);
        if (definition == null) {
            throw new Mistake(1, "the rule has no " + name + "; add def " + form + ":");
        }
        if (definition.parameters.size() != arguments.size()) {
            throw Mistake.at(definition, name + " has the wrong arguments; write def " + form + ":");
        }
        boolean updates = name.equals("update");
        Routine routine = linker.routine(definition, arguments, updates, definition);
        if (!updates && routine.returns() != Value.Kind.NUMBER) {
            throw Mistake.at(definition, name + " must give a number; end it with a return, such as return me.x");
        }
        return routine;
    }

    public long display(Registers self, long time) {
        return call(display, new Machine(self, time, guide, stepLimit), NO_MESSAGES);
    }

    /** Returns the steps that it took. */
    public long update(Registers self, long time, long[] pulled) {
        Machine machine = new Machine(self, time, guide, stepLimit);
        call(update, machine, pulled);
        return machine.spent();
    }

    public long output(Registers self, long time) {
        return call(output, new Machine(self, time, guide, stepLimit), NO_MESSAGES);
    }

    private long call(Routine routine, Machine machine, long[] pulled) {
        Frame frame = routine.newFrame(machine);
        if (pulled.length > 0) {
            frame.set(1, pulled);
        }
        try {
            long result = routine.run(frame).number;
            machine.self.charge(machine.spent());
            if (routine == display && result >>> shape.bits() != 0) {
                throw machine.mistake("the message " + result + " does not fit " + Words.count(shape.bits(), "bit")
                        + "; return 0 to " + ((1L << shape.bits()) - 1) + ", or raise bits");
            }
            if (routine == output && (result < 0 || result >= shape.outputs())) {
                throw machine.mistake(
                        "the output " + result + " is out of range; return 0 to " + (shape.outputs() - 1));
            }
            return result;
        } catch (ArithmeticException failure) {
            throw machine.mistake(failure)
                    .adding(circumstances(machine, pulled))
                    .in(file);
        } catch (Mistake mistake) {
            throw mistake.adding(circumstances(machine, pulled)).in(file);
        }
    }

    private String circumstances(Machine machine, long[] pulled) {
        StringJoiner held = new StringJoiner(", ");
        vocabulary.declared().forEach(register -> held.add(register.name() + " = " + machine.valueAtStart(register)));
        String who = vocabulary
                .source()
                .filter(source -> source.is(machine.self))
                .map(source -> "a source of " + (machine.self.get(source.register()) - 1))
                .orElse("an agent");
        String messages = LongStream.of(pulled)
                .limit(MOST_PULLS_QUOTED)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", ", " that pulled [", pulled.length > MOST_PULLS_QUOTED ? ", …]" : "]"));
        return ". It happened to " + who + " with " + held + (shape.period() > 0 ? " at time " + machine.time : "")
                + (pulled.length == 0 ? "" : messages);
    }

    public Shape shape() {
        return shape;
    }

    public List<Register> registers() {
        return vocabulary.registers();
    }

    public boolean randomized() {
        return randomized;
    }

    public boolean outputReadsTime() {
        return outputReadsTime;
    }

    public Guide guide() {
        return guide;
    }

    /** The most steps that one call may take. */
    public long stepLimit() {
        return stepLimit;
    }
}
