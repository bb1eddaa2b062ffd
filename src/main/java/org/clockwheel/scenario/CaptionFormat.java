package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.protocol.Lists;
import org.clockwheel.scenario.internal.json.Fields;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;

/** Captions as JSON objects. One with a setup starts a scene, which lasts until the next such caption. */
final class CaptionFormat {
    private static final String EXPERIMENT = "experiment";
    private static final List<String> KEYS = Stream.of(
                    List.of("round", "kind", "headline", "notes", "text", "answer", "pause", "pace", EXPERIMENT),
                    Direction.KEYS,
                    SceneFormat.KEYS)
            .flatMap(List::stream)
            .toList();
    private static final List<String> YES = List.of("true", "yes", "1");
    private static final List<String> NO = List.of("false", "no", "0");

    private CaptionFormat() {}

    static List<Caption> read(List<Json> listed, Scene first) {
        List<Caption> captions = new ArrayList<>();
        Scene scene = first;
        for (Json json : listed) {
            Fields caption = new Fields(json, KEYS);
            scene = SceneFormat.KEYS.stream().anyMatch(caption.keys()::contains) ? SceneFormat.read(caption) : scene;
            SlideKind kind = caption.read(
                            "kind", text -> Names.choose("kind", text, List.of(SlideKind.values()), Names::of))
                    .orElse(SlideKind.PICTURES);
            boolean alone = kind.isWordsAlone();
            String headline = alone
                    ? caption.require("headline").as(Caption::checked)
                    : caption.read("headline", Caption::checked).orElse("");
            boolean staysPut = alone && caption.find("round").isEmpty();
            long before = captions.isEmpty()
                            || !captions.get(captions.size() - 1).scene().equals(Optional.of(scene))
                    ? 0
                    : captions.get(captions.size() - 1).round();
            captions.add(new Caption(
                    staysPut ? before : caption.require("round").as(ScenarioReader::round),
                    headline.isEmpty()
                            ? linesOf(caption.require("text"))
                            : caption.find("text").map(CaptionFormat::linesOf).orElse(""),
                    caption.read("pause", CaptionFormat::yesOrNo).orElse(true),
                    caption.read("pace", Caption::paceNamed),
                    caption.read("answer", Caption::checked).orElse(""),
                    Optional.of(scene),
                    direction(caption, scene).with(caption.find(EXPERIMENT).map(SweepFormat::read)),
                    kind,
                    headline,
                    caption.find("notes").map(CaptionFormat::linesOf).orElse("")));
        }
        return captions;
    }

    private static String linesOf(Json json) {
        return new Json(Json.Kind.SCALAR, json.key(), json.lines(), List.of(), json.line(), json.column())
                .as(Caption::checked);
    }

    private static Direction direction(Fields caption, Scene scene) {
        Map<String, String> typed = new HashMap<>();
        Direction.KEYS.forEach(key -> caption.find(key)
                .ifPresent(member ->
                        typed.put(key, key.equals(Direction.SHOW) ? member.joined() : member.as(Function.identity()))));
        try {
            return Direction.parse(typed, scene);
        } catch (BadInputException e) {
            throw caption.locate(e);
        }
    }

    private static boolean yesOrNo(String text) {
        return YES.contains(Names.choose("value", text, Lists.join(YES, NO), Function.identity()));
    }

    static List<String> write(Scenario lesson) {
        List<String> written = new ArrayList<>();
        Scene before = lesson.scene();
        for (Caption caption : lesson.captions()) {
            Scene scene = lesson.sceneOf(caption);
            List<String> blocks = new ArrayList<>();
            if (!scene.equals(before)) {
                blocks.addAll(SceneFormat.setupMembers(scene));
                blocks.addAll(SceneFormat.eventMembers(scene));
            }
            caption.direction()
                    .experiment()
                    .ifPresent(sweep -> blocks.add(
                            JsonText.quoted(EXPERIMENT) + ": " + JsonText.block("{", SweepFormat.members(sweep), "}")));
            Map<String, Object> words = members(caption, scene);
            written.add(
                    blocks.isEmpty()
                            ? JsonText.object(words)
                            : JsonText.block("{", Lists.join(JsonText.members(words), blocks), "}"));
            before = scene;
        }
        return written;
    }

    private static Map<String, Object> members(Caption caption, Scene scene) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("round", caption.round());
        members.put("pause", caption.pause());
        caption.pace().ifPresent(pace -> members.put("pace", JsonText.numberOrText(Caption.nameOf(pace))));
        caption.direction()
                .values(scene.run().setup().protocol())
                .forEach((key, text) -> members.put(key, JsonText.numberOrText(text)));
        if (caption.isWordsAlone()) {
            members.put("kind", Names.of(caption.kind()));
        }
        if (caption.kind().isWordsAlone() || !caption.headline().isEmpty()) {
            members.put("headline", caption.headline());
        }
        members.put("text", caption.text());
        if (!caption.answer().isEmpty()) {
            members.put("answer", caption.answer());
        }
        if (!caption.notes().isEmpty()) {
            members.put("notes", caption.notes());
        }
        return members;
    }
}
