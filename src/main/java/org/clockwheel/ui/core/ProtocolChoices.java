package org.clockwheel.ui.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.text.BadInputException;

/**
 * The protocols that the window's lists offer: the catalogue, the library, the latest version of each of the user's
 * rules, and the rules that came inside a scenario or a sweep.
 */
public final class ProtocolChoices {
    /** The one last used comes first, and has its name to itself. */
    private final Deque<RuleDocument> documents = new ArrayDeque<>();

    private final List<Entry> embedded = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private List<Object> announced = List.of();

    public List<Entry> entries() {
        return Stream.of(Catalogue.entries(), RuleLibrary.entries(), files())
                .flatMap(List::stream)
                .toList();
    }

    /** As {@link #entries()}, with an earlier version that a form starts from. */
    public List<Entry> entriesWith(Entry entry) {
        List<Entry> listed = entries();
        return listed.contains(entry) ? listed : Lists.join(listed, List.of(entry));
    }

    private List<Entry> files() {
        return Stream.concat(
                        documents.stream()
                                .flatMap(each -> each.lastUsed().stream())
                                .map(RuleFile::entry),
                        embedded.stream().filter(entry -> ownerOf(entry).isEmpty()))
                .distinct()
                .toList();
    }

    /** Calls whenever the list changes, or the text of a rule in it. */
    public void onChange(Runnable action) {
        listeners.add(action);
    }

    public void removeListener(Runnable action) {
        listeners.remove(action);
    }

    /** Offers a rule that a run or a sweep holds. It never takes the place of another. */
    public void add(Entry entry) {
        boolean shipped = RuleFile.behind(entry).isEmpty()
                || (RuleLibrary.names().contains(entry.name())
                        && RuleLibrary.entries().contains(entry));
        if (!shipped && ownerOf(entry).isEmpty() && !embedded.contains(entry)) {
            embedded.add(entry);
            refresh();
        }
    }

    /** Offers a user's rule from now on. This version of it is being run or checked. */
    public void add(RuleDocument document, Entry version) {
        RuleFile.behind(version).ifPresent(document::remember);
        documents.remove(document);
        documents.addFirst(document);
        refresh();
    }

    /** Brings the list up to the documents' texts. One that has a mistake keeps its last sound version there. */
    public void refresh() {
        documents.forEach(ProtocolChoices::soundVersionOf);
        List<Object> state =
                List.of(files(), files().stream().map(this::labelOf).toList());
        if (!state.equals(announced)) {
            announced = state;
            List.copyOf(listeners).forEach(Runnable::run);
        }
    }

    private static Optional<RuleFile> soundVersionOf(RuleDocument document) {
        try {
            return Optional.of(document.current());
        } catch (BadInputException beingMended) {
            return Optional.empty();
        }
    }

    public Optional<RuleDocument> ownerOf(Entry entry) {
        return documents.stream().filter(each -> each.hadVersion(entry)).findFirst();
    }

    /** Whether the user has changed this rule since. */
    public boolean isOutdated(Entry entry) {
        return ownerOf(entry)
                .filter(owner -> !RuleLibrary.textOf(entry)
                        .equals(Optional.of(owner.text().get())))
                .isPresent();
    }

    /** The rule as the user has it now. It is refused if that has a mistake. */
    public Entry latest(Entry entry) {
        return ownerOf(entry).map(owner -> owner.current().entry()).orElse(entry);
    }

    /** What stands for this rule in {@link #entries()}. */
    public Entry listed(Entry entry) {
        return ownerOf(entry)
                .flatMap(RuleDocument::lastUsed)
                .map(RuleFile::entry)
                .orElse(entry);
    }

    /** A user's file goes by its name, since its copies all have one title. The name alone means the latest text. */
    public String labelOf(Entry entry) {
        int namesakes = files().stream()
                .filter(other -> other.name().equals(listed(entry).name()))
                .toList()
                .indexOf(listed(entry));
        return (RuleFile.isFileName(entry.name()) ? entry.name() : entry.card().title())
                + (namesakes > 0 ? " (" + (namesakes + 1) + ")" : "")
                + (isOutdated(entry) ? " (earlier version)" : "");
    }
}
