package org.clockwheel.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Standard output and standard error, in UTF-8, and the files that a command names. */
final class Terminal {
    private static final long SECONDS_BETWEEN_REPORTS = 2;

    private final OutputStream out;
    private final PrintWriter err;
    private long lastReport = System.nanoTime();

    Terminal(OutputStream out, OutputStream err) {
        this.out = out;
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    static boolean isStandardOutput(String file) {
        return file.equals("-");
    }

    static Path path(String name) {
        try {
            if (name.isEmpty()) {
                throw new BadInputException("a file's name is empty; give one");
            }
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    Words.quoted(name) + " cannot be a file's name here; choose another, or use a UTF-8 locale");
        }
    }

    /** Checks the files that these flags name, and tells whether one of them takes standard output. */
    static boolean checkOutputs(Arguments arguments, String... keys) {
        Map<Object, String> taken = new HashMap<>();
        if (arguments.has("json")) {
            taken.put("-", "json");
        }
        boolean piped = false;
        for (String key : keys) {
            for (String file : arguments.text(key).stream().toList()) {
                piped |= isStandardOutput(file);
                String earlier = taken.put(
                        isStandardOutput(file) ? file : BadInputException.about(key, () -> writable(file)), key);
                if (earlier != null) {
                    throw new BadInputException(
                            key, "--" + earlier + " writes to the same place; give each its own file");
                }
            }
        }
        return piped;
    }

    private static Path writable(String file) {
        SafeFile.check(path(file));
        return path(file).toAbsolutePath().normalize();
    }

    void print(String lines) {
        write("-", stream -> stream.write((lines + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** A command's own words go to standard error when a file has taken standard output. */
    void report(String lines, boolean outputIsTaken) {
        if (outputIsTaken) {
            note(lines);
        } else {
            print(lines);
        }
    }

    void note(String line) {
        err.println(line);
    }

    /** Reports progress, but only of work that takes a while, and not often. */
    void progress(Supplier<String> line) {
        if (System.nanoTime() - lastReport > TimeUnit.SECONDS.toNanos(SECONDS_BETWEEN_REPORTS)) {
            lastReport = System.nanoTime();
            note(line.get());
        }
    }

    void write(String file, SafeFile.Content content) {
        if (!isStandardOutput(file)) {
            SafeFile.write(path(file), content);
            return;
        }
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new WriteFailedException("to standard output", e);
        }
    }
}
