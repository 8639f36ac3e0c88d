package dev.entier.core.business;

import dev.entier.core.resolve.Lowering;
import dev.entier.core.resolve.Nesting;
import dev.entier.runtime.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The parser's place among the tokens. */
final class Tokens {
    private final Lexer lexer;
    private final Nesting nesting;
    private final List<Token> ahead = new ArrayList<>();

    /**
     * The depths of the open brackets that hold steps, in which a line end ends one as it does outside all brackets.
     */
    private final BitSet holdingSteps = new BitSet();

    private Token last;

    Tokens(String source, Lowering lowering) {
        this.lexer = new Lexer(source, lowering.context());
        this.nesting = lowering.nesting();
        this.last = new Token(Token.Type.END, "", null, new Place(source, 0, 0), false);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(lexer.next());
        }
        return ahead.get(distance);
    }

    Token last() {
        return last;
    }

    Token take() {
        peek();
        last = ahead.remove(0);
        return last;
    }

    boolean take(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    /** Tells whether a bracket is next and belongs to the operand before it, as one that starts a step does not. */
    boolean continuesWith(String bracket) {
        return peek().is(bracket)
                && (!peek().startsLine() || (nesting.depth() > 0 && !holdingSteps.get(nesting.depth())));
    }

    /** Takes the token that opens a level of nesting. */
    Token open() {
        Token opener = take();
        nesting.open(opener::place);
        return opener;
    }

    Token openSteps() {
        Token opener = open();
        holdingSteps.set(nesting.depth());
        return opener;
    }

    void close(Token opener, String closer) {
        if (!take(closer)) {
            throw SyntaxErrors.unclosed(this, opener, closer);
        }
        holdingSteps.clear(nesting.depth());
        nesting.close();
    }

    Place whole() {
        return new Place(last.place().source(), 0, last.place().source().length());
    }

    int start() {
        return peek().place().start();
    }

    /** Returns the place from an index to the end of the last token. */
    Place since(int start) {
        return new Place(last.place().source(), start, last.place().end());
    }
}
