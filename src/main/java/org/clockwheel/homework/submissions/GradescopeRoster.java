package org.clockwheel.homework.submissions;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads who handed in each folder of Gradescope's export. The file is only parsed: none of its Ruby objects is built. */
final class GradescopeRoster {
    private GradescopeRoster() {}

    static Map<String, List<Student>> read(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Map<String, List<Student>> roster = new LinkedHashMap<>();
        try {
            membersOf(new Yaml(options).compose(new StringReader(yaml))).forEach((folder, facts) -> {
                if (membersOf(facts).get("submitters") instanceof SequenceNode submitters
                        && !submitters.getValue().isEmpty()) {
                    roster.put(
                            folder,
                            submitters.getValue().stream()
                                    .map(GradescopeRoster::studentIn)
                                    .toList());
                }
            });
        } catch (YAMLException damaged) {
            throw new BadInputException(
                    Item.ROSTER + " is damaged, so the students have no names; export it again, or remove that file");
        }
        return roster;
    }

    private static Student studentIn(Node submitter) {
        Map<String, Node> facts = membersOf(submitter);
        String id = textOf(facts.get("sid"));
        return new Student(
                textOf(facts.get("name")), id.isEmpty() ? textOf(facts.get("email")) : id, false, Platform.GRADESCOPE);
    }

    /** Ruby writes a colon before each key. */
    private static Map<String, Node> membersOf(@Nullable Node node) {
        Map<String, Node> members = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            mapping.getValue()
                    .forEach(member ->
                            members.put(textOf(member.getKeyNode()).replaceFirst("^:", ""), member.getValueNode()));
        }
        return members;
    }

    private static String textOf(@Nullable Node node) {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }
}
