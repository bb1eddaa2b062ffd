package org.clockwheel.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockwheel.scenario.internal.json.Fields;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/** A fault as the members of a JSON object. */
final class FaultFormat {
    private static final List<String> TARGETS = List.of("agents", "share", "count", "holding");
    private static final List<String> KEYS = Stream.of(
                    Stream.of("round", "do", "width"),
                    TARGETS.stream(),
                    Stream.of(Attack.Kind.values()).flatMap(kind -> Stream.of(kind.nameKey(), kind.numberKey())))
            .flatMap(Function.identity())
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList();

    private FaultFormat() {}

    static Fault read(Json json, Setup setup) {
        Fields fields = new Fields(json, KEYS);
        Attack.Kind kind =
                fields.require("do").as(text -> Names.choose("attack", text, List.of(Attack.Kind.values()), Names::of));
        refuseStrayKeys(fields, kind);
        Attack attack = kind == Attack.Kind.CUT && fields.find(kind.numberKey()).isEmpty()
                ? Attack.of(kind)
                : kind.hasChance()
                        ? fields.require(kind.numberKey()).as(text -> Attack.withChance(kind, Numbers.share(text, 1)))
                        : new Attack(
                                kind,
                                kind.nameKey().isEmpty()
                                        ? ""
                                        : fields.require(kind.nameKey()).as(Function.identity()),
                                kind.numberKey().isEmpty()
                                        ? 0
                                        : fields.require(kind.numberKey()).as(FaultFormat::number));
        Fault fault = new Fault(fields.require("round").as(ScenarioReader::round), attack, target(fields));
        try {
            fault.check(setup);
        } catch (BadInputException e) {
            throw fields.locate(e);
        }
        return fault;
    }

    private static void refuseStrayKeys(Fields fields, Attack.Kind kind) {
        List<String> allowed = new ArrayList<>(List.of("round", "do", kind.nameKey(), kind.numberKey()));
        if (kind.hasTarget()) {
            List<String> given =
                    TARGETS.stream().filter(fields.keys()::contains).toList();
            if (given.size() > 1) {
                throw fields.require(given.get(1))
                        .refusal("a fault has one target; keep one of " + String.join(" and ", given));
            }
            if (given.isEmpty()) {
                refuseNullTarget(fields);
            }
            allowed.addAll(given);
            if (given.contains("holding")) {
                allowed.addAll(List.of("layer", "width"));
            }
        }
        for (String key : fields.keys()) {
            if (!allowed.contains(key)) {
                throw fields.require(key)
                        .refusal(Words.quoted(key) + " has no meaning in this " + Names.of(kind) + "; remove it");
            }
        }
    }

    /** With no target a fault strikes everyone, which is the opposite of what a null suggests. */
    private static void refuseNullTarget(Fields fields) {
        for (String key : TARGETS) {
            fields.findNull(key).ifPresent(member -> {
                throw member.refusal(member.name() + " is null; give it a value, or remove it to strike everyone");
            });
        }
    }

    private static Target target(Fields fields) {
        return fields.find("agents")
                .<Target>map(agents -> new Target.Listed(agents(agents)))
                .or(() -> fields.read("share", text -> new Target.Share(Numbers.share(text, 1))))
                .or(() -> fields.read("count", text -> new Target.Count(number(text))))
                .or(() -> fields.read("holding", FaultFormat::number)
                        .map(first -> new Target.Sector(
                                fields.require("layer").as(Function.identity()),
                                first,
                                fields.read("width", FaultFormat::number).orElse(1L))))
                .orElse(Target.EVERYONE);
    }

    private static AgentSet agents(Json json) {

        return new Json(Json.Kind.SCALAR, json.key(), json.joined(), List.of(), json.line(), json.column())
                .as(AgentSet::parse);
    }

    /** The range that makes sense depends on the setup, and is checked with the fault as a whole. */
    private static long number(String text) {
        return Numbers.whole(text, -Run.LAST_ROUND, Run.LAST_ROUND);
    }

    static Map<String, Object> members(Fault fault) {
        Attack attack = fault.attack();
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("round", fault.round());
        members.put("do", Names.of(attack.kind()));
        members.put(attack.kind().nameKey(), attack.name());
        members.put(
                attack.kind().numberKey(),
                attack.kind().hasChance()
                        ? Words.decimal(attack.chance()).transform(JsonText::numberOrText)
                        : attack.number());
        members.remove("");
        if (attack.kind().hasChance() && !attack.kind().hasTarget()) {
            return members;
        }
        if (fault.target() instanceof Target.Listed listed) {
            members.put("agents", listed.agents().toString());
        } else if (fault.target() instanceof Target.Count count) {
            members.put("count", count.count());
        } else if (fault.target() instanceof Target.Sector sector) {
            members.put("layer", sector.layer());
            members.put("holding", sector.first());
            members.put("width", sector.width());
        } else if (fault.target() instanceof Target.Share share && !share.equals(Target.EVERYONE)) {
            members.put("share", new BigDecimal(Words.decimal(share.share())));
        }
        return members;
    }
}
