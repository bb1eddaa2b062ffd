package org.clockwheel.cli;

import org.clockwheel.protocol.rules.Catalogue;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the catalogue, a protocol to a line with its name first. */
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
        Catalogue.entries()
                .forEach(entry -> table.row(entry.name(), entry.card().summary()));
        terminal.print(table.toString());
    }
}
