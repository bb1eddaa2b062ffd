package org.clockwheel.chart.internal.paper;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a figure as a PNG that knows its resolution, so that it lands on a slide at the intended size. */
public final class PngWriter {
    private static final String METADATA = "javax_imageio_png_1.0";
    private static final double METRES_PER_INCH = 0.0254;

    private PngWriter() {}

    public static void write(Artwork artwork, OutputStream out) throws IOException {
        BufferedImage image = artwork.render(artwork.paper().pixelsPerUnit());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String pixelsPerMetre = Long.toString(Math.round(artwork.paper().dotsPerInch() / METRES_PER_INCH));
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        resolution.setAttribute("pixelsPerUnitXAxis", pixelsPerMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", pixelsPerMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(resolution);
        IIOMetadataNode texts = new IIOMetadataNode("iTXt");
        texts.appendChild(text("Title", artwork.title()));
        texts.appendChild(text("Description", artwork.description()));
        root.appendChild(texts);
        metadata.mergeTree(METADATA, root);
        // Encoded in memory first, because the encoder hides why a write failed.
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(encoded)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        encoded.writeTo(out);
    }

    private static IIOMetadataNode text(String keyword, String text) {
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        Map.of(
                        "keyword",
                        keyword,
                        "compressionFlag",
                        "FALSE",
                        "compressionMethod",
                        "0",
                        "languageTag",
                        "",
                        "translatedKeyword",
                        "",
                        "text",
                        text)
                .forEach(entry::setAttribute);
        return entry;
    }
}
