package org.clockwheel.rulefile.code;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Words;

/** Compiles a file's functions as calls to them are met, and refuses recursion. */
final class Linker {
    static final int MOST_CALL_DEPTH = 16;

    /** A function is compiled again for each mix of argument kinds, so the total is bounded apart from the file's size. */
    private static final int MOST_TOKENS_COMPILED = 200_000;

    private record Use(String name, List<Value.Kind> arguments, boolean updates) {}

    private final Vocabulary vocabulary;
    private final Map<Use, Routine> compiled = new HashMap<>();
    private final Set<String> inProgress = new LinkedHashSet<>();
    private final Set<Integer> lines = new TreeSet<>();
    private int tokens;
    private boolean drawsRandom;
    private boolean readsTime;

    Linker(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    Routine routine(DefinitionContext definition, List<Value.Kind> arguments, boolean updates, ParserRuleContext call) {
        String name = Syntax.name(definition.name);
        if (arguments.size() != definition.parameters.size()) {
            throw Mistake.at(
                    call,
                    name + " takes " + Words.count(definition.parameters.size(), "argument") + " and is given "
                            + arguments.size() + "; make them match");
        }
        Use use = new Use(name, arguments, updates);
        if (!inProgress.add(name)) {
            throw Mistake.at(call, name + " calls itself, and a rule has no recursion; use a for loop");
        }
        Routine routine = compiled.get(use);
        if (inProgress.size() - 1 + (routine == null ? 1 : routine.depth()) > MOST_CALL_DEPTH) {
            throw Mistake.at(call, "helpers call each other more than " + MOST_CALL_DEPTH + " deep; merge some");
        }
        if (routine == null) {
            tokens += Syntax.sizeOf(definition);
            if (tokens > MOST_TOKENS_COMPILED) {
                throw Mistake.at(call, "the helpers are called in too many different ways; use fewer");
            }
            IntStream.rangeClosed(definition.getStart().getLine(), lastLineOf(definition))
                    .forEach(lines::add);
            routine = new Routine(definition, arguments, this, updates);
            compiled.put(use, routine);
        }
        inProgress.remove(name);
        return routine;
    }

    /** The mark that ends a block stands on the line after it, so this looks for the last thing that was typed. */
    static int lastLineOf(ParseTree part) {
        if (part instanceof TerminalNode leaf) {
            return leaf.getText().isEmpty() ? 0 : leaf.getSymbol().getLine();
        }
        int line = 0;
        for (int child = part.getChildCount() - 1; child >= 0 && line == 0; child--) {
            line = lastLineOf(part.getChild(child));
        }
        return line;
    }

    int tokensCompiled() {
        return tokens;
    }

    /** The lines of the functions that have been compiled. */
    List<Integer> lines() {
        return List.copyOf(lines);
    }

    void noteRandom() {
        drawsRandom = true;
    }

    boolean drawsRandom() {
        return drawsRandom;
    }

    void noteTime() {
        readsTime = true;
    }

    boolean readsTime() {
        return readsTime;
    }
}
