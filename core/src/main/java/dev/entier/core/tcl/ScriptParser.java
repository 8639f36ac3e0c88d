package dev.entier.core.tcl;

import dev.entier.core.tcl.WordParser.Ending;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Errors;
import java.util.ArrayList;
import java.util.List;

/** Splits a script into commands and words. */
final class ScriptParser {
    private final Cursor in;
    private final WordParser words;

    ScriptParser(Cursor in) {
        this.in = in;
        this.words = new WordParser(in);
    }

    Syntax script() {
        return new Syntax.Commands(commands(Ending.WORD), in.since(0));
    }

    /** Reads from an opening square bracket. */
    Syntax bracketed() {
        int open = in.at++;
        in.open(open);
        List<Syntax> commands = commands(Ending.WORD_IN_BRACKETS);
        in.parse.nesting.close();
        if (!in.take(']')) {
            throw in.error("missing close-bracket", open, open + 1);
        }
        return new Syntax.Commands(commands, in.since(open));
    }

    private List<Syntax> commands(Ending ending) {
        List<Syntax> commands = new ArrayList<>();
        while (true) {
            if (in.peek() == '#') {
                skipComment();
            } else if (!in.takeBlank() && !in.take('\n') && !in.take(';')) {
                if (words.isAt(ending)) {
                    return List.copyOf(commands);
                }
                commands.add(command(ending));
            }
        }
    }

    private void skipComment() {
        while (in.peek() != Cursor.END && in.peek() != '\n') {
            if (!in.takeBlank()) {
                in.at = Math.min(in.text.length(), in.at + (in.peek() == '\\' ? 2 : 1));
            }
        }
    }

    private Syntax command(Ending ending) {
        int start = in.at;
        List<Syntax.Word> found = new ArrayList<>(List.of(word(ending, false)));
        boolean expr = found.get(0).value() instanceof Syntax.Literal name
                && List.of("expr", "::expr").contains(name.value().toString());
        int end = in.at;
        while (true) {
            if (!in.takeBlank()) {
                if (words.isAt(ending)) {
                    break;
                }
                found.add(word(ending, expr));
                end = in.at;
            }
        }
        Place place = in.place(start, end);
        return expr ? formula(found.subList(1, found.size()), place) : new Syntax.Invocation(List.copyOf(found), place);
    }

    private Syntax.Word word(Ending ending, boolean raw) {
        in.context.spend(16);
        boolean expanded = in.text.startsWith("{*}", in.at);
        if (expanded) {
            in.at += 3;
            expanded = !words.isAt(ending);
            in.at -= expanded ? 0 : 3;
        }
        int first = in.peek();
        Syntax word = first == '{' ? words.braced(raw) : first == '"' ? words.quoted() : words.pieces(ending);
        if (!words.isAt(ending)) {
            String list = in.peek() == ',' && ending == Ending.WORD_IN_BRACKETS ? BusinessHints.LIST : "";
            throw in.error(
                    "extra characters after close-" + (first == '{' ? "brace" : "quote") + list, in.at, in.at + 1);
        }
        return new Syntax.Word(word, expanded);
    }

    private Syntax formula(List<Syntax.Word> arguments, Place place) {
        if (arguments.isEmpty()) {
            throw Errors.wrongArguments("expr arg ?arg ...?").at(place);
        }
        Splice splice = new Splice(in.parse);
        for (Syntax.Word word : arguments) {
            if (word.expanded() && !(word.value() instanceof Syntax.Literal)) {
                throw Errors.of("expr cannot take {*}: a value is never parsed as source", "TCL", "PARSE")
                        .at(word.value().place());
            }
            splice.addWord(word.value());
        }
        return new ExpressionParser(splice.cursor()).formula();
    }
}
