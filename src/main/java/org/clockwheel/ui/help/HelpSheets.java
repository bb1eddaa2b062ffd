package org.clockwheel.ui.help;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clockwheel.files.Resources;
import org.clockwheel.files.Version;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The list of keys, made from the table of commands, and the program's own card. */
public final class HelpSheets {
    private static final List<Command> FIRST_KEYS = List.of(
            Command.PLAY,
            Command.EXPLAIN,
            Command.STEP,
            Command.SHOW_EXCHANGE,
            Command.STABILIZED,
            Command.SETUP,
            Command.SCRAMBLE,
            Command.LESSONS,
            Command.UNDO,
            Command.BACK_OUT);
    private static final int COLUMNS = 4;
    private static final String MOUSE =
            "Drag over the agents to brush them, and right-click one to follow it. Drag a camp round its ring to shift it, "
                    + "or drag on an agreed ring to tear off a rival camp. Right-click a ring to scramble it. Scroll to zoom the cascade or the Agents view, "
                    + "where the right button pans. Click or drag along the cascade to go to a round. On a chart, a drag zooms. While presenting, "
                    + "the arrows turn the slides, Shift with them steps rounds, and B or W blanks the screen.";

    private HelpSheets() {}

    /** The ten keys that matter, with a way to all the others. */
    public static void showKeys(WindowContext context) {
        Form keys = new Form(2);
        keys.getStyleClass().add("first-keys");
        FIRST_KEYS.forEach(
                command -> keys.add(command.keyName(), new Label(command.label().replace("…", ""))));
        Sheet sheet = context.sheets().show("Ten keys to teach with", keys);
        sheet.closingButton("All keys and the mouse", () -> showAllKeys(context));
        sheet.main(sheet.closingButton("Close"));
    }

    private static void showAllKeys(WindowContext context) {
        List<VBox> columns = Stream.generate(VBox::new).limit(COLUMNS).toList();
        int rowsPerColumn = (Command.values().length + Command.Group.values().length) / COLUMNS + 1;
        int rows = 0;
        for (Command.Group group : Command.Group.values()) {
            List<Command> commands = Command.in(group);
            VBox column = columns.get(Math.min(COLUMNS - 1, (rows + commands.size() / 2) / rowsPerColumn));
            column.getChildren().add(Views.label(group.title(), "key-group"));
            commands.forEach(command -> column.getChildren()
                    .add(new HBox(
                            Views.label(command.keyName(), "key-name"),
                            new Label(command.label().replace("…", "")))));
            rows += commands.size() + 1;
        }
        HBox table = new HBox(columns.toArray(Node[]::new));
        table.getStyleClass().add("key-table");
        VBox content = new VBox(Views.wrapping(MOUSE), table);
        content.getStyleClass().add("keys");
        Sheet sheet = context.sheets().show("Keys and mouse", content);
        sheet.main(sheet.closingButton("Close"));
        content.requestFocus();
    }

    public static void showAbout(WindowContext context) {
        Sheet sheet = context.sheets()
                .show(
                        "Clockwheel " + Version.NUMBER,
                        "A teaching simulator for Lucas Boczkowski, Amos Korman and Emanuele Natale, “Minimizing Message Size in "
                                + "Stochastic Communication Patterns: Fast Self-Stabilizing Protocols with 3 bits”, SODA 2017.\n\n"
                                + "It is set in Inter, by the Inter Project Authors, under the SIL Open Font License.");
        sheet.button("Third-party notice", () -> showNotice(context));
        sheet.main(sheet.closingButton("Close"));
    }

    private static void showNotice(WindowContext context) {
        TextArea notice = new TextArea(Resources.text("META-INF/THIRD-PARTY.txt"));
        notice.setId("third-party");
        notice.setAccessibleText("Third-party notice");
        notice.setEditable(false);
        notice.setWrapText(true);
        notice.setPrefColumnCount(50);
        notice.setPrefRowCount(22);
        Sheet sheet = context.sheets().show("Third-party notice", notice);
        sheet.main(sheet.closingButton("Close"));
        notice.requestFocus();
    }
}
