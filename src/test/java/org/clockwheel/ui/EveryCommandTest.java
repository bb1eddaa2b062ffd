package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.shape.Circle;
import org.assertj.core.api.SoftAssertions;
import org.clockwheel.Runs;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;
import org.junit.jupiter.api.Test;

/** Runs every command, in an order that gives each something to do, and looks for what it should have done. */
class EveryCommandTest extends WindowTestBase {
    /** A command, then a pattern that matches a fact about the window which is new after it. */
    private static final String SCRIPT = """
            STEP round 1
            NEXT_TICK round 2
            STEP_BACK round 1
            NEXT_AGREED agreed .true.*
            FIRST_ROUND round 0
            FURTHEST_ROUND round [1-9].*
            STABILIZED stable true
            NEXT_PHASE round .*
            GO_TO Go to a round
            RESTART round 0
            FASTER auto false
            SLOWER pace .*
            AUTO_PACE auto true
            PLAY playing true
            PLAY playing false
            LARGER_SHARE Scramble 30.%
            SMALLER_SHARE Scramble 25.%
            SCRAMBLE fault Scramble 25.*
            FLIP fault Flip .*
            RIVAL fault Make a rival .*
            CORRUPT fault Make .* Byzantine .*
            CURE fault Cure all agents
            CHANGE_MIND fault The sources change their mind
            UNDO fault Cure all agents
            REDO fault The sources change their mind
            NOISE Noise of 1 agent a round.
            GARBLE Garble 10.% of the pulled bits.
            SLEEP Agents miss 10.% of their rounds.
            ANY_ATTACK Scramble 25.% of the agents.
            FAULT_LIST Faults
            SAVE asked to save .json
            SAVE_AS asked to save .json
            OPEN asked to open .json .py .zip
            EXPORT Copy image
            ANIMATE Export an animation
            NEW_SEED Save this run first.
            DROP_FAULTS
            NEW_SEED setup .*
            COMPILE Go to one bit
            LONG_MESSAGE
            COMPILE setup .*--emul 1.*
            UNCOMPILE setup (?!.*emul).*
            TWO_SIDES
            FUTURES Watch .*
            CUT Draw a line through the agents.*
            HEAL fault (?i).*heal.*
            DROP_FAULTS
            SHORT_MESSAGE
            MARK_CLASS .*(open|class|download).*
            BIT_MODEL setup .*--model bit.*
            SETUP Setup
            RACE A race
            CARD State digest
            SHOW_AGENTS ticked SHOW_AGENTS
            NEXT_BRUSH Brush: Scramble
            NEXT_BRUSH Brush: Scramble C.
            KEYBOARD_BRUSH focus field-surface
            LARGER_BRUSH circle .*
            SMALLER_BRUSH circle .*
            ZOOM_IN field-surface .*zoomed.*
            ZOOM_OUT field-surface (?!.*zoomed).*
            NEXT_CHOICE lens (?!.*AUTO).*
            SHOW_EXCHANGE ticked SHOW_EXCHANGE
            NEXT_DETAIL exchange of 1
            IN_BEATS beats true
            EDIT_AGENT following 1
            NEXT_DISSENTER following ([2-9]|\\d\\d+)
            NEXT_CHANGE round .*
            SHOW_PROOF ticked SHOW_PROOF
            SHOW_CHARTS ticked SHOW_CHARTS
            NEXT_SCALE (?i).*(linear|even|logarithmic|fault).*
            SHOW_MAP ticked SHOW_MAP
            BACK_OUT ticked SHOW_OVERVIEW
            SHOW_MAP ticked SHOW_MAP
            SHOW_OVERVIEW ticked SHOW_OVERVIEW
            MOTION motion off
            SHOW_IGNORED ticked SHOW_IGNORED
            LIGHT .*light.css
            PROJECTOR .*projector.css
            DARK .*dark.css
            LARGER_TEXT -fx-font-size: 15px;
            USUAL_TEXT -fx-font-size: 14px;
            SMALLER_TEXT -fx-font-size: 13px;
            SHOW_EXPERIMENTS live false
            RUN_SWEEP Stop|.* trials; .*
            SHOW_LIVE live true
            KEYS Ten keys to teach with
            ABOUT Clockwheel \\d.*
            LESSONS .*Below three bits
            OPEN_LESSON
            EDIT_RULE my-voter.py
            WRITE_RULE Write a rule
            BREAK_IT Try to break Voter
            FORWARD caption 1
            BACKWARD caption 0
            GO_TO_CAPTION Go to a caption
            BLANK blank
            NOTES ticked NOTES
            ADD_CAPTION (?i).*caption.*
            EDIT_CAPTION (?i).*caption.*
            EDIT_LESSON (?i).*caption.*
            SLIDES .*Export the slides.*
            PRESENT presenting true
            BACK_OUT presenting false
            CLOSE_LESSON caption -1
            FULL_SCREEN full screen true
            EXPLAIN ticked EXPLAIN
            QUIT showing false|Save the sweep first.
            """;

    @Test
    void everyCommandDoesWhatItSays() {
        load("syn-sensitive agents=200");
        Set<Command> tried = EnumSet.noneOf(Command.class);
        SoftAssertions softly = new SoftAssertions();
        for (String line : SCRIPT.lines().toList()) {
            String[] parts = line.split(" ", 2);
            if (parts.length == 1) {
                prepare(line);
                continue;
            }
            Command command = Command.valueOf(parts[0]);
            Set<String> before = onFx(this::facts);
            give(command);
            until(snapshot -> command == Command.PLAY
                    || command == Command.QUIT
                    || !snapshot.playback().moving());
            awaitAnswers();
            softly.assertThat(onFx(this::facts))
                    .as(line)
                    .filteredOn(fact -> !before.contains(fact))
                    .anyMatch(fact -> fact.matches("(?s)" + parts[1]));
            interact(window.context().sheets()::closeAll);
            filesAskedFor.clear();
            tried.add(command);
        }
        softly.assertAll();
        assertThat(tried).containsExactly(Command.values());
    }

    /** Some commands first ask the simulation's thread, which answers in order. */
    private void awaitAnswers() {
        if (onFx(stage::isShowing)) {
            digest();
            until(any -> true);
        }
    }

    private void prepare(String step) {
        if (step.equals("DROP_FAULTS")) {
            give(Command.RESTART);
        } else if (step.equals("TWO_SIDES")) {
            load("maj-consensus agents=20 start=split network=halves mix=0.5");
        } else if (step.endsWith("_MESSAGE")) {
            load(step.equals("LONG_MESSAGE") ? "syn-simple" : "syn-sensitive agents=200");
        } else {
            List<Caption> captions = List.of(
                    new Caption(0, "First", true, Optional.empty()), new Caption(5, "Second", true, Optional.empty()));
            load(new Scenario("A lesson", Run.of(Runs.setup("voter")), 0, captions));
        }
        settled();
    }

    private Set<String> facts() {
        WindowContext context = window.context();
        Snapshot now = context.session().snapshot();
        List<Fault> faults = now.run().faults();
        Set<String> facts = new HashSet<>(List.of(
                "round " + now.round(),
                "setup " + now.setup(),
                "stable " + now.stable(),
                "playing " + now.playback().playing(),
                "agreed "
                        + now.reading().layers().stream().map(Agreement::agreed).toList(),
                "following " + now.evidence().followed().map(Followed::agent).orElse(-1),
                "beats " + now.playback().inBeats(),
                "lens " + now.chosenLens(),
                "exchange of "
                        + now.encounter()
                                .map(encounter -> encounter.focus().agent())
                                .orElse(-1),
                "fault "
                        + (faults.isEmpty() ? "" : faults.get(faults.size() - 1).describe(now.protocol())),
                "auto " + context.session().pace().get().auto(),
                "pace " + context.session().pace().get(),
                "live " + !context.commands().liveViewHidden().get(),
                "presenting " + context.appearance().presenting().get(),
                "caption " + window.documents().lesson().place(),
                "full screen " + stage.isFullScreen(),
                "showing " + stage.isShowing(),
                "motion " + context.preferences().text("motion").orElse(""),
                "focus " + stage.getScene().getFocusOwner().getId(),
                stage.getScene().getRoot().getStyle()));
        facts.addAll(stage.getScene().getStylesheets());
        filesAskedFor.forEach(request -> facts.add("asked to " + request));
        Stream.of(Command.values())
                .filter(command -> context.commands().checked(command).get())
                .forEach(command -> facts.add("ticked " + command));
        stage.getScene().getRoot().applyCss();
        addShown(stage.getScene().getRoot(), facts);
        return facts;
    }

    private static void addShown(Node node, Set<String> facts) {
        if (node instanceof Labeled labeled && labeled.getText() != null) {
            facts.add(labeled.getText());
        } else if (node instanceof Circle circle) {
            facts.add("circle " + circle.getRadius());
        } else if ("blank".equals(node.getId())) {
            facts.add("blank");
        } else if (node instanceof Surface) {
            facts.add(node.getId() + " " + node.getPseudoClassStates());
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().stream().filter(Node::isVisible).forEach(child -> addShown(child, facts));
        }
    }
}
