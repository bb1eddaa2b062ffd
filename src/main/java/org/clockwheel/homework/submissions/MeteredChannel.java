package org.clockwheel.homework.submissions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Stops a zip's list of files at a limit, since the zip library keeps all of that list in memory. */
final class MeteredChannel implements SeekableByteChannel {
    /** More was asked for than the limit allows. */
    static final class OverLimit extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final SeekableByteChannel whole;
    private long left;

    MeteredChannel(SeekableByteChannel whole, long limit) {
        this.whole = whole;
        left = limit;
    }

    void liftLimit() {
        left = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        int count = whole.read(into);
        left -= Math.max(0, count);
        if (left < 0) {
            throw new OverLimit();
        }
        return count;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public long position() throws IOException {
        return whole.position();
    }

    @Override
    public SeekableByteChannel position(long place) throws IOException {
        whole.position(place);
        return this;
    }

    @Override
    public long size() throws IOException {
        return whole.size();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return whole.isOpen();
    }

    @Override
    public void close() throws IOException {
        whole.close();
    }
}
