package org.clockwheel.homework.submissions;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Turns the names in a zip into paths. A zip need not say how they are encoded. */
final class ZipNames {
    /** The zip format's own default. It gives each byte a letter of its own, so that different names stay different. */
    private static final Charset UNKNOWN = Charset.forName("IBM437");

    private final Charset encoding;
    private boolean guessed;

    ZipNames(Optional<Charset> named) {
        encoding = named.orElse(StandardCharsets.UTF_8);
    }

    /** Whether some name could not be decoded. */
    boolean guessed() {
        return guessed;
    }

    List<String> pathOf(ZipArchiveEntry entry) {
        byte[] raw = entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                ? unicode.getUnicodeName()
                : entry.getRawName();
        boolean declared = entry.getGeneralPurposeBit().usesUTF8ForNames()
                || entry.getExtraField(UnicodePathExtraField.UPATH_ID) != null;
        try {
            return split(
                    (declared ? StandardCharsets.UTF_8 : encoding)
                            .newDecoder()
                            .decode(ByteBuffer.wrap(raw))
                            .toString(),
                    "[/\\\\]");
        } catch (CharacterCodingException unknown) {
            guessed = true;
            // In East Asian encodings, the second byte of a letter may be that of a backslash.
            return split(new String(raw, UNKNOWN), "/|(?<!\\P{ASCII})\\\\");
        }
    }

    private static List<String> split(String name, String separator) {
        return Stream.of(name.split(separator))
                .filter(part -> !part.matches("\\.{0,2}"))
                .toList();
    }
}
