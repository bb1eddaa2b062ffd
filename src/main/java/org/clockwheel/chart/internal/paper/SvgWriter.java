package org.clockwheel.chart.internal.paper;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** Writes a figure as SVG, with shapes as paths and words as text. */
public final class SvgWriter {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    private static final String FONTS = "Inter, 'Segoe UI', Helvetica, Arial, sans-serif";

    private SvgWriter() {}

    public static void write(Artwork artwork, OutputStream out) throws IOException {
        out.write(textOf(artwork, 3).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes each coordinate with so many decimal places. */
    public static String textOf(Artwork artwork, int places) throws IOException {
        Document document = newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(places);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false) {
            /** The viewer chooses fonts for other scripts itself, and needs the line whole to order and join its letters. */
            @Override
            public void drawString(AttributedCharacterIterator text, float x, float y) {
                StringBuilder line = new StringBuilder();
                for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
                    line.append(letter);
                }
                drawString(line.toString(), x, y);
            }
        };
        Paper size = artwork.paper();
        Rectangle2D sheet = size.sheet();
        artwork.painter().accept(graphics);

        Element root = graphics.getRoot();
        root.setAttribute("viewBox", String.format(Locale.ROOT, "0 0 %.2f %.2f", sheet.getWidth(), sheet.getHeight()));
        root.setAttribute("width", String.format(Locale.ROOT, "%.2fpt", sheet.getWidth() * size.pointsPerUnit()));
        root.setAttribute("height", String.format(Locale.ROOT, "%.2fpt", sheet.getHeight() * size.pointsPerUnit()));
        // The viewer's machine may lack the program's typeface.
        root.setAttribute("font-family", FONTS);
        NodeList elements = root.getElementsByTagName("*");
        for (int index = 0, count = elements.getLength(); index < count; index++) {
            Element element = (Element) elements.item(index);
            if (element.hasAttribute("font-family")) {
                element.setAttribute("font-family", FONTS);
            }
        }
        Map<String, String> about = new TreeMap<>(Map.of("desc", artwork.description(), "title", artwork.title()));
        about.values().removeIf(String::isEmpty);
        about.forEach((tag, words) -> {
            Element element = document.createElementNS(NAMESPACE, tag);
            element.setTextContent(words);
            root.insertBefore(element, root.getFirstChild());
        });
        prefixIds(
                elements,
                "f"
                        + UUID.nameUUIDFromBytes(streamed(graphics, root).getBytes(StandardCharsets.UTF_8))
                                .toString()
                                .substring(0, 8)
                        + "-");
        return streamed(graphics, root);
    }

    private static String streamed(SVGGraphics2D graphics, Element root) throws IOException {
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, false);
        // The old document type only makes strict readers reach for the network.
        return text.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "");
    }

    /** Two figures in one document would otherwise clip each other. */
    private static void prefixIds(NodeList elements, String prefix) {
        for (int index = 0, count = elements.getLength(); index < count; index++) {
            NamedNodeMap attributes = elements.item(index).getAttributes();
            for (int place = 0; place < attributes.getLength(); place++) {
                Attr attribute = (Attr) attributes.item(place);
                attribute.setValue(
                        attribute.getName().equals("id")
                                ? prefix + attribute.getValue()
                                : attribute.getValue().replace("url(#", "url(#" + prefix));
            }
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java platform can build an XML document", e);
        }
    }
}
