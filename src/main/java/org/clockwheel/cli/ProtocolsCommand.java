package org.clockwheel.cli;

import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleLibrary;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the catalogue and the library of rule files, a protocol to a line with its name first. */
final class ProtocolsCommand implements Command {
    @Override
    public String name() {
        return "protocols";
    }

    @Override
    public CommandSpec specification() {
        return new Flags("List the protocols.").done();
    }

    @Override
    public void execute(Arguments arguments, Terminal terminal) {
        TextTable table = new TextTable();
        Lists.join(Catalogue.entries(), RuleLibrary.entries())
                .forEach(entry -> table.row(entry.name(), entry.card().summary()));
        terminal.print(table.toString());
    }
}
