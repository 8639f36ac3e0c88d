package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.runtime.NumberParser.Flag;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The states of TIP 249's machine, its flags, and the classes of TIP 638. */
class NumberParserTest {
    private static final NumberParser PARSER = NumberParser.of(Dialect.STANDARD);

    @ParameterizedTest
    @CsvSource({
        "0, INT 0",
        "' -017 ', INT -15",
        "0XfF, INT 255",
        "0b101, INT 5",
        "0o17, INT 15",
        "-9223372036854775808, INT -9223372036854775808",
        "-9223372036854775809, BIG -9223372036854775809",
        "0x10000000000000000, BIG 18446744073709551616",
        "089., DOUBLE 89.0",
        ".5, DOUBLE 0.5",
        "09e1, DOUBLE 90.0",
        "-1e-999, DOUBLE -0.0",
        "1e999, DOUBLE Inf",
        "-infinity, DOUBLE -Inf",
        "NaN, NAN NaN",
        "-NaN(1f), NAN -NaN(1f)"
    })
    void classifies(String text, String expected) {
        assertEquals(expected, PARSER.parse(text).toString());
        assertEquals(expected, PARSER.classify(Value.of(text)).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "0x", "1e", ".", "1d", "1f", "0x1p3", "1 2", "- 1", "1_000", "0d10", "NaN()", "١"})
    void refuses(String text) {
        EntierException error = assertThrows(EntierException.class, () -> PARSER.parse(text));
        assertEquals(List.of("TCL", "VALUE", "NUMBER"), error.errorCode());
    }

    @ParameterizedTest
    @CsvSource({
        "INTEGER_ONLY, 12.5e3, 12, 2",
        "SCAN_PREFIXES, 0b11, 0, 1",
        "SCAN_PREFIXES, 0x11z, 17, 4",
        "OCTAL_ONLY, 178, 15, 2",
        "HEXADECIMAL_ONLY, 1e3g, 483, 3",
        "DECIMAL_ONLY, 089x, 89, 3",
        "DECIMAL_ONLY, 0x10, 0, 1"
    })
    void readsPrefixesUnderFlags(Flag flag, String text, long value, int end) {
        ParsedNumber number = NumberParser.of(Dialect.TCL_8, flag).parsePrefix(text);
        assertEquals(value, number.longValue());
        assertEquals(end, number.end());
    }

    @Test
    void readsSlices() {
        assertEquals(23, PARSER.parse(new StringBuilder("12345"), 1, 3).longValue());
        assertEquals(5, PARSER.parsePrefix("x=1.5e+;", 2, 8).end());
    }

    @Test
    void keepsNanPayloadsQuiet() {
        assertEquals(
                0x7FF8000000000123L,
                Double.doubleToRawLongBits(PARSER.parse("NaN(123)").doubleValue()));
    }

    @Test
    void namesABadOctal() {
        assertEquals(
                "expected number but got \"089\" (looks like invalid octal number)",
                assertThrows(EntierException.class, () -> PARSER.parse("089")).reason());
    }

    @Test
    void followsTheDialect() {
        NumberParser tcl9 = NumberParser.of(Dialect.TCL_9);
        assertEquals(10, tcl9.parse("010").longValue());
        assertEquals(10, tcl9.parse("0d10").longValue());
        assertEquals(1000, tcl9.parse("1_000").longValue());
        assertThrows(EntierException.class, () -> tcl9.parse("1_"));
    }
}
