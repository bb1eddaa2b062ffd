package org.clockwheel.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Files that ship inside the program. */
public final class Resources {
    private Resources() {}

    public static URL url(String path) {
        return Objects.requireNonNull(Resources.class.getResource("/" + path), path + " is missing from the program");
    }

    public static byte[] bytes(String path) {
        try (InputStream in = url(path).openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }
}
