package org.clockwheel.rulefile.syntax;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.clockwheel.text.BadInputException;

/** Something wrong at one line of a rule file. Its message gives the cause and the fix, and lacks the file's name. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    public Mistake(int line, String problem) {
        super(problem, null, false, false);
        this.line = line;
    }

    public static Mistake at(ParserRuleContext place, String problem) {
        return new Mistake(place.getStart().getLine(), problem);
    }

    /** As users see it. */
    public BadInputException in(String file) {
        return new BadInputException(file + ", line " + line + ": " + getMessage());
    }

    /** The line that such a message is about, if it is one about this file. */
    public static OptionalInt lineOf(BadInputException refusal, String file) {
        Matcher start =
                Pattern.compile(Pattern.quote(file) + ", line (\\d{1,9})").matcher(refusal.problem());
        return start.lookingAt() ? OptionalInt.of(Integer.parseInt(start.group(1))) : OptionalInt.empty();
    }

    public Mistake adding(String words) {
        return new Mistake(line, getMessage() + words);
    }
}
