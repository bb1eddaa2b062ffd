package org.clockwheel.simulation.live;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.clockwheel.simulation.Run;
import org.clockwheel.text.BadInputException;

/** The one thread that owns a run. Commands go in by a queue and apply between rounds; snapshots come out. */
public final class Simulator implements AutoCloseable {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long FRAME = SECOND / 62;
    /** A seek this short is finished before anything is shown, so that it looks like a jump. */
    private static final long JUMP = SECOND / 12;

    /** The same, while no command is waiting. Showing the way would only make a step back in a large run slower. */
    private static final long UNHURRIED_JUMP = SECOND / 4;
    /** Rounds that are overdue by more than this are not made up for. */
    private static final long LONGEST_BACKLOG = SECOND / 20;

    /** A flood of commands may hold a picture back for this long. */
    private static final long LONGEST_SILENCE = SECOND / 4;

    /** Receives the thread's news, on that thread. */
    public interface Listener {
        void published(Snapshot snapshot);

        /** A command was refused or something broke. In the second case the run has been paused. */
        void failed(Throwable cause);
    }

    private final BlockingQueue<Consumer<Player>> commands = new LinkedBlockingQueue<>();
    private final AtomicLong commandsSent = new AtomicLong();
    private final Player player;
    private final Snapshot first;
    private final Listener listener;
    private final Thread thread = new Thread(this::loop, "simulation");

    private long commandsDone;
    private boolean changed;
    private boolean unanswered;
    private long lastAdvance;
    private long nextSnapshot = System.nanoTime();

    public Simulator(Run run, Listener listener) {
        player = new Player(run);
        first = player.snapshot(0);
        this.listener = listener;
        thread.setDaemon(true);
        thread.start();
    }

    /** The run as it was before any command. */
    public Snapshot firstSnapshot() {
        return first;
    }

    public void send(Consumer<Player> command) {
        commandsSent.incrementAndGet();
        commands.add(command);
    }

    /** How many commands have been sent. A snapshot tells how many of them it reflects. */
    public long commandsSent() {
        return commandsSent.get();
    }

    /** Whether a snapshot reflects every command sent so far. */
    public boolean isCurrent(Snapshot snapshot) {
        return snapshot.playback().commandsDone() == commandsSent.get();
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void loop() {
        while (true) {
            try {
                turn();
            } catch (InterruptedException closed) {
                return;
            } catch (BadInputException refused) {
                listener.failed(refused);
            } catch (RuntimeException | Error broken) {
                player.abandon();
                listener.failed(broken);
            }
        }
    }

    private void turn() throws InterruptedException {
        long now = System.nanoTime();
        // A command is answered before another round is begun, and one that is waiting goes before a routine picture.
        boolean due =
                commands.isEmpty() ? unanswered || now - nextSnapshot >= 0 : now - nextSnapshot >= LONGEST_SILENCE;
        if (changed && due) {
            publish(now);
        }
        long interval = player.moving() ? (long) (SECOND / player.advancesPerSecond()) : 0;
        long untilAdvance = player.moving() ? lastAdvance + interval - now : Long.MAX_VALUE;
        long wait = Math.min(untilAdvance, changed ? nextSnapshot - now : Long.MAX_VALUE);
        Consumer<Player> command = commands.poll(Math.max(0, wait), TimeUnit.NANOSECONDS);
        if (command != null) {
            obey(command);
        } else if (untilAdvance <= 0) {
            lastAdvance = Math.max(lastAdvance + interval, now - Math.min(LONGEST_BACKLOG, interval * 1000));
            changed = true;
            player.advance();
        }
    }

    private void obey(Consumer<Player> command) {
        boolean wasMoving = player.moving();
        commandsDone++;
        unanswered = true;
        changed = true;
        command.accept(player);
        long start = System.nanoTime();
        while (player.isBehind() && System.nanoTime() - start < (commands.isEmpty() ? UNHURRIED_JUMP : JUMP)) {
            player.advance();
        }
        if (!wasMoving) {
            // Play answers with a round at once, however slow the pace.
            lastAdvance = System.nanoTime() - (long) (SECOND / player.advancesPerSecond());
        }
    }

    private void publish(long now) {
        changed = false;
        unanswered = false;
        listener.published(player.snapshot(commandsDone));
        // With very many agents a snapshot is costly, and must leave time for the rounds.
        nextSnapshot = now + Math.max(FRAME, 2 * (System.nanoTime() - now));
    }
}
