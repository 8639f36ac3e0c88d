package dev.entier.checks;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes random expressions and commands that mean the same here and in {@code tclsh}, whose own faults they avoid. */
final class RandomTcl {
    private static final int[] EDGES = {0, 3, 8, 16, 31, 32, 53, 60, 63, 64, 100, 128};

    private final Random random;

    RandomTcl(long seed) {
        this.random = new Random(seed);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String some(int most, String separator, Supplier<String> piece) {
        return Stream.generate(piece).limit(random.nextInt(most + 1)).collect(Collectors.joining(separator));
    }

    Map<String, String> variables() {
        return Map.of("a", integer(), "b", integer(), "x", operand(), "s", text());
    }

    private String integer() {
        int bits = EDGES[random.nextInt(EDGES.length)];
        BigInteger size = random.nextBoolean()
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1));
        return (random.nextInt(3) == 0 ? size.negate() : size).toString();
    }

    private String real() {
        return random.nextBoolean()
                ? pick("0.0", "-0.0", "0.5", "2.675", "1e-7", "1e21", "123456.789", "-1.50", "Inf", "9.5")
                : Double.toString((random.nextDouble() - 0.3) * Math.pow(10, random.nextInt(14) - 5));
    }

    private String operand() {
        return switch (random.nextInt(6)) {
            case 0 -> real();
            case 1 -> pick("0x1F", "017", "0b11", "0o7", " 5 ", "08", "abc", "", "yes", "+3", "1 2");
            default -> integer();
        };
    }

    private String text() {
        return some(
                7, "", () -> pick("a", "b", "1", "-", "0", "9", " ", " ", "{", "}", "\"", "\\", "#", ".", "e", "x"));
    }

    /** Leaves most parentheses out, so that precedence is compared too. */
    String expression(int depth) {
        if (depth == 0) {
            return pick("$a", "$b", "$x", integer(), integer(), pick("2", "3", "7", real(), "0x10", "{ 4 }"));
        }
        String left = expression(depth - 1);
        String right = expression(random.nextInt(depth));
        return switch (random.nextInt(12)) {
            case 0 -> "(" + left + ")";
            case 1 -> pick("-", "~", "!", "+") + left;
            case 2 -> left + " ? " + right + " : " + expression(depth - 1);
            case 3 ->
                pick("abs", "int", "wide", "entier", "round", "isqrt", "bool", "double", "ceil", "floor") + "(" + left
                        + ")";
            case 4 -> pick("min", "max") + "(" + left + ", " + right + ")";
            case 5 -> "(" + left + pick(" << ", " >> ") + random.nextInt(130) + ")";
            case 6 -> "(entier(" + left + ") ** " + (random.nextInt(6) - 1) + ")";
            case 7 -> left + " " + pick("<", "<=", ">", ">=", "==", "!=", "&&", "||", "&", "|", "^") + " " + right;
            default -> left + " " + pick("+", "-", "*", "/", "%") + " " + right;
        };
    }

    private String word() {
        return pick("$a", "$b", "$x", "$a", "7", "-2", "[expr {$a % 100}]");
    }

    private String index() {
        return pick("0", "1", "2", "end", "end-1", "end+1", "-1", "1+1", "x", "{0 0}", "3-2", "{}");
    }

    String command() {
        return switch (random.nextInt(12)) {
            case 0, 1 ->
                pick("+", "-", "*", "/", "%", "&", "|", "^", "<", ">=", "==", "!=", "eq", "ne", "in", "~", "!") + " "
                        + some(4, " ", this::word);
            case 2, 3 ->
                "format {<%" + flags() + pick("", "h", "l", "ll") + pick("d", "i", "o", "x", "X", "b") + ">} " + word();
            case 4 -> "format {<%" + flags() + pick("e", "f", "g", "E", "G") + ">} " + pick(real(), "$x");
            case 5 -> "format {<%" + flags() + "s>} $s";
            case 6, 7 ->
                "scan " + pick("$s", "\"$a $x\"", "\"$x$s\"") + " {" + some(3, pick("", " "), this::conversion) + "}";
            case 8 ->
                pick("llength $s", "lindex $s " + index(), "lrange $s " + index() + " " + index(), "list $s $x {*}$s");
            case 9 ->
                "list [string is " + pick("integer", "wideinteger", "entier", "double") + pick("", " -strict") + " "
                        + pick("$s", "$x") + "]";
            case 10 -> "incr " + pick("a", "x", "n") + " " + some(1, "", this::word) + "; list $a $x";
            default ->
                "dict set d k $x; dict set d $s j 1; dict incr d " + pick("k", "n") + " " + word()
                        + "; list $d [dict get $d k]";
        };
    }

    private String flags() {
        return some(2, "", () -> pick("-", "+", " ", "0", "#"))
                + pick("", "", "1", "8", "25")
                + pick("", "", ".0", ".3", ".20");
    }

    private String conversion() {
        return pick(
                "%d",
                "%lld", "%3d", "%i", "%x", "%llx", "%o", "%s", "%2s", "%c", "%f", "%*d", "%n", "%[a-e]", "%[^ ]", "-",
                "%u");
    }
}
