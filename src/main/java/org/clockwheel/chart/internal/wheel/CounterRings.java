package org.clockwheel.chart.internal.wheel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.internal.measure.Camps;

/** Lays out the ring of one counter. A camp's place is its value, and its length is its share. */
record CounterRings(WheelSubject subject, Look look, int layer, Band band) {

    /** The angle that all the agents cover together. The rest of the turn keeps the camps near their values' places. */
    private static final double ALL_AGENTS = Math.toRadians(190);

    /** That angle grows to this as a leader gains, so that a majority looks like one. */
    private static final double WITH_A_LEADER = Math.toRadians(300);

    /** From this share on, the leader fills the ring, and its few rivals lie on it at their own values. */
    private static final double CLOSING_SHARE = 0.9;

    private static final int MOST_ON_A_CLOSED_RING = 7;

    /** Where the camps are too many to draw, those under this share are specks. */
    private static final double SMALLEST_CAMP = 0.05;

    /** A sample would miss dissenters below this share. */
    private static final double TOO_FEW_TO_SAMPLE = 0.03;

    private static final int MOST_SPECKS = 200;
    private static final int MOST_NUMERALS = 16;

    WheelRing turning() {
        Camps camps = subject.digit(layer).camps();
        boolean led = isLed(subject.digit(layer));
        boolean locked = led && camps.dissenters() == 0;
        long top = led ? subject.digit(layer).value() : stepsSoFar();
        List<Camps.Camp> drawn = drawn(camps);
        double covered = ALL_AGENTS
                + (WITH_A_LEADER - ALL_AGENTS)
                        * Math.max(0, Math.min(1, (subject.digit(layer).share() - 0.25) / 0.3));
        boolean closed = led
                && subject.digit(layer).share() >= CLOSING_SHARE
                && camps.isComplete()
                && drawn.size() <= MOST_ON_A_CLOSED_RING;
        List<CampMark> marks = new ArrayList<>();
        for (Camps.Camp camp : drawn) {
            double length = camps.shareOf(camp) * (closed ? Band.TURN : covered) * band.radius();
            double girth = Math.min(
                    band.thickness(), Math.max(leastGirth(drawn.size()), Math.sqrt(length * band.thickness())));
            double least = led && marks.isEmpty() ? labelLength() : girth;
            marks.add(new CampMark(
                    camp.value(),
                    Math.floorMod(camp.value() - top, camps.range()),
                    camp.size(),
                    0,
                    Math.max(least, length),
                    girth,
                    marks.isEmpty() ? 1 : 0));
        }
        Map<Long, Double> needs = marks.stream()
                .collect(Collectors.toMap(
                        CampMark::offset,
                        mark -> ((closed && mark.lead() == 1 ? labelLength() : mark.length()) + 0.16 * band.thickness())
                                / band.radius()));
        double gap = led ? 0 : (Pen.width(words().name(), words().font()) + 0.9 * band.thickness()) / band.radius();
        DialScale scale = new DialScale(camps.range(), needs, Math.min(gap, Math.PI / 2));
        List<CampMark> placed = marks.stream()
                .map(mark -> placed(mark, scale, closed && mark.lead() == 1))
                .toList();
        WheelRing bare = new WheelRing(
                led ? WheelRing.Face.LED : WheelRing.Face.OPEN,
                layer,
                band,
                scale,
                top,
                placed,
                Map.of(),
                Map.of(),
                locked ? 1 : 0);
        Map<Integer, Double> specks =
                specks(bare, subject.crowd(), seat -> subject.crowd().value(layer, seat));
        // Numerals could not be read through a cloud of specks.
        return new WheelRing(
                bare.face(),
                layer,
                band,
                scale,
                top,
                placed,
                specks.size() > MOST_NUMERALS ? Map.of() : numerals(bare),
                specks,
                bare.locked());
    }

    /** A clock's face with a badge for each camp. It only turns with the agents when they are too fast to follow. */
    WheelRing walked() {
        Camps camps = subject.digit(layer).camps();
        boolean still =
                words().showsValue() && Calm.canCircle(subject.pace(), subject.roundsPerStep(layer), camps.range());
        long top =
                still ? 0 : isLed(subject.digit(layer)) ? subject.digit(layer).value() : stepsSoFar();
        DialScale scale = DialScale.even(camps.range());
        List<CampMark> badges = new ArrayList<>();
        for (Camps.Camp camp : camps.largest()) {
            long offset = Math.floorMod(camp.value() - top, camps.range());
            double length = Math.max(
                    1.1 * band.thickness(),
                    Math.min(
                            band.longestText(),
                            Pen.width(Long.toString(camp.value()), words().font()) + 0.4 * band.thickness()));
            CampMark badge = new CampMark(
                    camp.value(),
                    offset,
                    camp.size(),
                    scale.angleOf(offset),
                    length,
                    band.thickness(),
                    badges.isEmpty() ? 1 : 0);
            beside(badge, badges, band.radius()).ifPresent(badges::add);
        }
        WheelRing bare = new WheelRing(WheelRing.Face.WALKED, layer, band, scale, top, badges, Map.of(), Map.of(), 0);
        return new WheelRing(
                bare.face(),
                layer,
                band,
                scale,
                top,
                badges,
                still ? numerals(bare) : Map.of(),
                Map.of(),
                camps.dissenters() == 0 ? 1 : 0);
    }

    /** A mark on an even scale, moved aside if a larger one is in its place; or nothing, if there is no room there either. */
    static Optional<CampMark> beside(CampMark mark, List<CampMark> larger, double radius) {
        Function<CampMark, Optional<CampMark>> obstacle = tried -> larger.stream()
                .filter(other -> other.reaches(tried.angle(), tried.length() / 2, radius))
                .findFirst();
        CampMark moved = obstacle.apply(mark)
                .map(other -> mark.movedTo(other.angle()
                        + Math.copySign(
                                0.51 * (other.length() + mark.length()) / radius,
                                Band.shortestWay(other.angle(), mark.angle()))))
                .orElse(mark);
        return Optional.of(moved).filter(any -> obstacle.apply(moved).isEmpty());
    }

    private RingWords words() {
        return new RingWords(subject, look, layer, band);
    }

    private double labelLength() {
        return words().readingWidth(subject.digit(layer).share() == 1) + 0.8 * band.thickness();
    }

    /** A majority leads, unless chance alone would give as much. */
    private static boolean isLed(ClockFace.Digit digit) {
        return digit.share() == 1 || digit.share() > Math.max(0.5, 1.2 / (double) digit.range());
    }

    /** How often a counter has stepped since round 0, keeping time with the faster counters that have a leader. */
    private long stepsSoFar() {
        long period = subject.roundsPerStep(layer);
        long sinceCarry = IntStream.range(0, layer)
                .filter(faster ->
                        subject.roundsPerStep(faster) * subject.digit(faster).range() <= period
                                && isLed(subject.digit(faster)))
                .mapToLong(faster -> subject.digit(faster).value() * subject.roundsPerStep(faster))
                .sum();
        long round = subject.tableau().reading().round();
        return Math.floorMod(
                Math.floorDiv(round - sinceCarry + period - 1, period),
                subject.digit(layer).range());
    }

    /** The camps that get a mark. Where nearly all agree, a sample would miss the rest, so every known camp does. */
    static List<Camps.Camp> drawn(Camps camps) {
        boolean all = (camps.isComplete() && camps.largest().size() <= MOST_NUMERALS)
                || camps.dissenters() < TOO_FEW_TO_SAMPLE * camps.agents();
        return camps.largest().stream()
                .filter(camp -> all || camps.shareOf(camp) >= SMALLEST_CAMP)
                .toList();
    }

    /** The fewer the camps, the larger the smallest is drawn, so that a lone dissenter shows from the back row. */
    private double leastGirth(int camps) {
        return band.thickness() * (camps <= 4 ? 0.7 : camps <= MOST_NUMERALS ? 0.5 : 0.3);
    }

    /** A camp that is longer than its slot is cut down to it, which only happens on a crowded ring. */
    private CampMark placed(CampMark mark, DialScale scale, boolean fillsRing) {
        double length = fillsRing
                ? Band.TURN * band.radius() + band.thickness()
                : Math.min(mark.length(), scale.slot(mark.offset()) * band.radius());
        return new CampMark(
                mark.value(),
                mark.offset(),
                mark.size(),
                scale.angleOf(mark.offset()),
                length,
                Math.min(length, mark.girth()),
                mark.lead());
    }

    /** Round values, wherever no camp and no other numeral is. */
    private Map<Long, Double> numerals(WheelRing ring) {
        Map<Long, Double> numerals = new LinkedHashMap<>();
        boolean walked = ring.face() == WheelRing.Face.WALKED;
        if (!walked && !words().showsNumerals()) {
            return numerals;
        }
        double half = Pen.width(Long.toString(ring.range() - 1), words().numeralFont()) / 2 + 0.1 * band.thickness();
        long step = numeralStep(ring.range());
        for (long value = 0; value < ring.range(); value += step) {
            double angle = ring.angleOf(value);
            boolean covered = (ring.isClosed()
                            && Math.abs(Band.shortestWay(0, angle)) * band.radius() < labelLength() / 2 + half)
                    || ring.camps().stream()
                            .anyMatch(camp -> !ring.isFilledBy(camp) && camp.reaches(angle, half, band.radius()));
            if (!covered
                    && numerals.values().stream()
                            .allMatch(other -> Math.abs(Band.shortestWay(other, angle)) * band.radius() > 2.4 * half)) {
                numerals.put(value, angle);
            }
        }
        return numerals;
    }

    /** Every value of a small dial, an eighth of a binary one, and else 1, 2 or 5 times a power of ten. */
    private static long numeralStep(long range) {
        if (range <= MOST_NUMERALS || Long.bitCount(range) == 1) {
            return range <= MOST_NUMERALS ? 1 : range / 8;
        }
        return LongStream.iterate(1, decade -> 10 * decade)
                .flatMap(decade -> LongStream.of(decade, 2 * decade, 5 * decade))
                .filter(step -> step * 12 >= range)
                .findFirst()
                .orElseThrow();
    }

    /** A sample of the agents that are in no camp that is drawn. */
    static Map<Integer, Double> specks(WheelRing ring, Crowd crowd, IntToLongFunction valueIn) {
        Set<Long> drawn = ring.camps().stream().map(CampMark::value).collect(Collectors.toSet());
        Map<Integer, Double> specks = new LinkedHashMap<>();
        int stride = (crowd.seats() - 1) / MOST_SPECKS + 1;
        for (int seat = 0; seat < crowd.seats() && crowd.isMeasured() && ring.locked() < 1; seat += stride) {
            if (!drawn.contains(valueIn.applyAsLong(seat)) && crowd.isHonest(seat)) {
                specks.put(seat, ring.angleOf(valueIn.applyAsLong(seat)));
            }
        }
        return specks;
    }
}
