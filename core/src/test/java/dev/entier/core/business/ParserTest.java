package dev.entier.core.business;

import static dev.entier.core.Sources.text;
import static dev.entier.core.Sources.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.core.Sources;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.LimitException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static List<Formula> parse(String source) {
        return new Parser(source.replace('¶', '\n'), Sources.in(Dialect.BUSINESS))
                .source(true)
                .steps();
    }

    private static String show(Formula formula) {
        if (formula instanceof Formula.Run run) {
            return tree(run.level(), run.operands(), ParserTest::show);
        } else if (formula instanceof Formula.Powers powers) {
            return tree("POWERS", powers.factors(), factor -> factor.signs().size() + ":" + show(factor.operand()));
        } else if (formula instanceof Formula.Conditional conditional) {
            return tree("?", conditional.parts(), ParserTest::show);
        } else if (formula instanceof Formula.Call call) {
            return tree(call.name(), call.arguments(), ParserTest::show);
        } else if (formula instanceof Formula.Bracketed list) {
            return tree(list.isMap() ? "MAP" : "LIST", list.elements(), ParserTest::show);
        } else if (formula instanceof Formula.Path path) {
            return tree(show(path.base()), path.links(), link -> (link.safe() ? "?." : ".") + show(link.target()));
        } else if (formula instanceof Formula.Lambda lambda) {
            return lambda.parameters().get(0).name() + "->" + show(lambda.body());
        } else if (formula instanceof Formula.Step step) {
            return step.name() + "=" + show(step.value());
        } else if (formula instanceof Formula.Group group) {
            return show(group.inner());
        }
        return formula instanceof Formula.Literal literal
                ? literal.value().toString()
                : ((Formula.Name) formula).name();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            a + b * c - d                 ==> (SUM a (PRODUCT b c) d)
            (a + b) * c                   ==> (PRODUCT (SUM a b) c)
            -a ^ -b ** c                  ==> (POWERS 1:a 1:b 0:c)
            a | b & c << 1 == 4           ==> (EQUALITY (BIT_OR a (BIT_AND b (SHIFT c 1))) 4)
            a ?? 0 < b <= c               ==> (ORDER (COALESCE a 0) b c)
            a OR b && c not in d          ==> (OR a (AND b (EQUALITY c d)))
            a ? b : c ? d : e             ==> (? a b c d e)
            a ?.5 : 1                     ==> (? a 0.5 1)
            a?.b[0].f(x -> x + 1)         ==> (a ?.b .0 .(f x->(SUM x 1)))
            [010, 1_0.50, 0xFF, 'a\\u0041'] ==> (LIST 10 10.50 255 aA)
            ${unit price} * 2 # twice     ==> (PRODUCT unit price 2)
            x = a; x                      ==> x=a; x
            x = a ¶ - b ¶ x               ==> x=(SUM a b); x
            x = a + ¶ b ¶ (x)             ==> x=(SUM a b); x
            x = f(a, ¶ b) ¶ [x]           ==> x=(f a b); (LIST x)
            """)
    void readsTrees(String source, String expected) {
        assertEquals(expected, parse(source).stream().map(ParserTest::show).collect(Collectors.joining("; ")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            a +‸                ==> missing operand at the end
            a ‸b                ==> missing operator
            f‸(a                ==> missing ")"
            a‸)                 ==> unbalanced
            a ‸? b              ==> missing ":"
            ‸'abc               ==> missing
            ‸=a + 1             ==> does not start with "="
            a + 1 ‸= b          ==> use "=="
            a ==‸= b            ==> one "=" too many
            1‸,5                ==> a decimal point is "."
            a ?‸: b             ==> use "??"
            19%‸                ==> 19 / 100
            a ‸between 1 and 2  ==> low <= x <= high
            ‸a + 1¶b            ==> only the last step
            """)
    void saysWhereAndWhy(String marked, String reason) {
        Sources.assertRefused(ParserTest::parse, marked, reason);
    }

    @Test
    void aNodeKnowsItsPlace() {
        Formula.Run sum = (Formula.Run) parse(" (a) * b.c + 1 ").get(0);
        assertEquals("(a) * b.c + 1", text(sum.place()));
        assertEquals("(a) * b.c", text(sum.operands().get(0).place()));
    }

    @Test
    void onlyBracketsCountAsNesting() {
        assertEquals(
                50_001,
                ((Formula.Run) parse("a + ".repeat(50_000) + "a").get(0))
                        .operands()
                        .size());
        assertThrows(LimitException.class, () -> parse("[(".repeat(11) + "a" + ")]".repeat(11)));
    }
}
