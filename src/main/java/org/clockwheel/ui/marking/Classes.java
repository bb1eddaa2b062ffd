package org.clockwheel.ui.marking;

import java.nio.file.Path;
import java.util.Optional;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.submissions.Submission;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.rules.Rules;

/** Opens a download to mark it, and keeps its marks while the teacher looks at one student's rule. */
public final class Classes {
    private final WindowContext context;
    private final Rules rules;
    private Optional<Marking> marking = Optional.empty();
    private Optional<MarkingSheet> sheet = Optional.empty();

    public Classes(WindowContext context, Documents documents, Rules rules) {
        this.context = context;
        this.rules = rules;
        context.commands()
                .bind(Command.MARK_CLASS, () -> sheet.ifPresentOrElse(open -> open.show(this::choose), this::choose));
        documents.opener().onDownload(this::open);
    }

    private void choose() {
        context.picker().toOpen("A class's download", ".zip").ifPresent(this::open);
    }

    /** It is held to the assignment of the last class, or else to the one that is open in the editor. */
    private void open(Path download) {
        Marking next = new Marking(download);
        next.assignment = marking.flatMap(last -> last.assignment).or(rules::openAssignment);
        close();
        marking = Optional.of(next);
        sheet = Optional.of(new MarkingSheet(context, next, this::showRule));
        sheet.get().show(this::choose);
        next.startAfresh();
    }

    private void showRule(Grade grade) {
        context.sheets().closeAll();
        Submission work = grade.best().submission();
        rules.review(RuleFile.nameIn(work.name()), work.text().orElseThrow(), grade.assignment());
    }

    public void close() {
        marking.ifPresent(Marking::stop);
    }
}
