package org.clockwheel.chart.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * A stretch of a run as an animated GIF of the overview.
 *
 * @param scale with {@link TimeScale#LOG}, the frames start a round apart and spread out, so every layer gets its turn
 * @param race any other setups that run beside it
 */
public record Animation(
        Run run, long firstRound, long lastRound, int mostFrames, TimeScale scale, Lens lens, List<Setup> race) {
    public static final int USUAL_FRAMES = 120;
    public static final int MOST_FRAMES = 2000;

    private static final String METADATA = "javax_imageio_gif_image_1.0";
    private static final int FRAMES_PER_SECOND = 10;
    private static final int LAST_FRAME_HUNDREDTHS = 200;

    public Animation {
        if (firstRound >= lastRound) {
            throw new BadInputException(
                    "from", "an animation must start before its last round, " + Words.number(lastRound));
        }
    }

    /** @deprecated Give the other lanes too, or an empty list. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Animation(Run run, long firstRound, long lastRound, int mostFrames, TimeScale scale, Lens lens) {
        this(run, firstRound, lastRound, mostFrames, scale, lens, List.of());
    }

    /** The rounds that get a frame, in order. */
    List<Long> rounds() {
        double length = (double) (lastRound - firstRound);
        return IntStream.range(0, mostFrames)
                .mapToDouble(frame -> (double) frame / (mostFrames - 1))
                .map(share ->
                        scale == TimeScale.LOG ? Math.expm1(share * Math.log1p(length / 10)) * 10 : share * length)
                .mapToObj(offset -> firstRound + Math.round(offset))
                .distinct()
                .toList();
    }

    public void write(PageSize size, String heading, OutputStream out, Progress progress) throws IOException {
        Race lanes = new Race(run, race);
        Timeline timeline = lanes.first();
        List<Long> rounds = rounds();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        // Each frame is encoded in memory first, because the encoder hides why a write failed.
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(encoded)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < rounds.size(); frame++) {
                long round = rounds.get(frame);
                while (timeline.round() < round) {
                    progress.report((frame + (double) timeline.round() / round) / rounds.size());
                    lanes.step();
                }
                boolean last = frame == rounds.size() - 1;
                double pace = last ? 0 : (double) (rounds.get(frame + 1) - round) * FRAMES_PER_SECOND;
                BufferedImage image = figure(Snapshot.of(lanes, lens, new Focus(0, 0)), pace, heading)
                        .render(size);
                writer.writeToSequence(new IIOImage(image, null, timing(writer, image, frame == 0, last)), null);
                stream.flush();
                encoded.writeTo(out);
                encoded.reset();
            }
            writer.endWriteSequence();
            stream.flush();
            encoded.writeTo(out);
        } finally {
            writer.dispose();
        }
    }

    private Figure figure(Snapshot snapshot, double pace, String heading) {
        String round = "Round " + Words.number(snapshot.round());
        String title = heading.isBlank() ? RunFigure.title(run.setup(), round) : heading + ". " + round;
        Viewing viewing = new Viewing(TimeScale.AUTO, Optional.empty(), OptionalInt.empty(), -1, pace, false);
        return new Figure(
                title,
                RunFigure.notes(run, lastRound),
                new Screen(snapshot, viewing, View.OVERVIEW.places(snapshot, viewing, Picture.MAJORITY))::paint);
    }

    private static IIOMetadata timing(ImageWriter writer, BufferedImage image, boolean first, boolean last)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Integer.toString(last ? LAST_FRAME_HUNDREDTHS : 100 / FRAMES_PER_SECOND));
        root.appendChild(control);
        if (first) {
            IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
            extensions.appendChild(loop);
            root.appendChild(extensions);
        }
        metadata.mergeTree(METADATA, root);
        return metadata;
    }
}
