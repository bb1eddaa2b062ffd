package org.clockwheel.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.SweepTable;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.Trial;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.files.internal.FileNames;

/**
 * Where a sweep's rows go as they come. A file is named as partial until it is complete, so that whatever stops the
 * sweep leaves the finished trials, and leaves any older file of the real name alone.
 */
final class TrialFile implements AutoCloseable {
    private final String name;
    private final OutputStream out;
    private final SweepTable table;
    private final Optional<Path> partial;
    private final boolean wanted;
    private long rows;

    private TrialFile(String name, OutputStream out, SweepTable table, Optional<Path> partial, boolean wanted) {
        this.name = name;
        this.out = out;
        this.table = table;
        this.partial = partial;
        this.wanted = wanted;
    }

    /** @param wanted whether the named file is to hold the rows; if not, they are only kept beside it until it is written */
    static TrialFile open(String name, boolean wanted, Sweep sweep, CsvStyle style, Terminal terminal) {
        try {
            Optional<Path> partial = Terminal.isStream(name)
                    ? Optional.empty()
                    : Optional.of(FileNames.free(FileNames.resolved(Terminal.path(name)), ".partial", ".csv"));
            OutputStream out = Terminal.isStandardOutput(name)
                    ? terminal.standardOutput()
                    : new FileOutputStream(
                            partial.orElseGet(() -> Terminal.path(name)).toFile());
            SweepTable table = new SweepTable(out, sweep, style);
            table.flush();
            return new TrialFile(name, out, table, partial, wanted);
        } catch (IOException e) {
            throw Terminal.failure(name, e);
        }
    }

    void add(Point point, Trial trial) {
        try {
            table.add(point, trial);
            table.flush();
            rows++;
        } catch (IOException e) {
            throw Terminal.failure(name, e);
        }
    }

    /** Has the rows so far reach the disk, so that they outlast a power cut. A refusal only counts at the end. */
    void syncMeanwhile() {
        try {
            sync();
        } catch (WriteFailedException refused) {
            System.getLogger(TrialFile.class.getName()).log(System.Logger.Level.DEBUG, "not synced", refused);
        }
    }

    private void sync() {
        try {
            if (partial.isPresent() && out instanceof FileOutputStream file) {
                file.getFD().sync();
            }
        } catch (IOException e) {
            throw Terminal.failure(name, e);
        }
    }

    /** The file that holds the finished trials under a provisional name, while there is one. */
    Optional<Path> partial() {
        return partial.filter(Files::exists);
    }

    /** Gives the file its real name, or removes it if it was only a safeguard. */
    void finish() {
        sync();
        close();
        try {
            if (partial.isPresent() && wanted) {
                SafeFile.promote(partial.get(), FileNames.resolved(Terminal.path(name)));
            } else if (partial.isPresent()) {
                Files.delete(partial.get());
            }
        } catch (IOException e) {
            throw Terminal.failure(name, e);
        }
    }

    @Override
    public void close() {
        try {
            if (!Terminal.isStandardOutput(name)) {
                out.close();
            }
            if (rows == 0 && partial.isPresent()) {
                Files.deleteIfExists(partial.get());
            }
        } catch (IOException e) {
            throw Terminal.failure(name, e);
        }
    }
}
