package org.clockwheel.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Format;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import picocli.CommandLine.ParseResult;

/** What the user gave a command. */
record Arguments(ParseResult parsed) {
    static final String SET = "set";

    Optional<String> text(String key) {
        return has(key) ? Optional.of(parsed.matchedOptionValue("--" + key, "")) : Optional.empty();
    }

    boolean has(String key) {
        return parsed.hasMatchedOption("--" + key);
    }

    Optional<String> positional() {
        return parsed.hasMatchedPositional(0) ? Optional.of(parsed.matchedPositionalValue(0, "")) : Optional.empty();
    }

    Optional<Long> whole(String key, long min, long max) {
        return text(key).map(text -> BadInputException.about(key, () -> Numbers.whole(text, min, max)));
    }

    <E extends Enum<E>> Optional<E> choice(String key, List<E> choices) {
        return text(key).map(text -> BadInputException.about(key, () -> Names.choose(key, text, choices, Names::of)));
    }

    /** The settings of one run, with the text of its rule file if it has one. */
    Map<String, String> setup() {
        Map<String, String> settings = settings();
        text(Setup.PROTOCOL)
                .filter(RuleFile::isFileName)
                .ifPresent(file -> settings.put(Setup.RULE, RuleFile.read(Terminal.path(file))));
        return settings;
    }

    /** The lists of a sweep, with the texts of its rule files. */
    Map<String, String> sweep() {
        Map<String, String> settings = settings();
        ruleFiles().forEach(file -> settings.put(Sweep.RULE_OF + file, RuleFile.read(Terminal.path(file))));
        return settings;
    }

    List<String> ruleFiles() {
        return text(Setup.PROTOCOL).stream()
                .flatMap(list -> Sweep.protocolsIn(list).stream())
                .filter(RuleFile::isFileName)
                .toList();
    }

    /** The settings that were given, by key. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        List<String> pairs = parsed.matchedOptionValue("--" + SET, List.of());
        Stream.concat(Stream.of(Setup.PROTOCOL), Setup.allParameters().stream().map(Parameter::key))
                .forEach(key -> text(key).ifPresent(text -> settings.put(keyOfFlag(key), text)));
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2
                    || !parts[0].strip().matches("[\\p{L}\\p{N}_-]+")
                    || Set.of(Setup.PROTOCOL, Setup.RULE).contains(parts[0].strip())) {
                throw new BadInputException(SET, Words.quoted(pair) + " is not a setting; write NAME=VALUE");
            }
            if (settings.put(parts[0].strip(), parts[1]) != null) {
                throw new BadInputException(SET, parts[0].strip() + " is given twice; keep one");
            }
        }
        return settings;
    }

    /** A flag means the common setting, even if a rule file has its own of that name. */
    private String keyOfFlag(String key) {
        return Setup.commonSettings().stream()
                .filter(setting -> setting.cameLater() && setting.key().equals(key))
                .filter(any -> Stream.concat(ruleFiles().stream(), positional().filter(RuleFile::isFileName).stream())
                        .anyMatch(file -> RuleFile.of(file, RuleFile.read(Terminal.path(file)))
                                .declares(key)))
                .map(CommonSetting::fullKey)
                .findFirst()
                .orElse(key);
    }

    /** Refuses flags that only make sense with another that is missing. */
    void requireFor(String needed, String... keys) {
        for (String key : keys) {
            if (has(key) && !has(needed)) {
                throw new BadInputException(key, "it has no effect without --" + needed);
            }
        }
    }

    CsvStyle csvStyle(Optional<ChartRequest> chart) {
        if (chart.filter(request ->
                        request.format() == Format.CSV || request.data().isPresent())
                .isEmpty()) {
            requireFor("csv", "decimal-comma");
        }
        return has("decimal-comma") ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT;
    }
}
