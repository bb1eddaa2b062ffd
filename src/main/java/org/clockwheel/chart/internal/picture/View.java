package org.clockwheel.chart.internal.picture;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Snapshot;

/** A screenful of pictures. Which ones it has, and where, follows from the protocol. */
public enum View {
    OVERVIEW("Overview"),
    AGENTS("Agents"),
    EXCHANGE("Exchange"),
    PROOF("Proof"),
    CHARTS("Charts"),
    MAP("Map");

    /** A picture and its place, in shares of the whole. */
    public record Place(Picture picture, double left, double top, double right, double bottom) {
        static Place whole(Picture picture) {
            return new Place(picture, 0, 0, 1, 1);
        }

        /** Neighbours keep a gap between them. */
        public Rectangle2D in(Rectangle2D area, double gap) {
            double width = area.getWidth() + gap;
            double height = area.getHeight() + gap / 2;
            return new Rectangle2D.Double(
                    area.getX() + left * width,
                    area.getY() + top * height,
                    (right - left) * width - gap,
                    (bottom - top) * height - gap / 2);
        }
    }

    /** In ems. */
    public static final double GAP = 1.6;

    private static final double WHEEL_COLUMN = 0.475;

    private final String label;

    View(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The proofs that apply to a run, the most telling first. */
    public static List<Picture> proofsOf(Snapshot snapshot) {
        return Stream.of(Picture.SPEAKERS, Picture.BITS, Picture.FILING, Picture.MAJORITY)
                .filter(proof -> proof.suits(snapshot))
                .toList();
    }

    public boolean suits(Snapshot snapshot) {
        return this != PROOF || !proofsOf(snapshot).isEmpty();
    }

    /** Its pictures. In the proof view that is {@code proof}, if it applies to the run. */
    public List<Place> places(Snapshot snapshot, Viewing viewing, Picture proof) {
        Protocol protocol = snapshot.protocol();
        boolean race = !snapshot.others().isEmpty();
        List<Picture> proofs = proofsOf(snapshot);
        return switch (this) {
            case OVERVIEW ->
                race
                        ? racePlaces(snapshot)
                        : List.of(
                                // A hub is too small for a grid, whose zones are what there is to see.
                                new Place(
                                        snapshot.verdict()
                                                        .interference()
                                                        .network()
                                                        .isGrid()
                                                ? Picture.FIELD
                                                : Picture.WHEEL,
                                        0,
                                        0,
                                        WHEEL_COLUMN,
                                        1),
                                new Place(Picture.CASCADE, WHEEL_COLUMN, 0, 1, 1));
            case AGENTS -> List.of(Place.whole(race ? Picture.LANE_AGENTS : Picture.FIELD));
            case EXCHANGE -> List.of(Place.whole(Picture.EXCHANGE));
            case PROOF ->
                proofs.isEmpty()
                        ? OVERVIEW.places(snapshot, viewing, proof)
                        : List.of(Place.whole(proofs.contains(proof) ? proof : proofs.get(0)));
            case MAP -> List.of(Place.whole(Picture.MAP));
            case CHARTS -> {
                if (race || protocol.goal() == Goal.CLOCK) {
                    yield List.of(Place.whole(race ? Picture.RACE_CHART : Picture.AGREEMENT));
                }
                yield protocol.layers().stream().allMatch(Layer::handed)
                        ? List.of(Place.whole(Picture.OPINIONS))
                        : List.of(
                                new Place(Picture.AGREEMENT, 0, 0, 0.5, 1), new Place(Picture.OPINIONS, 0.5, 0, 1, 1));
            }
        };
    }

    /** One picture alone, or two side by side. */
    public static List<Place> placesOf(List<Picture> pictures) {
        if (pictures.size() == 1) {
            return List.of(Place.whole(pictures.get(0)));
        }
        double split = weightOf(pictures.get(0)) / (weightOf(pictures.get(0)) + weightOf(pictures.get(1)));
        return List.of(new Place(pictures.get(0), 0, 0, split, 1), new Place(pictures.get(1), split, 0, 1, 1));
    }

    private static double weightOf(Picture picture) {
        return switch (picture) {
            case LANES, LANE_AGENTS, CASCADE -> 1.6;
            case WHEEL -> 1.25;
            default -> 1;
        };
    }

    /** The one or two of these pictures that a slide has room for. */
    public static List<Picture> forSlide(List<Place> places, Snapshot snapshot) {
        Picture first = places.get(0).picture();
        return places.stream()
                .map(Place::picture)
                .limit(first.needsWholeStage(snapshot.lanes().size()) ? 1 : 2)
                .toList();
    }

    private static List<Place> racePlaces(Snapshot snapshot) {
        return snapshot.others().size() == 1
                ? List.of(new Place(Picture.LANES, 0, 0, 0.66, 1), new Place(Picture.RACE_CHART, 0.66, 0, 1, 1))
                : List.of(new Place(Picture.LANES, 0, 0, 1, 0.73), new Place(Picture.RACE_CHART, 0, 0.73, 1, 1));
    }
}
