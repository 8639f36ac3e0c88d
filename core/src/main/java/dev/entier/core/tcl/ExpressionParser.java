package dev.entier.core.tcl;

import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.Booleans;
import dev.entier.runtime.value.TclText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an expression by precedence climbing. A run of one precedence is read in a loop, however long it is. */
final class ExpressionParser {
    private static final int OR = 1;
    private static final int AND = 2;

    private final Cursor in;
    private final ExpressionLexer lexer;

    /** The index after the last operand, without the space that follows it. */
    private int end;

    /** The operator after the last operand. A lazy one has only a precedence, and anything else has 0. */
    private @Nullable Binary operator;

    private int precedence;

    ExpressionParser(Cursor in) {
        this.in = in;
        this.lexer = new ExpressionLexer(in);
    }

    Syntax formula() {
        lexer.skipSpace();
        if (in.peek() == Cursor.END) {
            throw in.error("empty expression", in.at, in.at);
        }
        Syntax body = conditional();
        if (in.peek() != Cursor.END) {
            throw Mistakes.afterOperand(in);
        }
        return new Syntax.Formula(body, body.place());
    }

    private Syntax conditional() {
        lexer.skipSpace();
        int start = in.at;
        Syntax last = infix(OR);
        if (in.peek() != '?') {
            return last;
        }
        List<Syntax.Arm> arms = new ArrayList<>();
        while (in.peek() == '?') {
            int question = in.at++;
            in.open(question);
            arms.add(new Syntax.Arm(last, conditional()));
            expect(':', question, "missing \":\" after this \"?\"");
            last = infix(OR);
        }
        return new Syntax.Conditional(List.copyOf(arms), last, in.place(start, end));
    }

    private Syntax infix(int lowest) {
        lexer.skipSpace();
        int start = in.at;
        Syntax left = prefix();
        while (precedence >= lowest) {
            left = precedence <= AND ? logical(left, start) : chain(left, start);
        }
        return left;
    }

    private Syntax logical(Syntax first, int start) {
        int level = precedence;
        List<Syntax> operands = new ArrayList<>(List.of(first));
        while (precedence == level) {
            in.at += 2;
            operands.add(infix(level + 1));
        }
        return new Syntax.Logical(level == AND, List.copyOf(operands), in.place(start, end));
    }

    /** Most chains have one link, and those are built without growing lists. */
    private Syntax chain(Syntax first, int start) {
        int level = precedence;
        Binary link = takeOperator();
        Syntax second = infix(level + 1);
        if (precedence != level) {
            return new Syntax.Infix(List.of(first, second), List.of(link), in.place(start, end));
        }
        List<Binary> operators = new ArrayList<>(6);
        List<Syntax> operands = new ArrayList<>(6);
        operators.add(link);
        operands.add(first);
        operands.add(second);
        while (precedence == level) {
            operators.add(takeOperator());
            operands.add(infix(level + 1));
        }
        return new Syntax.Infix(
                Collections.unmodifiableList(operands), Collections.unmodifiableList(operators), in.place(start, end));
    }

    private Binary takeOperator() {
        Binary taken = Objects.requireNonNull(operator);
        in.at += taken.label().length();
        return taken;
    }

    private void lookForOperator() {
        operator = lexer.operator();
        int c = in.peek();
        precedence = operator != null ? operator.precedence() : c == '&' ? AND : c == '|' ? OR : 0;
    }

    private Syntax prefix() {
        if (lexer.signAt(in.at) == null) {
            return operand();
        }
        List<Integer> starts = new ArrayList<>();
        while (lexer.signAt(in.at) != null) {
            starts.add(in.at++);
            lexer.skipSpace();
        }
        Syntax operand = operand();
        List<Syntax.Sign> signs = new ArrayList<>();
        for (int start : starts) {
            signs.add(new Syntax.Sign(Objects.requireNonNull(lexer.signAt(start)), in.place(start, end)));
        }
        return new Syntax.Prefix(List.copyOf(signs), operand, signs.get(0).place());
    }

    private Syntax operand() {
        in.context.spend(16);
        Syntax operand = switch (in.peek()) {
            case '(' -> group();
            case '"' -> new WordParser(in).quoted();
            case '{' -> new WordParser(in).braced(false);
            case '$', '[' -> new WordParser(in).substitution();
            default -> numberOrName();
        };
        if (operand == null) {
            throw Mistakes.insteadOfOperand(in);
        }
        end = in.at;
        lexer.skipSpace();
        lookForOperator();
        return operand;
    }

    private Syntax group() {
        int open = in.at++;
        in.open(open);
        Syntax inner = conditional();
        expect(')', open, "missing close-parenthesis");
        return new Syntax.Group(inner, in.since(open));
    }

    private @Nullable Syntax numberOrName() {
        int start = in.at;
        String name = lexer.name();
        if (name != null && in.context.dialect().hasBareNames() && isPlainVariable(name) && !lexer.isCall(name)) {
            in.at += name.length();
            return new Syntax.Variable(name, in.since(start));
        }
        Syntax number = lexer.number();
        if (number != null || name == null || lexer.isOperator(name)) {
            return number;
        }
        if (lexer.isCall(name)) {
            return call(name);
        }
        in.at += name.length();
        boolean bare = in.context.dialect().hasBareNames();
        if (bare ? Booleans.isWhole(name) : Booleans.read(name) != null) {
            return new Syntax.TruthWord(new TclText(name, in.context.dialect()), in.since(start));
        }
        if (!bare) {
            throw Mistakes.bareWord(in, name, start);
        }
        return new Syntax.Variable(name, in.since(start));
    }

    /** Every word with a meaning of its own has at least two letters, and a declared name wins over those. */
    private boolean isPlainVariable(String name) {
        return name.length() == 1 || in.parse.isDeclared(name);
    }

    private Syntax call(String name) {
        int start = in.at;
        in.at += name.length();
        lexer.skipSpace();
        int open = in.at++;
        in.open(open);
        lexer.skipSpace();
        List<Syntax> arguments = new ArrayList<>();
        if (in.peek() != ')') {
            do {
                arguments.add(conditional());
            } while (in.take(','));
        }
        expect(')', open, "missing close-parenthesis");
        return new Syntax.Call(name, List.copyOf(arguments), in.since(start));
    }

    /** Takes the character that closes the level that was opened at an index. */
    private void expect(char closer, int open, String missing) {
        if (!in.take(closer)) {
            boolean ended = in.peek() == Cursor.END || in.peek() == ')';
            throw ended ? in.error(missing, open, open + 1) : Mistakes.afterOperand(in);
        }
        in.parse.nesting.close();
    }
}
