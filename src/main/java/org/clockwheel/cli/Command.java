package org.clockwheel.cli;

import picocli.CommandLine.Model.CommandSpec;

/** One verb of the command line. */
interface Command {
    String name();

    /** Its flags and help. */
    CommandSpec specification();

    void execute(Arguments arguments, Terminal terminal);
}
