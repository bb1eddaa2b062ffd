package org.clockwheel.scenario;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Turns a typed file into text, however its editor encoded it. */
final class TextDecoder {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        String text =
                wideCharset(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        // Old DOS editors end a file with Ctrl-Z.
        return text.substring(start, text.endsWith("\u001a") ? text.length() - 1 : text.length());
    }

    /** JSON starts with an ASCII character, so without a mark the zero bytes give the encoding away. */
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
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
