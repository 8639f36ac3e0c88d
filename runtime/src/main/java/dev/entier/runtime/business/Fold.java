package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.DistinctBeans;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import java.util.Arrays;
import java.util.Locale;

/** The functions that go through a list, with a lambda or without. Without one, each element stands for itself. */
public enum Fold implements Operation {
    @AlsoCalled({"sumif", "sumifs", "sumproduct", "total"})
    SUM(Lambdas.OPTIONAL),
    MIN(Lambdas.OPTIONAL),
    MAX(Lambdas.OPTIONAL),
    @AlsoCalled({"average", "mean", "averageif"})
    AVG(Lambdas.OPTIONAL),
    PRODUCT(Lambdas.OPTIONAL),
    MEDIAN(Lambdas.OPTIONAL),
    MAP(Lambdas.ONE),
    @AlsoCalled({"where", "select"})
    FILTER(Lambdas.ONE),
    @AlsoCalled({"countif", "countifs"})
    COUNT(Lambdas.ONE),
    @AlsoCalled({"exists", "some", "anymatch"})
    ANY(Lambdas.OPTIONAL),
    @AlsoCalled({"every", "allmatch", "forall"})
    ALL(Lambdas.OPTIONAL),
    @AlsoCalled({"findfirst", "head", "vlookup", "xlookup", "lookup"})
    FIRST(Lambdas.OPTIONAL),
    @AlsoCalled("findlast")
    LAST(Lambdas.OPTIONAL),
    @AlsoCalled({"sortby", "sorted", "orderby"})
    SORT(Lambdas.OPTIONAL),
    @AlsoCalled({"sortdesc", "orderbydescending"})
    SORT_DESCENDING(Lambdas.OPTIONAL),
    @AlsoCalled({"unique", "uniq", "distinctby", "uniqby", "dedupe"})
    DISTINCT(Lambdas.OPTIONAL),
    @AlsoCalled({"group", "groupingby"})
    GROUP_BY(Lambdas.ONE),
    /** Its turns give a list of a key and a value. */
    @AlsoCalled({"frompairs", "fromentries", "associate", "keyby"})
    TO_MAP(Lambdas.TWO),
    @AlsoCalled({"fold", "foldleft", "inject", "aggregate"})
    REDUCE(Lambdas.AFTER_START);

    /** What a fold takes after its list. */
    public enum Lambdas {
        OPTIONAL("may take a lambda after its list", "x -> x"),
        ONE("takes a list and a lambda", "x -> x > 0"),
        TWO("takes a list and two lambdas", "x -> x.id, x -> x.price"),
        AFTER_START("takes a list, a start and a lambda of two parameters", "0, (total, x) -> total + x");

        private final String words;
        private final String example;

        Lambdas(String words, String example) {
            this.words = words;
            this.example = example;
        }
    }

    private final Lambdas lambdas;
    private final String label;

    Fold(Lambdas lambdas) {
        String lower = name().toLowerCase(Locale.ROOT);
        int gap = lower.indexOf('_');
        this.lambdas = lambdas;
        this.label = gap < 0 ? lower : lower.substring(0, gap) + name().charAt(gap + 1) + lower.substring(gap + 2);
    }

    @Override
    public String label() {
        return label;
    }

    public Lambdas lambdas() {
        return lambdas;
    }

    /** Says how to call this. */
    public String usage() {
        return Errors.quote(label) + " " + lambdas.words + ", as in " + label + "(list, " + lambdas.example + ")"
                + (this == COUNT ? ", and size(list) counts them all" : "");
    }

    /** Tells whether its values may also be written out as its arguments. */
    public boolean isVariadic() {
        return compareTo(MAP) < 0;
    }

    /** Tells whether a turn gives true or false. */
    public boolean tests() {
        return compareTo(FILTER) >= 0 && compareTo(LAST) <= 0;
    }

    @Override
    public Arity arity() {
        return isVariadic() ? Arity.atLeast(1) : Arity.of(1);
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        boolean listed = !isVariadic() || (operands.length == 1 && Expect.asList(context, operands[0]) != null);
        Value beans =
                this == DISTINCT && operands[0] instanceof ListValue list ? DistinctBeans.of(context, list) : null;
        if (beans != null) {
            return beans;
        }
        FoldRun run = new FoldRun(
                this,
                context,
                listed
                        ? Expect.list(context, operands[0])
                        : ListValue.view(Arrays.asList(operands), "the arguments", HostReader.PUBLIC),
                null);
        while (run.hasNext()) {
            Value element = run.next();
            run.add(this == FIRST || this == LAST ? BooleanValue.TRUE : element);
        }
        return run.finish();
    }

    /** Adds to a sum, which starts as {@link LongValue#ZERO} itself. Its terms are numbers, or else durations. */
    public static Value plus(Context context, Value total, Value term) {
        boolean lasts = BusinessKind.of(term) == BusinessKind.DURATION;
        return lasts && total == LongValue.ZERO
                ? term
                : Arithmetic.ADD.apply(context, total, lasts ? term : Expect.number(term));
    }
}
