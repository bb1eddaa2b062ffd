package org.clockwheel.rulefile.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;

/**
 * What a rule's functions can refer to besides their own variables.
 *
 * @param constants the numbers and lists from the top of the file, as compiled values
 * @param source the register that says who is a source, in dissemination
 */
record Vocabulary(
        Map<String, Value> constants,
        Map<String, DefinitionContext> functions,
        List<Register> registers,
        Optional<Source> source,
        boolean timed) {
    /** The registers that the file declares. */
    Stream<Register> declared() {
        return registers.stream().filter(register -> register.role() != Register.Role.INPUT);
    }
}
