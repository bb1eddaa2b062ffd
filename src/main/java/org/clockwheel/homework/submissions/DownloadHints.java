package org.clockwheel.homework.submissions;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * What a teacher can say about a download.
 *
 * @param file the name of the one file of each student that counts
 * @param starter the text that students began with
 * @param names the encoding of a zip's names, where the zip does not say
 * @param depth how many folders lie round each student's own
 */
public record DownloadHints(
        Optional<String> file, Optional<String> starter, Optional<Charset> names, OptionalInt depth) {
    public static final DownloadHints USUAL =
            new DownloadHints(Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty());

    public static Charset encodingNamed(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    Words.quoted(name) + " is no encoding; give one such as Shift_JIS, GBK, IBM866 or IBM850");
        }
    }
}
