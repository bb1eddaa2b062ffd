package org.clockwheel.ui.core;

import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;

/** The protocols that the window's lists offer: the catalogue, the library, and each rule file that has been opened. */
public final class ProtocolChoices {
    private final ObservableList<Entry> entries =
            FXCollections.observableArrayList(Lists.join(Catalogue.entries(), RuleLibrary.entries()));

    public ObservableList<Entry> entries() {
        return FXCollections.unmodifiableObservableList(entries);
    }

    /** Calls whenever the list changes. */
    public void onChange(Runnable action) {
        entries.addListener((InvalidationListener) changed -> action.run());
    }

    /** Offers a rule file too, in place of any earlier version of it. */
    public void add(Entry entry) {
        if (!entries.contains(entry)) {
            int earlier = entries.stream().map(Entry::name).toList().lastIndexOf(entry.name());
            boolean shipped =
                    earlier < Catalogue.entries().size() + RuleLibrary.entries().size();
            if (earlier >= 0
                    && (!shipped || RuleFile.behind(entries.get(earlier)).equals(RuleFile.behind(entry)))) {
                entries.set(earlier, entry);
            } else {
                entries.add(entry);
            }
        }
    }

    /** A user's file goes by its name, since its copies all have one title. */
    public static String labelOf(Entry entry) {
        return RuleFile.isFileName(entry.name()) ? entry.name() : entry.card().title();
    }
}
