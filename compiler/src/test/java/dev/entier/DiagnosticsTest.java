package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.EntierException;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    @Test
    void anErrorShowsItsPlaceAndOperands() {
        EntierException error =
                assertFails(() -> BYTECODE.compile("1 +\r\n\t(a / b) * 2").evaluate(7, 0));
        assertEquals(List.of("ARITH", "DIVZERO", "divide by zero"), error.errorCode());
        assertEquals("""
                divide by zero
                  at line 2, column 3:
                     (a / b) * 2
                      ^^^^^
                  operands: 7, 0""", error.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    0x10 / (a - a); operands: 16, 0
                    a % 1.50; operands: 4611686018427387904, 1.5
                    "abc" + 0x10 * a; operands: "abc", 73786976294838206464
                    log(a > 0 ? -3 : 0.5); operand: -3.0
                    "007" in "a \\{$a"; operands: "007"
                    a * a % (a - a); operands: 21267647932558653966460912964485513216, 0
                    [lindex {1 2} 1.50] + a; operands: "1 2", "1.50"
                    """)
    void everyLevelShowsTheSameOperands(String source, String operands) {
        for (Backend backend : Backend.values()) {
            Expression formula = Engine.builder().backend(backend).build().compile(source);
            assertFails(() -> formula.evaluate(1L << 62), operands);
        }
    }

    @Test
    void pointsIntoTheExpressionOfAScript() {
        assertFails(() -> BYTECODE.compileScript("set a 1\nexpr {$a +\n  foo(2)}"), "line 3, column 3");
        assertFails(() -> BYTECODE.compileScript("expr 1 + \"2 *\" * 3"), "line 1, column 16");
    }

    @Test
    void shortensWhatIsHuge() {
        String source = "1 + ".repeat(5_000) + "x" + " + 1".repeat(5_000);
        for (Object x : List.of("y".repeat(100_000), BigInteger.TEN.pow(1_000_000) + ".x")) {
            assertTrue(assertFails(() -> BYTECODE.compile(source).evaluate(x), "characters)")
                            .getMessage()
                            .length()
                    < 600);
        }
        assertFails(() -> BYTECODE.evaluate("2**1000000 / 0"), "an integer of 1000001 bits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    2^10; exclusive or
                    x ^ 2 + 1; exclusive or
                    010; is octal, and means 8
                    -7**2; 49
                    1/2; rounds down
                    x * (1/2); rounds down
                    a < b < c; do not chain
                    """)
    void warns(String source, String advice) {
        List<Diagnostic> found = BYTECODE.check(source);
        assertEquals(
                List.of(Diagnostic.Severity.WARNING),
                found.stream().map(Diagnostic::severity).toList());
        assertMentions(found.get(0).toString(), advice, "line 1", "^");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a ^ b",
                "a ^ 0xFF",
                "0o10 + 0.10 + 0",
                "s eq \"010\"",
                "(-7)**2",
                "4/2",
                "1.0/2",
                "a/2",
                "(a < b) < c",
                "9**9**9 / 0"
            })
    void findsNothingWrong(String source) {
        assertEquals(List.of(), BYTECODE.check(source));
    }

    @Test
    void stopsWarningInTheEnd() {
        assertEquals(100, BYTECODE.check("010 + ".repeat(5_000) + "1").size());
    }

    @Test
    void reportsAnErrorAfterTheWarningsBeforeIt() {
        assertEquals(
                List.of(Diagnostic.Severity.WARNING, Diagnostic.Severity.ERROR),
                BYTECODE.checkScript("expr 1/2; fromat %d 1").stream()
                        .map(Diagnostic::severity)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "n in {4, 5} | a comma is part of an element",
                "n ni \"4,5\" | a comma is part of an element",
                "n in {'DE' 'FR'} | a single quote is part of an element",
                "city in (\"New York\") | parentheses make no list"
            })
    void warnsOfListsFromOtherLanguages(String source, String warning) {
        assertMentions(Engine.create().check(source).get(0).message(), warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n in {4 5}", "city in {\"Washington, DC\" {New York}}", "n in (\"a\")", "n in $list"})
    void doesNotWarnOfProperLists(String source) {
        assertEquals(List.of(), Engine.create().check(source));
    }

    @Test
    void pointsToTheBusinessDialectForDatesAndRecords() {
        for (Object value : List.of(LocalDate.EPOCH, new PropertiesTest.Owner("DE"))) {
            assertFails(() -> Engine.create().evaluate("x", Map.of("x", value)), "business dialect");
            assertFails(() -> Engine.create().evaluate("x.country", Map.of("x", value)), "business dialect");
        }
    }
}
