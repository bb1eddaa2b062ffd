package org.clockwheel.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private final List<Long> pauses = new ArrayList<>();

    @Test
    void aFileThatIsBusyForAWhileIsReplacedInTheEnd() throws IOException {
        Retries.whileRefused(
                () -> {
                    if (pauses.size() < 3) {
                        throw new AccessDeniedException("busy");
                    }
                },
                pauses::add);
        assertThat(pauses).hasSize(3).isSorted();
    }

    @Test
    void aRefusalThatLastsIsPassedOn() {
        assertThatThrownBy(() -> Retries.whileRefused(
                        () -> {
                            throw new AccessDeniedException("busy");
                        },
                        pauses::add))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(pauses).hasSize(Retries.MOST_PAUSES);
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        assertThatThrownBy(() -> Retries.whileRefused(
                        () -> {
                            throw new NoSuchFileException("gone");
                        },
                        pauses::add))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(pauses).isEmpty();
    }
}
