package dev.entier.core.business;

import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.Place;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads steps and formulas by precedence climbing. It recurses only at brackets. */
final class Parser {
    private static final int MOST_PARAMETERS = 255;

    private final Tokens in;
    private final Lowering lowering;

    Parser(String source, Lowering lowering) {
        this.in = new Tokens(source, lowering);
        this.lowering = lowering;
    }

    /** Reads the whole source. */
    Formula.Block source(boolean script) {
        Formula.Block all = new Formula.Block(steps(() -> false), in.whole());
        if (!script && all.steps().isEmpty()) {
            throw SyntaxErrors.error("empty formula", all.place());
        }
        return checkLast(all, script);
    }

    private List<Formula> steps(BooleanSupplier closed) {
        List<Formula> steps = new ArrayList<>();
        while (in.peek().type() != Token.Type.END && !closed.getAsBoolean()) {
            if (in.take(";")) {
                continue;
            }
            Formula before = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            if (before != null && !(before instanceof Formula.Step || before instanceof Formula.Function)) {
                throw SyntaxErrors.unused(before.place());
            }
            steps.add(step());
            if (in.peek().type() != Token.Type.END
                    && !in.peek().is(";")
                    && !closed.getAsBoolean()
                    && (!in.peek().startsLine() || in.peek().is("="))) {
                throw SyntaxErrors.afterOperand(in);
            }
        }
        return steps;
    }

    private static Formula.Block checkLast(Formula.Block block, boolean mayAssign) {
        Formula last =
                block.steps().isEmpty() ? null : block.steps().get(block.steps().size() - 1);
        if (last instanceof Formula.Function || (last instanceof Formula.Step && !mayAssign)) {
            String what = last instanceof Formula.Step ? "be an assignment" : "define a function";
            throw SyntaxErrors.error(
                    "the last step gives the result, and cannot " + what + ": use \"==\" to compare", last.place());
        }
        return block;
    }

    private Formula step() {
        if (!startsStep(0)) {
            return conditional();
        }
        Token name = in.take();
        List<Formula.Name> parameters = in.peek().is("(") ? parameters() : null;
        in.take();
        Formula value = conditional();
        Place place = in.since(name.place().start());
        return parameters == null
                ? new Formula.Step(name.text(), value, place)
                : new Formula.Function(name.text(), parameters, value, place);
    }

    private boolean startsStep(int distance) {
        Token name = in.peek(distance);
        return name.isName()
                && (in.peek(distance + 1).is("=")
                        || (name.type() == Token.Type.WORD
                                && !in.peek(distance + 1).startsLine()
                                && areParameters(distance + 1, "=")));
    }

    /** Tells whether names in round brackets lie so far ahead, with a symbol after them. */
    private boolean areParameters(int distance, String symbol) {
        if (!in.peek(distance).is("(")) {
            return false;
        }
        int at = distance + 1;
        while (in.peek(at).isName()
                && in.peek(at + 1).is(",")
                && in.peek(at + 2).isName()
                && at - distance < 2 * MOST_PARAMETERS) {
            at += 2;
        }
        at += in.peek(at).isName() ? 1 : 0;
        return in.peek(at).is(")") && in.peek(at + 1).is(symbol);
    }

    private List<Formula.Name> parameters() {
        List<Formula.Name> parameters = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (in.take(); !in.take(")"); in.take(",")) {
            Token name = in.take();
            if (!seen.add(name.text())) {
                throw SyntaxErrors.error(
                        "the parameter " + Errors.quote(name.text()) + " is named twice", name.place());
            }
            parameters.add(new Formula.Name(name.text(), name.place()));
        }
        return parameters;
    }

    /** Reads a source that is only the head of a function, such as {@code tax(income)}, and returns its parameters. */
    List<Formula.Name> head() {
        in.take();
        return parameters();
    }

    private Formula group() {
        int start = in.start();
        if (!startsStep(1)) {
            return new Formula.Group(enclosed(")"), in.since(start));
        }
        Token opener = in.openSteps();
        List<Formula> steps = steps(() -> in.peek().is(")"));
        in.close(opener, ")");
        return checkLast(new Formula.Block(steps, in.since(start)), false);
    }

    private Formula conditional() {
        int start = in.start();
        Formula first = infix(Level.OR);
        if (!in.peek().is("?")) {
            return first;
        }
        List<Formula> parts = new ArrayList<>(List.of(first));
        while (in.peek().is("?")) {
            Token question = in.open();
            parts.add(conditional());
            in.close(question, ":");
            parts.add(infix(Level.OR));
        }
        return new Formula.Conditional(parts, in.since(start));
    }

    private Formula infix(Level loosest) {
        int start = in.start();
        Formula left = in.peek().is("not") && loosest.compareTo(Level.NOT) <= 0 ? negation() : powers();
        for (Level.Operator next = operator(); next != null && next.level().compareTo(loosest) >= 0; ) {
            Level level = next.level();
            List<Formula> operands = new ArrayList<>(List.of(left));
            List<Operation> operators = new ArrayList<>(2);
            for (; next != null && next.level() == level; next = operator()) {
                operators.add(next.operation());
                if (in.peek().is("%")) {
                    checkPercent();
                }
                if (in.take().is("not")) {
                    in.take();
                }
                operands.add(infix(level.tighter()));
            }
            left = new Formula.Run(level, operands, operators, in.since(start));
        }
        return left;
    }

    /** Nobody who means a remainder writes {@code 19% + fee} or {@code 19% - fee}, and few write {@code 19%-fee}. */
    private void checkPercent() {
        Token numeral = in.last();
        Token percent = in.peek();
        Token sign = in.peek(1);
        if (numeral.value() == null
                || BusinessKind.of(numeral.value()) != BusinessKind.NUMBER
                || numeral.place().end() < percent.place().start()
                || !(sign.is("+") || sign.is("-"))) {
            return;
        }
        Place place = new Place(
                sign.place().source(), numeral.place().start(), sign.place().end());
        String number = Errors.source(numeral.place());
        String advice = "\"%\" is a remainder: write " + number + " / 100 for a percentage, or " + number + " % ("
                + sign.text() + "x) for a remainder";
        if (sign.is("+") || in.peek(2).place().start() > sign.place().end()) {
            throw SyntaxErrors.error(advice, place);
        }
        lowering.warn(advice, place);
    }

    private Level.@Nullable Operator operator() {
        Token next = in.peek();
        return next.type() != Token.Type.SYMBOL
                ? null
                : Level.find(next.is("not") && in.peek(1).is("in") ? "not in" : next.text());
    }

    private Formula negation() {
        int start = in.start();
        List<Formula.Sign> signs = new ArrayList<>();
        while (in.peek().is("not")) {
            signs.add(new Formula.Sign(Prefix.NOT, in.take().place().start()));
        }
        return new Formula.Powers(List.of(new Formula.Factor(signs, infix(Level.EQUALITY))), in.since(start));
    }

    private Formula powers() {
        int start = in.start();
        List<Formula.Factor> factors = new ArrayList<>(1);
        do {
            List<Formula.Sign> signs = new ArrayList<>(0);
            for (Prefix sign = sign(); sign != null; sign = sign()) {
                signs.add(new Formula.Sign(sign, in.take().place().start()));
            }
            factors.add(new Formula.Factor(signs, path()));
        } while (in.take("^"));
        boolean plain = factors.size() == 1 && factors.get(0).signs().isEmpty();
        return plain ? factors.get(0).operand() : new Formula.Powers(factors, in.since(start));
    }

    private @Nullable Prefix sign() {
        return switch (in.peek().type() == Token.Type.SYMBOL ? in.peek().text() : "") {
            case "-" -> Prefix.NEGATE;
            case "+" -> Prefix.PLUS;
            case "!" -> Prefix.NOT;
            case "~" -> Prefix.BIT_NOT;
            default -> null;
        };
    }

    private Formula path() {
        int start = in.start();
        Formula base = operand();
        List<Formula.Link> links = new ArrayList<>(0);
        while (in.peek().is(".") || in.peek().is("?.") || in.continuesWith("[")) {
            boolean dotted = !in.peek().is("[");
            boolean safe = dotted && in.take().is("?.");
            boolean indexed = !dotted || (safe && in.peek().is("["));
            Formula target = indexed ? enclosed("]") : member();
            links.add(new Formula.Link(target, !indexed && target instanceof Formula.Call, safe, in.since(start)));
        }
        return links.isEmpty() ? base : new Formula.Path(base, links, in.since(start));
    }

    /** After a point even a keyword is a name. */
    private Formula member() {
        Token token = in.peek();
        boolean word = token.type() != Token.Type.END
                && Lexer.isWordCharacter(token.spelling().codePointAt(0))
                && !Character.isDigit(token.spelling().charAt(0));
        if (!word && token.type() != Token.Type.NAME) {
            throw SyntaxErrors.error(
                    "missing the name of a property after "
                            + Errors.quote(in.last().spelling()),
                    in.last().place());
        }
        in.take();
        String name = word ? token.spelling() : token.text();
        return word && in.continuesWith("(") ? call(token) : new Formula.Literal(new TextValue(name), token.place());
    }

    private Formula operand() {
        Token token = in.peek();
        int start = in.start();
        if (token.is("(")) {
            return group();
        } else if (token.is("[")) {
            return new Formula.Bracketed(false, separated("]", list -> list.add(conditional())), in.since(start));
        } else if (token.is("{")) {
            return new Formula.Bracketed(true, separated("}", this::entry), in.since(start));
        } else if (token.value() != null) {
            return new Formula.Literal(token.value(), in.take().place());
        } else if (!token.isName()) {
            throw SyntaxErrors.insteadOfOperand(in);
        }
        in.take();
        return token.type() == Token.Type.WORD && in.continuesWith("(")
                ? call(token)
                : new Formula.Name(token.text(), token.place());
    }

    private Formula enclosed(String closer) {
        Token opener = in.open();
        Formula inner = conditional();
        in.close(opener, closer);
        return inner;
    }

    private Formula call(Token name) {
        List<Formula> arguments = separated(")", list -> list.add(argument()));
        return new Formula.Call(
                name.spelling(), arguments, in.since(name.place().start()));
    }

    /** A list or a map may end in a comma. */
    private List<Formula> separated(String closer, Consumer<List<Formula>> element) {
        Token opener = in.open();
        List<Formula> elements = new ArrayList<>();
        if (!in.peek().is(closer)) {
            do {
                element.accept(elements);
            } while (in.take(",") && (closer.equals(")") || !in.peek().is(closer)));
        }
        in.close(opener, closer);
        return elements;
    }

    private void entry(List<Formula> entries) {
        Formula key = powers();
        if (!in.take(":")) {
            throw SyntaxErrors.error(
                    "a map needs \":\" after each key, and a list stands in square brackets", key.place());
        }
        entries.add(key);
        entries.add(conditional());
    }

    private Formula argument() {
        int start = in.start();
        Token first = in.peek();
        if (!areParameters(0, "->") && !(first.isName() && in.peek(1).is("->"))) {
            return conditional();
        }
        List<Formula.Name> parameters = first.isName()
                ? List.of(new Formula.Name(first.text(), in.take().place()))
                : parameters();
        in.take("->");
        return new Formula.Lambda(parameters, conditional(), in.since(start));
    }
}
