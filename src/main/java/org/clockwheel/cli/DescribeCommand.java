package org.clockwheel.cli;

import java.util.StringJoiner;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Caveats;
import org.clockwheel.simulation.Profile;
import org.clockwheel.simulation.Setup;
import picocli.CommandLine.Model.CommandSpec;

/** Prints what a protocol says about itself in a given setup. */
final class DescribeCommand implements Command {
    @Override
    public String name() {
        return "describe";
    }

    @Override
    public CommandSpec specification() {
        return new Flags("Print a protocol's layers, registers, message bits and periods.")
                .setup()
                .done();
    }

    @Override
    public void execute(Arguments arguments, Terminal terminal) {
        Setup setup = Setup.parse(arguments.setup());
        Card card = setup.entry().card();
        StringJoiner text = new StringJoiner("\n\n");
        text.add(card.title() + "\n" + card.summary() + "\n" + card.rule());
        text.add(facts(setup).toString());
        if (!setup.protocol().layers().isEmpty()) {
            text.add(layers(setup.protocol()).toString());
        }
        text.add(registers(setup.protocol()).toString());
        TextTable settings = new TextTable().row("Setting", "Value");
        setup.values().forEach((key, value) -> {
            if (!key.equals(Setup.SEED.key()) || arguments.has(key)) {
                settings.row(
                        (RuleFile.behind(setup.entry())
                                                .filter(file -> file.declares(key))
                                                .isPresent()
                                        ? "--set "
                                        : "--")
                                + key,
                        value);
            }
        });
        text.add(settings.toString());
        Caveats.of(setup).forEach(caveat -> text.add("It may not settle: " + caveat + "."));
        terminal.print(text.toString());
    }

    private static TextTable facts(Setup setup) {
        TextTable table = new TextTable();
        Profile.of(setup).forEach(table::row);
        return table;
    }

    private static TextTable layers(Protocol protocol) {
        TextTable table = new TextTable().row("Layer", "Modulus", "Rounds per step", "Bits that reach the output");
        for (Layer layer : protocol.layers()) {
            Register counter = layer.register();
            table.row(
                    counter.name(), counter.range(), layer.roundsPerStep(), layer.liveBits() + " of " + counter.bits());
        }
        return table;
    }

    private static TextTable registers(Protocol protocol) {
        TextTable table = new TextTable().row("Register", "Bits", "Values", "Meaning");
        protocol.registers()
                .forEach(register -> table.row(
                        register.name(), register.bits(), "0 to " + (register.range() - 1), register.meaning()));
        return table;
    }
}
