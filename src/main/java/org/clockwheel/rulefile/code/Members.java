package org.clockwheel.rulefile.code;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.MemberContext;
import org.clockwheel.rulefile.syntax.RuleParser.NameContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** Compiles what follows "me.": the registers, and what an agent is told. */
record Members(Scope scope, Expressions expressions) {
    private static final String ONLY_UPDATE = "; only update may, so move it there";

    Value.Whole read(MemberContext member) {
        String name = nameAfterAgent(member);
        Optional<Source> source = scope.vocabulary().source();
        switch (name) {
            case "is_source", "input" -> {
                Register input = source.orElseThrow(() -> Mistake.at(
                                member, "only dissemination has sources; remove me." + name + ", or change the goal"))
                        .register();
                return name.equals("input")
                        ? frame -> Arithmetic.truth(frame.machine.self.get(input) == Source.of(1))
                        : frame -> Arithmetic.truth(frame.machine.self.get(input) != Source.NONE);
            }
            case "time" -> {
                if (!scope.vocabulary().timed()) {
                    throw Mistake.at(member, "only a timed rule has me.time; give the file a period");
                }
                scope.linker().noteTime();
                return frame -> frame.machine.time;
            }
            case "random" -> throw Mistake.at(member, "me.random is a function; call it, as in me.random(2)");
            default -> {
                Register register = registerOf(member);
                return frame -> frame.machine.self.get(register);
            }
        }
    }

    ObjLongConsumer<Frame> writer(MemberContext member) {
        String name = nameAfterAgent(member);
        if (Declarations.AGENT_NAMES.contains(name)) {
            throw Mistake.at(member, "me." + name + " is read-only; keep your own value in a register");
        }
        Register register = registerOf(member);
        if (!scope.updates()) {
            throw Mistake.at(member, "this changes a register while the agent displays or outputs" + ONLY_UPDATE);
        }
        int registers = scope.vocabulary().registers().size();
        return (frame, value) -> frame.machine.write(register, value, registers);
    }

    Value.Whole random(MemberContext member, Value.Whole bound) {
        nameAfterAgent(member);
        if (!scope.updates()) {
            throw Mistake.at(member, "this draws a random number while the agent displays or outputs" + ONLY_UPDATE);
        }
        scope.linker().noteRandom();
        return frame -> {
            long values = bound.of(frame);
            Arithmetic.require(values >= 1, "me.random(k) has nothing to choose from; give it a k of at least 1");
            return frame.machine.self.random(values);
        };
    }

    /** The register that an expression reads, if that is all that it does. */
    Optional<Register> plainRegister(ExpressionContext expression) {
        return Syntax.operand(expression)
                .filter(MemberContext.class::isInstance)
                .map(MemberContext.class::cast)
                .flatMap(member -> find(nameAfterAgent(member)));
    }

    private Optional<Register> find(String name) {
        return scope.vocabulary()
                .declared()
                .filter(register -> register.name().equals(name))
                .findFirst();
    }

    private Register registerOf(MemberContext member) {
        String name = Syntax.name(member.NAME().getSymbol());
        return find(name)
                .orElseThrow(() -> Mistake.at(
                        member,
                        "there is no register " + Words.quoted(name) + "; add it to registers, or "
                                + Names.suggestion(
                                        name,
                                        scope.vocabulary()
                                                .declared()
                                                .map(Register::name)
                                                .toList())));
    }

    private String nameAfterAgent(MemberContext member) {
        // Only a plain name is looked at, so that a long chain of dots is refused at once.
        if (!(member.arithmetic() instanceof NameContext)
                || expressions.value(member.arithmetic()).kind() != Value.Kind.AGENT) {
            throw Mistake.at(
                    member,
                    "a dot only follows me, as in me.x, or a list, as in pulled.count(1); a pulled message is just a number");
        }
        return Syntax.name(member.NAME().getSymbol());
    }
}
