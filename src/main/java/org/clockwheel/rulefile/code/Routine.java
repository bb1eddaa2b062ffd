package org.clockwheel.rulefile.code;

import java.util.List;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.rulefile.syntax.Syntax;

/** One function of a rule file, compiled for the kinds of its arguments. */
final class Routine {
    private final String name;
    private final int lastLine;
    private final Scope scope;
    private final Statements.Step body;

    Routine(DefinitionContext definition, List<Value.Kind> arguments, Linker linker, boolean updates) {
        name = Syntax.name(definition.name);
        lastLine = Linker.lastLineOf(definition);
        scope = Scope.of(definition, arguments, linker, updates);
        body = new Statements(scope).block(definition.block());
    }

    /** Its arguments go in the first slots. */
    Frame newFrame(Machine machine) {
        return new Frame(machine, scope.size());
    }

    Value.Kind returns() {
        return scope.returned();
    }

    /** The most functions that are running at once while it does. */
    int depth() {
        return scope.deepestCall() + 1;
    }

    Frame run(Frame frame) {
        if (body.run(frame) != Statements.Flow.RETURN && returns() != Value.Kind.NOTHING) {
            throw new Mistake(lastLine, name + " has ended without a value; add a return for this case");
        }
        return frame;
    }
}
