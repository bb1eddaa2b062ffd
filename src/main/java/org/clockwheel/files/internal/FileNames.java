package org.clockwheel.files.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Names for files that must not take the place of another. */
public final class FileNames {
    private FileNames() {}

    /** The file with {@code mark} before its extension, and a number too if that name is taken. */
    public static Path free(Path file, String mark) {
        String name = String.valueOf(file.getFileName());
        return free(file, mark, name.substring(stem(file).length()));
    }

    /** As {@link #free(Path, String)}, with another extension. */
    public static Path free(Path file, String mark, String extension) {
        Path free = file.resolveSibling(stem(file) + mark + extension);
        for (int copy = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); copy++) {
            free = file.resolveSibling(stem(file) + mark + "-" + copy + extension);
        }
        return free;
    }

    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Whether two names lead to one file, also through links or on a disk that ignores letter case. */
    public static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notBothThere) {
            return resolved(one).equals(resolved(other));
        }
    }

    /** Where a file really is, or would be. */
    public static Path resolved(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            Path folder = absolute.getParent();
            return Files.exists(absolute) || folder == null
                    ? absolute.toRealPath()
                    : folder.toRealPath().resolve(absolute.getFileName());
        } catch (IOException noSuchFolder) {
            return absolute.normalize();
        }
    }

    /** The refusal of a name that this system does not allow, or that its locale has no letters for. */
    public static BadInputException unspellable(InvalidPathException failure) {
        return new BadInputException(Words.quotedPath(failure.getInput())
                + " cannot be a file's name here; choose another, or use a UTF-8 locale");
    }
}
