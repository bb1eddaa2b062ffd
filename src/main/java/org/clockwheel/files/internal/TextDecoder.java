package org.clockwheel.files.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockwheel.text.BadInputException;

/** Turns a typed file into text, however its editor encoded it. */
public final class TextDecoder {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final char REPLACEMENT = '\uFFFD';
    private static final Pattern LONG_RUN_OF_ACCENTS = Pattern.compile("(\\P{ASCII} ?){6}");

    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        String text =
                wideCharset(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        // Old DOS editors end a file with Ctrl-Z.
        return text.substring(start, text.endsWith("\u001a") ? text.length() - 1 : text.length());
    }

    /** A scenario or a rule starts with an ASCII character, so without a mark the zero bytes give the encoding away. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("fffe0000|..000000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.startsWith("0000")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (start.matches("(fffe|..00).*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("(feff|00).*") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    private static String narrow(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return western(bytes);
        }
    }

    /** Any bytes can be read as Windows-1252, so those that are plainly something else are refused and not garbled. */
    private static String western(byte[] bytes) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        Matcher foreign = LONG_RUN_OF_ACCENTS.matcher(text);
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        long damaged = asUtf8.chars().filter(letter -> letter == REPLACEMENT).count();
        long intact = asUtf8.chars().filter(letter -> letter > 127).count() - damaged;
        if (intact > damaged) {
            throw refusal(
                    asUtf8,
                    asUtf8.indexOf(REPLACEMENT),
                    "this letter is not UTF-8 like the rest; retype it, and save as UTF-8");
        }
        if (foreign.find()) {
            throw refusal(
                    text, foreign.start(), "this text is in an encoding that cannot be told; save the file as UTF-8");
        }
        return text;
    }

    private static BadInputException refusal(String text, int at, String problem) {
        int line = 1
                + (int) text.chars().limit(at).filter(letter -> letter == '\n').count();
        return new BadInputException("line " + line + ", column " + (at - text.lastIndexOf('\n', at)) + ": " + problem);
    }
}
