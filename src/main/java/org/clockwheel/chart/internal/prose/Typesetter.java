package org.clockwheel.chart.internal.prose;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.clockwheel.chart.internal.ShapeCatcher;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets TeX as outlines, which every canvas and file can take. The library is only loaded for the first formula. */
final class Typesetter {
    /** TeX's letters are smaller and thinner than those round them. */
    private static final double ENLARGED = 1.2;

    private static final float THICKENED = 0.022f;

    private static final int LONGEST = 1000;
    private static final int MOST_REMEMBERED = 512;
    private static final double LARGEST = 200;
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z@]+|.)");

    /** These read files, or change how every later formula is set. */
    private static final Pattern BARRED = Pattern.compile(
            "(?i)includegraphics|jlm.*|(re)?new(command|environment)|Declare.*|magnification|makeat.*|definecolor|.*@.*");

    /** Numbers of thousands of rows, columns or repeats would take the memory. */
    private static final Pattern HUGE = Pattern.compile(
            "\\\\(multicolumn|hdotsfor|begin\\{x*align(ed)?at}|[Rr]oman|fatalIfCmdConflict|longdiv).*\\d{3}");

    /** What came of a formula: its outline, or else why it has none. */
    record Setting(Optional<Formula> formula, String problem) {}

    private static final Map<String, Setting> KNOWN = new HashMap<>();

    private Typesetter() {}

    static synchronized Setting set(String typed) {
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(typed, Typesetter::attempt);
    }

    private static Setting refused(String problem) {
        return new Setting(Optional.empty(), problem);
    }

    private static Setting attempt(String typed) {
        if (typed.length() > LONGEST || HUGE.matcher(typed).find()) {
            return refused("it is too long");
        }
        List<String> commands =
                COMMAND.matcher(typed).results().map(found -> found.group(1)).toList();
        try {
            if (commands.stream().noneMatch(BARRED.asMatchPredicate())) {
                Formula formula = outlined(typed);
                return formula.width() + formula.ascent() + formula.descent() < LARGEST && formula.width() >= 0
                        ? new Setting(Optional.of(formula), "")
                        : refused("it is too large");
            }
        } catch (RuntimeException | StackOverflowError unreadable) {
            if (commands.stream().allMatch(Typesetter::isKnown)) {
                return refused("a brace or a part of it is missing, or a sign cannot be set");
            }
        }
        return refused("\\"
                + commands.stream().filter(name -> !isKnown(name)).findFirst().orElseThrow()
                + " is no command that is known here");
    }

    static synchronized boolean isKnown(String name) {
        if (BARRED.matcher(name).matches()) {
            return false;
        }
        if (Set.of("left", "right", "middle", "begin", "end", "limits", "nolimits", "\\")
                .contains(name)) {
            return true;
        }
        try {
            return new TeXFormula("x\\" + name + "{1}{1}{1}").root != null;
        } catch (RuntimeException unknown) {
            return false;
        }
    }

    private static Formula outlined(String typed) {
        // A word processor turns these into a dash and a curly quote.
        String source = FormulaWords.asCommands(
                typed.replace('–', '-').replace('−', '-').replace('’', '\''));
        // A box is measured in ems whatever the size, but the gap after a superscript is half a point.
        Box box = new TeXFormula(source)
                .createTeXIcon(TeXConstants.STYLE_TEXT, 10)
                .getBox();
        Area ink = new Area();
        ShapeCatcher canvas =
                new ShapeCatcher(word -> ink.add(new Area(word.outline())), shape -> ink.add(new Area(shape)));
        // Areas lose detail at a scale of 1.
        canvas.scale(100, 100);
        box.draw(canvas, 0, 0);
        ink.add(new Area(new BasicStroke(100 * THICKENED, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)
                .createStrokedShape(ink)));
        return new Formula(
                typed,
                AffineTransform.getScaleInstance(ENLARGED / 100, ENLARGED / 100).createTransformedShape(ink),
                ENLARGED * box.getWidth() + THICKENED,
                ENLARGED * Math.max(0, box.getHeight()) + THICKENED,
                ENLARGED * Math.max(0, box.getDepth()) + THICKENED);
    }
}
