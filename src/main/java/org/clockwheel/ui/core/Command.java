package org.clockwheel.ui.core;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;

/** The one table of actions and their keys. The menus, the key handler and Help are all made from it. */
public enum Command {
    OPEN(Group.FILES, "Open…", "Shortcut+O"),
    SAVE(Group.FILES, "Save", "Shortcut+S"),
    SAVE_AS(Group.FILES, "Save as…", "Shortcut+Shift+S"),
    EXPORT(Group.EXPORTS, "Export a figure or its data…", "Shortcut+E"),
    ANIMATE(Group.EXPORTS, "Export an animation…", "Shortcut+G"),
    SLIDES(Group.EXPORTS, "Export the lesson as slides…", "Shortcut+Shift+E"),
    QUIT(Group.EXIT, "Quit", "Shortcut+Q"),

    PLAY(Group.TRANSPORT, "Play or pause", "Space", "Period", "B"),
    STEP(Group.TRANSPORT, "Step one round", "Right"),
    STEP_BACK(Group.TRANSPORT, "Step back", "Left"),
    RESTART(Group.TRANSPORT, "Restart", "R"),
    IN_BEATS(Group.TRANSPORT, "An exchange in three steps", "Shift+B"),
    NEXT_TICK(Group.STEP_TO, "Next step of a counter", "T"),
    NEXT_PHASE(Group.STEP_TO, "Next phase", "P"),
    NEXT_AGREED(Group.STEP_TO, "Next counter agreed", "L"),
    STABILIZED(Group.STEP_TO, "Stabilized", "S"),
    NEXT_CHANGE(Group.STEP_TO, "Followed agent is corrected or misled", "Shift+L"),
    FIRST_ROUND(Group.STEP_TO, "Round 0", "Home"),
    FURTHEST_ROUND(Group.STEP_TO, "Furthest round played", "End"),
    GO_TO(Group.STEP_TO, "A round by number…", "G"),
    FASTER(Group.PACE, "Faster", "Up"),
    SLOWER(Group.PACE, "Slower", "Down"),
    AUTO_PACE(Group.PACE, "Auto pace", "A"),
    FUTURES(Group.SETUP, "Was that luck?", "Shift+N"),
    SETUP(Group.SETUP, "Protocol and setup…", "U"),
    RACE(Group.SETUP, "Race several setups…", "Shift+U"),
    NEW_SEED(Group.SETUP, "New seed", "N"),
    COMPILE(Group.SETUP, "Shorten the message", "E"),
    UNCOMPILE(Group.SETUP, "Take one compiler off", "Shift+E"),
    BIT_MODEL(Group.SETUP, "BIT model", "M"),
    CARD(Group.SETUP, "About this protocol and run…", "D"),

    SCRAMBLE(Group.ATTACKS, "Scramble the share", "X"),
    FLIP(Group.ATTACKS, "Flip the share", "F"),
    RIVAL(Group.ATTACKS, "Make the share a rival camp", "V"),
    CORRUPT(Group.ATTACKS, "Make the share liars", "Z"),
    CURE(Group.ATTACKS, "Cure everyone", "Shift+Z"),
    CHANGE_MIND(Group.ATTACKS, "The sources change their mind", "C"),
    NOISE(Group.ATTACKS, "Continuous noise…", "O"),
    GARBLE(Group.ATTACKS, "Garble bits…", "Shift+G"),
    SLEEP(Group.ATTACKS, "Miss rounds…", "Shift+O"),
    CUT(Group.ATTACKS, "Cut the network", "Shift+X"),
    HEAL(Group.ATTACKS, "Heal the network", "Shift+C"),
    ANY_ATTACK(Group.ATTACKS, "Any other attack…", "K"),
    UNDO(Group.FAULTS, "Undo a fault", "Shortcut+Z"),
    REDO(Group.FAULTS, "Redo a fault", "Shortcut+Y", "Shortcut+Shift+Z"),
    FAULT_LIST(Group.FAULTS, "List the faults…", "Shift+K"),
    LARGER_SHARE(Group.TOOLS, "Larger share", "Shift+Up"),
    SMALLER_SHARE(Group.TOOLS, "Smaller share", "Shift+Down"),
    NEXT_BRUSH(Group.TOOLS, "Next brush", "W"),
    LARGER_BRUSH(Group.TOOLS, "Larger brush", "Shift+Right"),
    SMALLER_BRUSH(Group.TOOLS, "Smaller brush", "Shift+Left"),
    KEYBOARD_BRUSH(Group.TOOLS, "Brush by arrows and Enter", "J"),

    SHOW_LIVE(Group.TABS, "Live run", "Shortcut+L"),
    SHOW_EXPERIMENTS(Group.TABS, "Experiments", "Shortcut+T"),
    RUN_SWEEP(Group.TABS, "Run or stop the sweep", "Shortcut+R"),
    SHOW_OVERVIEW(Group.VIEWS, "Overview", "1"),
    SHOW_AGENTS(Group.VIEWS, "Agents", "2"),
    SHOW_EXCHANGE(Group.VIEWS, "One exchange", "3", "I"),
    SHOW_PROOF(Group.VIEWS, "Proof", "4"),
    SHOW_CHARTS(Group.VIEWS, "Charts", "5"),
    SHOW_MAP(Group.VIEWS, "Map of the paper", "6"),
    EXPLAIN(Group.VIEWS, "Explain the picture", "F3"),
    BACK_OUT(Group.VIEWS, "Back to the overview", "Esc"),
    NEXT_CHOICE(Group.LOOKING, "Next colour, level or proof", "H"),
    NEXT_DETAIL(Group.LOOKING, "Next agent or counter", "Shift+H"),
    EDIT_AGENT(Group.LOOKING, "Follow an agent, and edit it", "Shift+I"),
    NEXT_DISSENTER(Group.LOOKING, "Follow the next dissenter", "Shift+D"),
    NEXT_SCALE(Group.LOOKING, "Next scale for the charts", "Y"),
    SHOW_IGNORED(Group.LOOKING, "Show unused counters", "Shift+Y"),
    ZOOM_IN(Group.LOOKING, "Zoom in", "Q", "Add"),
    ZOOM_OUT(Group.LOOKING, "Zoom out", "Shift+Q", "Subtract"),
    DARK(Group.HALL, "Dark theme", "Shortcut+1"),
    LIGHT(Group.HALL, "Light theme", "Shortcut+2"),
    PROJECTOR(Group.HALL, "Projector theme", "Shortcut+3"),
    LARGER_TEXT(Group.HALL, "Larger text", "Shortcut+Equals", "Shortcut+Plus", "Shortcut+Add"),
    SMALLER_TEXT(Group.HALL, "Smaller text", "Shortcut+Minus", "Shortcut+Subtract"),
    USUAL_TEXT(Group.HALL, "Usual text size", "Shortcut+0"),
    MOTION(Group.HALL, "Motion", "Shift+M"),
    FULL_SCREEN(Group.HALL, "Full screen", "F11", "Ctrl+Meta+F"),

    WRITE_RULE(Group.RULES, "Write a rule…", "Shortcut+N"),
    EDIT_RULE(Group.RULES, "Edit a copy of this rule…", "Shortcut+Shift+N"),
    BREAK_IT(Group.RULES, "Try to break it…", "Shortcut+B"),
    MARK_CLASS(Group.RULES, "Mark a class…", "Shortcut+Shift+B"),
    LESSONS(Group.LESSONS, "Choose a lesson…", "F2"),
    PRESENT(Group.LESSONS, "Present", "F5", "Shift+F5"),
    FORWARD(Group.LESSONS, "Next caption, or step", "Page Down"),
    BACKWARD(Group.LESSONS, "Previous caption, or back", "Page Up"),

    BLANK(Group.LESSONS, "Blank the screen", "F7"),
    GO_TO_CAPTION(Group.LESSONS, "Go to a caption…", "F6"),
    NOTES(Group.LESSONS, "The speaker's notes", "F4"),
    CLOSE_LESSON(Group.LESSONS, "Close the lesson", "Shortcut+W"),

    ADD_CAPTION(Group.AUTHORING, "Add a caption here…", "Shortcut+K"),
    EDIT_CAPTION(Group.AUTHORING, "Edit this caption…", "Shortcut+Shift+K"),
    EDIT_LESSON(Group.AUTHORING, "Arrange the captions…", "Shift+F2"),

    KEYS(Group.HELP, "Keys and mouse…", "F1"),
    ABOUT(Group.HELP, "About Clockwheel…", "Shift+F1");

    /** A section of a menu. A folded one is a submenu. */
    public enum Group {
        FILES("File", "Scenarios", false),
        EXPORTS("File", "Export", false),
        EXIT("File", "Program", false),
        TRANSPORT("Run", "Playing", false),
        STEP_TO("Run", "Step to", true),
        PACE("Run", "Pace", true),
        SETUP("Run", "Setup", false),
        ATTACKS("Adversary", "Attacks", false),
        FAULTS("Adversary", "Faults", false),
        TOOLS("Adversary", "Share and brush", true),
        TABS("View", "Experiments", false),
        VIEWS("View", "Views", false),
        LOOKING("View", "Looking closer", true),
        HALL("View", "Lecture hall", false),
        RULES("Rule", "Your own rule", false),
        LESSONS("Lessons", "Lessons and remote", false),
        AUTHORING("Lessons", "Making a lesson", false),
        HELP("Help", "Help", false);

        private final String menu;
        private final String title;
        private final boolean folded;

        Group(String menu, String title, boolean folded) {
            this.menu = menu;
            this.title = title;
            this.folded = folded;
        }

        public String menu() {
            return menu;
        }

        public String title() {
            return title;
        }

        public boolean folded() {
            return folded;
        }
    }

    private final Group group;
    private final String label;
    private final String keys;

    Command(Group group, String label, String... keys) {
        this.group = group;
        this.label = label;
        this.keys = String.join(",", keys);
    }

    public static List<Command> in(Group group) {
        return Stream.of(values()).filter(command -> command.group == group).toList();
    }

    public Group group() {
        return group;
    }

    public String label() {
        return label;
    }

    /** Whether it changes or looks into the live run, which makes no sense while that is out of sight. */
    boolean actsOnLiveView() {
        return switch (group) {
            case FILES, EXIT, TABS, HALL, HELP -> false;
            default ->
                !Set.of(EXPORT, SETUP, WRITE_RULE, BACK_OUT, LESSONS, PRESENT, ADD_CAPTION)
                        .contains(this);
        };
    }

    /** Whether what it does, or whether it may be done, depends on the latest snapshot. */
    boolean readsRun() {
        return !Set.of(Group.FILES, Group.EXIT, Group.TABS, Group.HALL, Group.HELP)
                .contains(group);
    }

    /** Its keys, the usual one first. */
    public List<KeyCombination> keys() {
        return keysOn(System.getProperty("os.name", ""))
                .map(KeyCombination::valueOf)
                .toList();
    }

    /** A Mac keeps F11 for itself, so there a key with Cmd comes first. */
    private Stream<String> keysOn(String system) {
        return Stream.of(keys.split(",")).sorted(Comparator.comparing(key -> !(isMac(system) && key.contains("Meta"))));
    }

    private static boolean isMac(String system) {
        return system.startsWith("Mac");
    }

    /** Its usual key, in words. */
    public String keyName() {
        return keyNameOn(System.getProperty("os.name", ""));
    }

    String keyNameOn(String system) {
        return keysOn(system)
                .findFirst()
                .orElseThrow()
                .replace("Shortcut", isMac(system) ? "Cmd" : "Ctrl")
                .replace("Meta", "Cmd")
                .replace("Equals", "=")
                .replace("Minus", "−");
    }
}
