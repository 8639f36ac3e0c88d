package dev.entier.core.tcl;

import static dev.entier.core.Sources.text;
import static dev.entier.core.Sources.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.core.Sources;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.LimitException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParseTest {
    /** A source that starts with {@code %} is a script. */
    private static Syntax parse(String source) {
        Parse parse = new Parse(source.replace('¶', '\n').replaceFirst("^%", " "), Sources.in(Dialect.STANDARD));
        return source.startsWith("%") ? parse.script() : parse.expression();
    }

    private static String show(Syntax syntax) {
        if (syntax instanceof Syntax.Infix infix) {
            return tree(infix.operators().get(0).label(), infix.operands(), ParseTest::show);
        } else if (syntax instanceof Syntax.Logical logical) {
            return tree(logical.and() ? "and" : "or", logical.operands(), ParseTest::show);
        } else if (syntax instanceof Syntax.Prefix prefix) {
            return prefix.signs().size() + ":" + show(prefix.operand());
        } else if (syntax instanceof Syntax.Conditional choice) {
            return tree("?", choice.arms(), arm -> show(arm.condition()) + ">" + show(arm.value()))
                    + show(choice.otherwise());
        } else if (syntax instanceof Syntax.Call call) {
            return tree(call.name(), call.arguments(), ParseTest::show);
        } else if (syntax instanceof Syntax.Text joined) {
            return tree("text", joined.pieces(), ParseTest::show);
        } else if (syntax instanceof Syntax.Commands script) {
            return script.commands().stream().map(ParseTest::show).collect(Collectors.joining("; "));
        } else if (syntax instanceof Syntax.Invocation command) {
            return tree("run", command.words(), word -> (word.expanded() ? "*" : "") + show(word.value()));
        } else if (syntax instanceof Syntax.Element element) {
            return "$" + element.name() + "(" + show(element.key()) + ")";
        } else if (syntax instanceof Syntax.Formula formula) {
            return show(formula.body());
        } else if (syntax instanceof Syntax.Group group) {
            return show(group.inner());
        } else if (syntax instanceof Syntax.Variable variable) {
            return "$" + variable.name();
        }
        return syntax instanceof Syntax.Literal literal ? literal.value().toString() : "truth";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            a + $b * 2 - 1               ==> (+ $a (* $b 2) 1)
            -a ** ~!b                    ==> (** 1:$a 2:$b)
            a | b ^ c & d == 4           ==> (| $a (^ $b (& $c (== $d 4))))
            a || b && c in {x y}         ==> (or $a (and $b (in $c x y)))
            a ? 1 : b ? 2 : 3            ==> (? $a>1 $b>2)3
            max(order.total, $vat($c))   ==> (max $order.total $vat($c))
            "x$a[f 1]" eq Yes            ==> (eq (text x $a (run f 1)) truth)
            ${unit price} # a comment    ==> $unit price
            % set a {$b};  f {*}$a\\x41  ==> (run set a $b); (run f *(text $a A))
            % # note ¶ expr $a + 1       ==> (+ $a 1)
            """)
    void readsTrees(String source, String expected) {
        assertEquals(expected, show(parse(source)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            1 +‸* 2        ==> missing operand
            1 ‸2           ==> missing operator
            ‸(1 + 2        ==> close-parenthesis
            a ‸= 1         ==> use "=="
            a eq ‸'x'      ==> business dialect
            % set a ‸{b    ==> brace
            % set a ‸"b    ==> closing quote
            """)
    void saysWhereAndWhy(String marked, String reason) {
        Sources.assertRefused(ParseTest::parse, marked, reason);
    }

    @Test
    void aNodeKnowsItsPlace() {
        Syntax.Infix sum = (Syntax.Infix) ((Syntax.Formula) parse(" (a) * $b(c) + 1 ")).body();
        assertEquals("(a) * $b(c)", text(sum.operands().get(0).place()));
    }

    @Test
    void onlyBracketsCountAsNesting() {
        Syntax.Formula chain = (Syntax.Formula) parse("a + ".repeat(50_000) + "a");
        assertEquals(50_001, ((Syntax.Infix) chain.body()).operands().size());
        assertThrows(LimitException.class, () -> parse("(".repeat(21) + "a" + ")".repeat(21)));
    }
}
