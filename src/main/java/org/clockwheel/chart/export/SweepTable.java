package org.clockwheel.chart.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.Trial;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.Names;
import org.clockwheel.text.internal.OutputNames;

/** A sweep as CSV, with a row for each trial. A setting that a row's protocol lacks is left empty. */
public final class SweepTable {
    private static final List<String> OUTCOMES =
            List.of("max_rounds", "engine", "trial", "seed", "message_bits", "rounds", "agreement", "stabilized_at");

    private final CSVPrinter printer;
    private final CsvStyle style;
    private final List<String> keys;

    /** Settings that came after the first release. They follow the outcomes, in a sweep that has them. */
    private final List<String> laterKeys;

    /** Writes the header. */
    public SweepTable(OutputStream out, Sweep sweep, CsvStyle style) throws IOException {
        this.style = style;
        keys = Stream.concat(
                        Stream.of(Setup.PROTOCOL),
                        Setup.allParameters().stream().map(Parameter::key))
                .filter(key -> Setup.commonSettings().stream()
                        .noneMatch(setting ->
                                setting.key().equals(key) && setting.column() != CommonSetting.Column.BEFORE_OUTCOMES))
                .filter(key -> sweep.points().stream()
                        .anyMatch(point -> !point.valueOf(key).isEmpty()))
                .toList();
        laterKeys = Stream.of(
                        givenIn(sweep, CommonSetting.Column.AFTER_OUTCOMES),
                        sweep.ruleSettings().stream(),
                        givenIn(sweep, CommonSetting.Column.AFTER_RULE_SETTINGS))
                .flatMap(Function.identity())
                .toList();
        printer = style.printer(out);
        List<String> names = OutputNames.of(Lists.join(keys, laterKeys), sweep.ruleSettings()::contains, OUTCOMES);
        printer.printRecord(Lists.join(
                names.subList(0, keys.size()), Lists.join(OUTCOMES, names.subList(keys.size(), names.size()))));
    }

    private static Stream<String> givenIn(Sweep sweep, CommonSetting.Column column) {
        return sweep.commonSettings().stream()
                .filter(setting -> setting.column() == column)
                .map(sweep::keyOf);
    }

    /** Writes every finished trial, point by point. */
    public static void write(Results results, CsvStyle style, OutputStream out) throws IOException {
        SweepTable table = new SweepTable(out, results.sweep(), style);
        for (Sample sample : results.samples()) {
            for (Trial trial : sample.trials()) {
                table.add(sample.point(), trial);
            }
        }
        table.flush();
    }

    public void add(Point point, Trial trial) throws IOException {
        List<Object> row = Lists.join(
                keys.stream().map(point::valueOf).map(style::setting).toList(),
                List.of(
                        point.roundLimit(),
                        Names.of(point.engine()),
                        trial.index() + 1,
                        trial.seed(),
                        point.valueOf(Sweep.MESSAGE_BITS),
                        trial.rounds(),
                        style.share(trial.agreement()),
                        trial.stabilizedAt().isPresent()
                                ? Long.toString(trial.stabilizedAt().getAsLong())
                                : ""));
        printer.printRecord(Lists.<Object>join(
                row, laterKeys.stream().map(point::valueOf).map(style::number).toList()));
    }

    public void flush() throws IOException {
        printer.flush();
    }
}
