package org.clockwheel.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** A file could not be written, for a reason that is no mistake of the user's. Any old file is still whole. */
public final class WriteFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WriteFailedException(String what, IOException cause) {
        super("cannot write " + what + ": " + reason(cause), cause);
    }

    WriteFailedException(String what, IOException cause, Path keptAs) {
        super(
                "cannot write " + what + ": " + reason(cause) + " (is it open in another program?); the results are in "
                        + keptAs,
                cause);
    }

    /** Why a file operation failed, without the name of a temporary file that the user never chose. */
    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
    }
}
