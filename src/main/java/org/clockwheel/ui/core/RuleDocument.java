package org.clockwheel.ui.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleFile;

/**
 * One of the user's rule files, and the only owner of its text. Runs, sweeps and lists hold versions of it, and ask
 * {@link ProtocolChoices} whether theirs is still the latest.
 */
public final class RuleDocument {
    private final StringProperty name;
    private final StringProperty text;
    private final List<RuleFile> versions = new ArrayList<>();

    public RuleDocument(String name, String text) {
        this.name = new SimpleStringProperty(name);
        this.text = new SimpleStringProperty(text);
    }

    public StringProperty name() {
        return name;
    }

    public StringProperty text() {
        return text;
    }

    /** Refuses a text that has a mistake in its outline. */
    RuleFile current() {
        RuleFile version = RuleFile.of(name.get(), text.get());
        remember(version);
        return version;
    }

    /** The version that was last handed out, if any was. */
    public Optional<RuleFile> lastUsed() {
        return versions.isEmpty() ? Optional.empty() : Optional.of(versions.get(versions.size() - 1));
    }

    void remember(RuleFile version) {
        versions.remove(version);
        versions.add(version);
    }

    public boolean hadVersion(Entry entry) {
        return RuleFile.behind(entry).filter(versions::contains).isPresent();
    }
}
