package org.clockwheel.cli;

import java.util.List;
import java.util.Map;
import org.clockwheel.chart.export.internal.PrintOptions;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.simulation.Setup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares a command's flags. Values stay text here, and are read by the same code that reads the setup form. */
final class Flags {
    private static final Map<String, String> SHORT_NAMES = Map.of("agents", "-n", "modulus", "-T");

    private final CommandSpec specification = CommandSpec.create();

    Flags(String description) {
        specification.usageMessage().description(description);
    }

    Flags value(String key, String label, String help) {
        String shortName = SHORT_NAMES.get(key);
        String[] names = shortName == null ? new String[] {"--" + key} : new String[] {shortName, "--" + key};
        specification.addOption(OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(help.replace("%", "%%"))
                .build());
        return this;
    }

    Flags toggle(String key, String help) {
        specification.addOption(OptionSpec.builder("--" + key)
                .type(boolean.class)
                .arity("0")
                .description(help)
                .build());
        return this;
    }

    Flags scenario(String help) {
        return file("SCENARIO.json", help);
    }

    Flags file(String label, String help) {
        specification.addPositional(PositionalParamSpec.builder()
                .arity("0..1")
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .build());
        return this;
    }

    /** A flag for every setting of every protocol. */
    Flags setup() {
        value(
                Setup.PROTOCOL,
                "NAME",
                "One of those that 'clockwheel protocols' lists, or a rule file, FILE.py. The default is "
                        + Catalogue.HEADLINE.name() + ".");
        for (Parameter<?> parameter : Setup.allParameters()) {
            boolean choice = !parameter.choices().isEmpty();
            value(
                    parameter.key(),
                    choice ? "NAME" : "NUMBER",
                    parameter.help() + (choice ? " One of " + String.join(", ", parameter.choices()) + "." : ""));
        }
        specification.addOption(OptionSpec.builder("--" + Arguments.SET)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel("NAME=VALUE")
                .description("A setting that a rule file declares. It may be given several times.")
                .build());
        return this;
    }

    /** The flags that shape the files that are written. */
    Flags page() {
        return value("format", "NAME", "The chart's format, when its file is - or has no telling extension.")
                .value(ChartRequest.DATA, "FILE", "Write the numbers that the figure plots, as CSV.")
                .value(
                        PrintOptions.SIZE,
                        "WxH",
                        "The chart's size on paper, such as 84x56mm, in mm, cm, in or pt. With no unit it is in pixels: by default 1920x1080, and 960x540 for a GIF.")
                .value(
                        PrintOptions.TYPE,
                        "POINTS",
                        "The size of its type on paper. The default is 8, and no label is under 7.")
                .value(
                        PrintOptions.DPI,
                        "NUMBER",
                        "Pixels to the inch. The default is 600 on paper, and otherwise 192.")
                .value(PrintOptions.TITLE, "TEXT", "Replaces the chart's title. An empty one removes it.")
                .toggle(
                        PrintOptions.BARE,
                        "Leave out the title, the headline, the verdict, the playhead and the footer.")
                .value("x-range", "FROM:TO", "The ends of the horizontal axis. Either may be left out.")
                .value("y-range", "FROM:TO", "The ends of the vertical axis, such as 50%:100%.")
                .value("x-scale", "NAME", "linear or log.")
                .value("y-scale", "NAME", "linear or log.")
                .value(PrintOptions.NAMES, "OLD=NEW", "Renames series, with ; between several.")
                .toggle(
                        "decimal-comma",
                        "Write CSV with semicolons and decimal commas, for an Excel that expects them.");
    }

    CommandSpec done() {
        return specification;
    }
}
