package org.clockwheel.rulefile.syntax;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.clockwheel.text.BadInputException;

/** Something wrong at one line of a rule file. Its message gives the cause and the fix, and lacks the file's name. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;

    public Mistake(int line, String problem) {
        this("", line, problem);
    }

    private Mistake(String file, int line, String problem) {
        super(problem, null, false, false);
        this.file = file;
        this.line = line;
    }

    public static Mistake at(ParserRuleContext place, String problem) {
        return new Mistake(place.getStart().getLine(), problem);
    }

    /** As users see it. */
    public BadInputException in(String file) {
        BadInputException refusal = new BadInputException(file + ", line " + line + ": " + getMessage());
        refusal.initCause(new Mistake(file, line, Objects.toString(getMessage())));
        return refusal;
    }

    /** The mistake that a refusal reports, if it is one in this file. */
    public static Optional<Mistake> behind(BadInputException refusal, String file) {
        return Stream.<Throwable>iterate(refusal, Objects::nonNull, Throwable::getCause)
                .filter(Mistake.class::isInstance)
                .map(Mistake.class::cast)
                .filter(mistake -> mistake.file.equals(file))
                .findFirst();
    }

    /** An empty string until it has been reported {@link #in} a file. */
    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public Mistake adding(String words) {
        return new Mistake(line, getMessage() + words);
    }
}
