package org.clockwheel.homework.submissions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.protocol.Lists;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Lists a folder or a zip, with the zips inside it. Everything is read into memory, and nothing is ever written. */
final class Download {
    private static final int MOST_ENTRIES = 200_000;
    private static final int MOST_ENTRIES_EACH = 20_000;
    private static final int DEEPEST = 32;
    private static final String TOO_DEEP = "It is more than " + DEEPEST + " folders deep.";
    private static final int LARGEST_INNER_ZIP = 50 << 20;
    private static final long MOST_UNPACKED_EACH = 200L << 20;
    private static final long MOST_HELD = 200L << 20;
    private static final long MOST_HELD_EACH = 20L << 20;
    private static final int DEEPEST_ZIP = 3;
    private static final int LARGEST_RULE = 4 * RuleFile.MOST_CHARACTERS + 1;
    private static final int LARGEST_ROSTER = 20 << 20;

    /** What a zip's list of files may take for each file, on average. */
    private static final int BYTES_PER_ENTRY = 160;

    /** One student's zip is too much, which costs nobody else a row. */
    private static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1L;

        TooLarge(String message) {
            super(message);
        }
    }

    @FunctionalInterface
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final Path root;
    private final ZipNames names;
    private final List<Item> items = new ArrayList<>();
    private int entries;

    /** The text that has been read, and the part of it that is kept. */
    private long held;

    private long kept;

    private long heldOfOne;
    private long unpackedOfOne;
    private int entriesOfOne;

    private Download(Path root, ZipNames names) {
        this.root = root;
        this.names = names;
    }

    static List<Item> itemsIn(Path folderOrZip, ZipNames names) {
        Download download = new Download(folderOrZip, names);
        try {
            if (Files.isDirectory(folderOrZip)) {
                download.readFolder(folderOrZip, List.of());
            } else {
                download.readOuterZip();
            }
        } catch (MeteredChannel.OverLimit tooMany) {
            throw download.refusal(Words.count(MOST_ENTRIES, "file") + ", or very long names");
        } catch (FileSystemException e) {
            throw new BadInputException(
                    "cannot read " + folderOrZip + ": " + WriteFailedException.reason(e) + "; check its name");
        } catch (IOException damaged) {
            throw new BadInputException(folderOrZip + " is damaged, or is no zip; download it again");
        }
        if (download.isShortOfMemory()) {
            throw new BadInputException(folderOrZip + " has " + (download.held >> 20)
                    + " MB of text, and Java has too little memory for that; mark it in parts, or give a larger -Xmx");
        }
        return download.items;
    }

    /** From then on text is only counted, so that a download that is past the limit anyway is told so. */
    private boolean isShortOfMemory() {
        return kept > Runtime.getRuntime().maxMemory() / 4;
    }

    private BadInputException refusal(String limit) {
        return new BadInputException(root + " has more than " + limit + "; mark it in parts");
    }

    private void count() {
        if (++entries > MOST_ENTRIES || held > MOST_HELD) {
            throw refusal(held > MOST_HELD ? (MOST_HELD >> 20) + " MB of text" : Words.count(MOST_ENTRIES, "file"));
        }
    }

    /** Paths and not names, since a name that the locale cannot spell leads nowhere. */
    private void readFolder(Path folder, List<String> above) throws IOException {
        List<Path> children;
        try (Stream<Path> listed = Files.list(folder)) {
            children = listed.limit(MOST_ENTRIES + 1L).toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        for (Path child : children) {
            count();
            List<String> path = Lists.join(above, List.of(String.valueOf(child.getFileName())));
            try {
                readChild(child, path);
            } catch (IOException e) {
                items.add(Item.unreadable(path, whyUnreadable(e)));
            }
        }
    }

    private static String whyUnreadable(IOException e) {
        return "It cannot be read: " + WriteFailedException.reason(e) + ".";
    }

    private void readChild(Path child, List<String> path) throws IOException {
        if (Item.isNeverHomework(path.get(path.size() - 1)) || Files.exists(child.resolve("pyvenv.cfg"))) {
            return;
        }
        // A student's link could lead to another's work, or to the teacher's own files.
        if (Files.isSymbolicLink(child)
                && path.size() > 1
                && !child.toRealPath().startsWith(child.resolveSibling("").toRealPath())) {
            items.add(Item.unreadable(path, "It is a link out of its folder, and is not followed."));
        } else if (Files.isDirectory(child) && path.size() >= DEEPEST) {
            items.add(Item.unreadable(path, TOO_DEEP));
        } else if (Files.isDirectory(child) && (path.size() == 1 || !Files.isSymbolicLink(child))) {
            items.add(Item.folder(path));
            readFolder(child, path);
        } else if (Files.isRegularFile(child)) {
            readFile(path, () -> Files.newInputStream(child), 0);
        } else if (Files.isDirectory(child) || !Item.mayBeRule(path.get(path.size() - 1))) {
            items.add(Item.unread(path));
        } else {
            items.add(Item.unreadable(path, "It is not an ordinary file."));
        }
    }

    private void readOuterZip() throws IOException {
        if (Files.exists(root) && !Files.isRegularFile(root)) {
            throw new ZipException("not an ordinary file");
        }
        try (SeekableByteChannel file = Files.newByteChannel(root)) {
            readZip(file, List.of(), 0);
        }
    }

    private void readZip(SeekableByteChannel bytes, List<String> path, int zipsAbove) throws IOException {
        MeteredChannel channel =
                new MeteredChannel(bytes, (long) BYTES_PER_ENTRY * (zipsAbove == 0 ? MOST_ENTRIES : MOST_ENTRIES_EACH));
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            channel.liftLimit();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                count();
                if (zipsAbove > 0 && (++entriesOfOne > MOST_ENTRIES_EACH || heldOfOne > MOST_HELD_EACH)) {
                    throw tooManyFiles();
                }
                readEntry(path, entry, () -> zip.getInputStream(entry), zipsAbove);
            }
        }
    }

    private static TooLarge tooManyFiles() {
        return new TooLarge("has more than " + Words.count(MOST_ENTRIES_EACH, "file") + ", or " + (MOST_HELD_EACH >> 20)
                + " MB of text");
    }

    private void readEntry(List<String> above, ZipArchiveEntry entry, Opener opener, int zipsAbove) throws TooLarge {
        List<String> inside = names.pathOf(entry);
        List<String> path = new ArrayList<>(above);
        for (String name : inside) {
            if (Item.isNeverHomework(name)) {
                return;
            }
            path.add(name);
            if (path.size() > DEEPEST) {
                items.add(Item.unreadable(List.copyOf(path), TOO_DEEP));
                return;
            }
            // Many zips do not list their folders.
            if (path.size() < above.size() + inside.size() || entry.isDirectory()) {
                items.add(Item.folder(List.copyOf(path)));
            }
        }
        if (!inside.isEmpty() && !entry.isDirectory()) {
            readFile(List.copyOf(path), opener, zipsAbove);
        }
    }

    private void readFile(List<String> path, Opener opener, int zipsAbove) throws TooLarge {
        String name = path.get(path.size() - 1);
        boolean isZip = Item.extensionOf(name).equals("zip");
        if (!isZip && !Item.mayBeRule(name)) {
            items.add(Item.unread(path));
            return;
        }
        int before = items.size();
        long heldBefore = held;
        if (zipsAbove == 0) {
            heldOfOne = 0;
            unpackedOfOne = 0;
            entriesOfOne = 0;
        }
        try (InputStream in = opener.open()) {
            byte[] bytes = in.readNBytes(
                    isZip ? LARGEST_INNER_ZIP + 1 : name.equals(Item.ROSTER) ? LARGEST_ROSTER : LARGEST_RULE);
            if (isZip) {
                readInnerZip(path, bytes, zipsAbove);
            } else {
                keep(path, bytes);
            }
        } catch (TooLarge tooLarge) {
            if (zipsAbove > 0) {
                throw tooLarge;
            }
            items.subList(before, items.size()).clear();
            held = heldBefore;
            items.add(Item.unreadable(path, "This zip " + tooLarge.getMessage() + ". Ask for the rule file alone."));
        } catch (IOException e) {
            items.add(Item.unreadable(
                    path,
                    e instanceof FileSystemException ? whyUnreadable(e) : "It is damaged, or locked with a password."));
        }
    }

    private void readInnerZip(List<String> path, byte[] bytes, int zipsAbove) throws IOException {
        if (bytes.length > LARGEST_INNER_ZIP || zipsAbove >= DEEPEST_ZIP) {
            throw new TooLarge(
                    zipsAbove >= DEEPEST_ZIP
                            ? "holds zips more than " + DEEPEST_ZIP + " deep"
                            : "is larger than " + (LARGEST_INNER_ZIP >> 20) + " MB");
        }
        unpackedOfOne += bytes.length;
        if (unpackedOfOne > MOST_UNPACKED_EACH) {
            throw new TooLarge("unpacks to more than " + (MOST_UNPACKED_EACH >> 20) + " MB");
        }
        int before = items.size();
        items.add(Item.folder(path));
        try {
            readZip(new SeekableInMemoryByteChannel(bytes), path, zipsAbove + 1);
        } catch (MeteredChannel.OverLimit tooMany) {
            throw tooManyFiles();
        } catch (IOException damaged) {
            items.subList(before, items.size()).clear();
            throw damaged;
        }
    }

    private void keep(List<String> path, byte[] bytes) {
        held += bytes.length;
        heldOfOne += bytes.length;
        if (!isShortOfMemory()) {
            Item item = Item.of(path, bytes);
            kept += item.text().map(String::length).orElse(0);
            items.add(item);
        }
    }
}
