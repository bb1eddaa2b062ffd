package org.clockwheel.ui.lessons;

import java.util.List;
import java.util.Optional;
import org.clockwheel.scenario.Caption;
import org.clockwheel.simulation.live.Pace;

/** Which caption belongs on screen. The run's round decides, except among captions that share a round. */
final class Narration {
    private final List<Caption> captions;
    private int index = -1;

    Narration(List<Caption> captions) {
        this.captions = captions;
    }

    /** Follows the run. On reaching a round, its first caption shows; past it, its last. */
    void follow(long round) {
        if (current().filter(caption -> caption.round() == round).isEmpty()) {
            index = (int) captions.stream()
                            .filter(caption -> caption.round() < round)
                            .count()
                    - 1;
            index += next().filter(caption -> caption.round() == round).isPresent() ? 1 : 0;
        }
    }

    void turnTo(int newIndex) {
        index = newIndex;
    }

    int index() {
        return index;
    }

    int size() {
        return captions.size();
    }

    Caption get(int at) {
        return captions.get(at);
    }

    Optional<Caption> current() {
        return index < 0 ? Optional.empty() : Optional.of(captions.get(index));
    }

    Optional<Caption> next() {
        return index + 1 < captions.size() ? Optional.of(captions.get(index + 1)) : Optional.empty();
    }

    /** The pace of the latest caption that sets one. */
    Optional<Pace> pace() {
        return captions.subList(0, index + 1).stream()
                .flatMap(caption -> caption.pace().stream())
                .reduce((earlier, later) -> later);
    }
}
