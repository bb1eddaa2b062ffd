package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockwheel.protocol.Lists;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;

/** Captions as JSON objects. One with a setup starts a scene, which lasts until the next such caption. */
final class CaptionFormat {
    private static final String EXPERIMENT = "experiment";
    private static final List<String> KEYS = Stream.of(
                    List.of("round", "text", "answer", "pause", "pace", EXPERIMENT), Direction.KEYS, SceneFormat.KEYS)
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
            captions.add(new Caption(
                    caption.require("round").as(ScenarioReader::round),
                    caption.require("text").as(Caption::checked),
                    caption.read("pause", CaptionFormat::yesOrNo).orElse(true),
                    caption.read("pace", Caption::paceNamed),
                    caption.read("answer", Caption::checked).orElse(""),
                    Optional.of(scene),
                    direction(caption, scene).with(caption.find(EXPERIMENT).map(SweepFormat::read))));
        }
        return captions;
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
                blocks.add(SceneFormat.faultsMember(scene));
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
        members.put("text", caption.text());
        if (!caption.answer().isEmpty()) {
            members.put("answer", caption.answer());
        }
        return members;
    }
}
