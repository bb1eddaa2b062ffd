package org.clockwheel.story;

import java.awt.Image;
import java.awt.Shape;
import java.awt.image.ImageObserver;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;

/** A surface that draws nothing, and keeps what is written on it. */
final class WrittenWords extends SVGGraphics2D {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}’'-]*\\p{L}");

    private final List<String> texts = new ArrayList<>();

    WrittenWords() {
        super(emptyDocument());
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Those of two letters or more. */
    List<String> words() {
        return texts.stream()
                .flatMap(text -> WORD.matcher(text).results())
                .map(found -> found.group())
                .toList();
    }

    String text() {
        return String.join("\n", texts);
    }

    @Override
    public void drawString(String text, float x, float y) {
        texts.add(text);
    }

    @Override
    public void drawString(AttributedCharacterIterator letters, float x, float y) {
        StringBuilder text = new StringBuilder();
        for (char letter = letters.first(); letter != AttributedCharacterIterator.DONE; letter = letters.next()) {
            text.append(letter);
        }
        texts.add(text.toString());
    }

    @Override
    public void fill(Shape shape) {}

    @Override
    public void draw(Shape shape) {}

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        return true;
    }
}
