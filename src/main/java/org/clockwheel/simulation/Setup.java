package org.clockwheel.simulation;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Frame;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Relay;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.network.Topology;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.simulation.internal.state.RuleLimits;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.text.internal.FlagText;
import org.jspecify.annotations.Nullable;

/** A checked choice of protocol, population, constants and seed. Equal setups start equal runs. */
public final class Setup {
    public static final String PROTOCOL = "protocol";
    /** The key of a rule file's text. The protocol is then the file's name, and no file is read. */
    public static final String RULE = "rule";

    public static final Parameter<Model> MODEL = Parameter.choice(
            "model",
            "Model",
            "In the BIT model, each bit of a pulled message comes from a different agent.",
            List.of(Model.values()));
    public static final Parameter<Long> EMUL = Parameter.whole(
            "emul",
            "Extra Emul layers",
            "Applies the message-reduction compiler this many more times.",
            0,
            4,
            settings -> 0L);
    public static final Parameter<Boolean> ONE_BIT = Parameter.yesOrNo(
            "one-bit",
            "On one bit",
            "Carries the messages on one bit, at eight times the rounds of 3 bits. " + Frame.STANDING + ". "
                    + Frame.WEAKNESS + ".");
    public static final Parameter<Start> START = Parameter.choice(
            "start",
            "Start",
            "The state in which the adversary leaves the agents at round 0.",
            List.of(Start.values()));
    public static final Parameter<Double> CORRUPT = Parameter.share(
            "corrupt", "Then scramble", "The share of agents that is scrambled on top of the start.", 1);
    public static final Parameter<Long> BYZANTINE = Parameter.whole(
            "byzantine",
            "Liars",
            "How many agents display whatever they like.",
            0,
            Settings.MOST_AGENTS,
            settings -> 0L);
    public static final Parameter<Strategy> STRATEGY = Parameter.choice(
            "strategy",
            "Their strategy",
            "Random bits, one fixed message, or always the honest minority's bit.",
            List.of(Strategy.values()));
    public static final Parameter<Double> TOLERANCE = Parameter.share(
            "tolerance", "Tolerance", "The share of honest agents that may disagree in a legal configuration.", 0.49);
    public static final Parameter<Double> GARBLE = Parameter.share(
            "garble", "Garbled bits", "The chance that a pulled bit arrives flipped. The paper's model has none.", 1);
    public static final Parameter<Double> SLEEP = Parameter.share(
            "sleep",
            "Missed rounds",
            "The chance that an agent displays and does not update. The paper's model has none.",
            1);
    public static final Parameter<Topology> NETWORK = Parameter.choice(
            "network",
            "Network",
            "Whom an agent pulls: anyone, as in the paper; its own half; or the cells round it on a grid.",
            List.of(Topology.values()));
    public static final Parameter<Double> MIX =
            Parameter.share("mix", "Mix", "On halves or a grid, the chance that a pull is from anyone.", 1);
    public static final Parameter<Long> SEED = Parameter.whole(
            "seed",
            "Seed",
            "The same seed gives the same run.",
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            settings -> drawSeed());

    private final Entry entry;
    private final Settings settings;
    private final Protocol protocol;
    private final long agents;
    private final Map<String, String> values = new LinkedHashMap<>();

    private Setup(Entry entry, Settings settings) {
        this.entry = entry;
        this.settings = settings;
        values.put(PROTOCOL, entry.name());
        parametersOf(entry).forEach(parameter -> values.put(parameter.key(), parameter.textIn(settings)));
        SettingTable.laterFor(entry).filter(this::isDefault).map(Parameter::key).forEach(values::remove);
        Protocol built = entry.builder().apply(settings);
        for (long layer = 0; layer < settings.get(EMUL); layer++) {
            built = new Emul(built);
        }
        Protocol whole = settings.get(ONE_BIT) ? Frame.onOneBit(built) : built;
        RuleLimits.check(whole);
        RuleFile.behind(entry).ifPresent(file -> file.checkNames(whole));
        protocol = whole;
        agents = settings.get(Settings.AGENTS);
    }

    /** The same protocol object lets the trials of a sweep share what the engine has learned of its rules. */
    private Setup(Setup other, String seed) {
        Map<String, String> given = new HashMap<>(other.settings.given());
        given.put(SEED.key(), seed);
        entry = other.entry;
        settings = new Settings(given);
        values.putAll(other.values);
        values.put(SEED.key(), SEED.textIn(settings));
        protocol = other.protocol;
        agents = other.agents;
    }

    /** Reads settings as typed, by key. A missing protocol is the headline one, and a missing seed is drawn. */
    public static Setup parse(Map<String, String> typed) {
        return parse(typed, Settings.MOST_AGENTS);
    }

    /** As {@link #parse(Map)}, with another limit on the number of agents. */
    public static Setup parse(Map<String, String> typed, long mostAgents) {
        String size = Settings.AGENTS.key();
        BadInputException.about(size, () -> Numbers.whole(typed.getOrDefault(size, "2"), 2, mostAgents));
        Map<String, String> given = new HashMap<>(typed);
        given.keySet().removeAll(List.of(PROTOCOL, RULE));
        return of(entryIn(typed), given);
    }

    /** A setup of any entry, in the catalogue or not. The settings do not include the protocol's name. */
    static Setup of(Entry entry, Map<String, String> typed) {
        Map<String, String> given = SettingTable.keyedFor(entry, typed);
        List<String> keys = parametersOf(entry).stream().map(Parameter::key).toList();
        for (String key : new TreeSet<>(given.keySet())) {
            if (!keys.contains(key)) {
                throw new BadInputException(key, entry.name() + " has no such setting; leave it out");
            }
        }
        given.putIfAbsent(SEED.key(), Long.toString(drawSeed()));
        Setup setup = new Setup(entry, new Settings(given));
        SetupChecks.requireCoherent(setup);
        return setup;
    }

    public static Entry entryNamed(String name) {
        if (RuleFile.isFileName(name)) {
            throw new BadInputException(
                    PROTOCOL,
                    Words.quotedPath(name) + " is a rule file whose text is missing; give its lines as \"rule\"");
        }
        List<String> names =
                Lists.join(Catalogue.entries().stream().map(Entry::name).toList(), RuleLibrary.names());
        int index = names.indexOf(
                BadInputException.about(PROTOCOL, () -> Names.choose(PROTOCOL, name, names, Function.identity())));
        return index < Catalogue.entries().size()
                ? Catalogue.entries().get(index)
                : RuleLibrary.entries().get(index - Catalogue.entries().size());
    }

    /** The protocol that some settings choose, by name or by a rule file's text. */
    public static Entry entryIn(Map<String, String> typed) {
        String rule = typed.get(RULE);
        return rule == null
                ? entryNamed(typed.getOrDefault(PROTOCOL, Catalogue.HEADLINE.name()))
                : RuleFile.of(typed.getOrDefault(PROTOCOL, "rule.py"), rule).entry();
    }

    /** The settings that choose an entry. */
    public static Map<String, String> choosing(Entry entry) {
        return RuleFile.behind(entry)
                .map(file -> Map.of(PROTOCOL, file.name(), RULE, file.text()))
                .orElse(Map.of(PROTOCOL, entry.name()));
    }

    /** A short seed, so that it can be read off a screen. */
    public static long drawSeed() {
        return ThreadLocalRandom.current().nextLong(1, 1_000_000);
    }

    public static List<Parameter<?>> parametersOf(Entry entry) {
        return Lists.join(Lists.join(List.of(Settings.AGENTS), entry.parameters()), SettingTable.parametersFor(entry));
    }

    /** Internal. */
    public static List<CommonSetting> commonSettings() {
        return SettingTable.ALL;
    }

    /** Internal. Those of them that differ from their defaults here. */
    public Stream<CommonSetting> commonSettingsOn() {
        return SettingTable.ALL.stream()
                .filter(setting -> !setting.parameter().equals(SEED) && !isDefault(setting.parameter()));
    }

    /** One parameter for each key that any protocol has. */
    public static List<Parameter<?>> allParameters() {
        Map<String, Parameter<?>> byKey = new LinkedHashMap<>();
        byKey.put(Settings.AGENTS.key(), Settings.AGENTS);
        Catalogue.entries().forEach(entry -> entry.parameters().forEach(own -> byKey.put(own.key(), own)));
        RuleFile.TIMED_SETTINGS.forEach(timed -> byKey.putIfAbsent(timed.key(), timed));
        return Lists.join(List.copyOf(byKey.values()), SettingTable.parameters());
    }

    /** This setup with one setting changed. Defaults that depend on it follow. */
    public Setup with(String key, String text) {
        return key.equals(SEED.key()) ? new Setup(this, text) : with(Map.of(key, text));
    }

    /** With a change of protocol, the settings that the new one lacks are dropped. */
    public Setup with(Map<String, String> changes) {
        Entry next = changes.containsKey(PROTOCOL) ? entryIn(changes) : entry;
        Map<String, String> changed = SettingTable.carriedOver(settings.given(), entry, next);
        changed.keySet()
                .retainAll(parametersOf(next).stream().map(Parameter::key).toList());
        changed.putAll(changes);
        changed.putAll(choosing(next));
        return parse(changed, Math.max(Settings.MOST_AGENTS, get(Settings.AGENTS)));
    }

    public <T> T get(Parameter<T> parameter) {
        return settings.get(SettingTable.keyedFor(entry, parameter));
    }

    public Entry entry() {
        return entry;
    }

    public Protocol protocol() {
        return protocol;
    }

    /** Whether its messages cross on a serial line. Asking for one bit does nothing to a rule that has only one. */
    public boolean isFramed() {
        return protocol.relay().flatMap(Relay::line).isPresent();
    }

    /** The protocol's title, which says so if it is carried on one bit. */
    public String title() {
        return entry.card().title() + (isFramed() ? " on 1 bit" : "");
    }

    public int agents() {
        return Math.toIntExact(agents);
    }

    /** Internal. How its messages travel at the start. */
    public Channel channel() {
        return Interference.of(this).channelOf(this);
    }

    public long seed() {
        return get(SEED);
    }

    public Sources sources() {
        return entry.sources().map(counts -> counts.in(settings)).orElse(Sources.NONE);
    }

    /** The protocol's name and every setting, defaults included, in a fixed order. Those that came later are left out while off. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** One setting as text, or an empty string if this protocol lacks it. */
    public String valueOf(String key) {
        return values.getOrDefault(
                key,
                SettingTable.laterFor(entry)
                        .filter(later -> later.key().equals(key))
                        .map(this::defaultText)
                        .findFirst()
                        .orElse(""));
    }

    /** As {@link #values()}, without the settings that are at their default. The agents and the seed always stay. */
    public Map<String, String> essentials() {
        Map<String, String> essentials = new LinkedHashMap<>(values);
        for (Parameter<?> parameter : Lists.join(entry.parameters(), SettingTable.parametersFor(entry))) {
            if (!parameter.equals(SEED) && isDefault(parameter)) {
                essentials.remove(parameter.key());
            }
        }
        return essentials;
    }

    /** What a setting would be here if it were left out. */
    public <T> String defaultText(Parameter<T> parameter) {
        return parameter.writer().apply(parameter.fallback().apply(settings));
    }

    private <T> boolean isDefault(Parameter<T> parameter) {
        return get(parameter).equals(parameter.fallback().apply(settings));
    }

    /** The flags that remake this setup. */
    @Override
    public String toString() {
        return essentials().entrySet().stream()
                .map(setting -> FlagText.of(
                        setting.getKey(),
                        setting.getValue(),
                        RuleFile.behind(entry)
                                .filter(file -> file.declares(setting.getKey()))
                                .isPresent()))
                .collect(Collectors.joining(" "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setup setup
                && values.equals(setup.values)
                && RuleFile.behind(entry).equals(RuleFile.behind(setup.entry));
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
