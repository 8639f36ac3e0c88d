package dev.entier;

import dev.entier.core.program.Language;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.business.library.Declared;
import dev.entier.runtime.business.library.Overload;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.ListValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random calls of every built-in function, made from its declaration, on variables of fixed types. */
public final class TypedCalls {
    public record Line(BigDecimal price, String group) {}

    public static final Map<String, Class<?>> TYPES = Map.ofEntries(
            Map.entry("n", int.class),
            Map.entry("x", BigDecimal.class),
            Map.entry("s", String.class),
            Map.entry("b", boolean.class),
            Map.entry("d", LocalDate.class),
            Map.entry("lt", LocalDateTime.class),
            Map.entry("at", Instant.class),
            Map.entry("t", LocalTime.class),
            Map.entry("span", Duration.class),
            Map.entry("xs", BigDecimal[].class),
            Map.entry("ss", String[].class),
            Map.entry("ds", LocalDate[].class),
            Map.entry("lines", Line[].class),
            Map.entry("line", Line.class));

    private static final List<Overload> OVERLOADS = new TreeMap<>(Language.functions(Dialect.BUSINESS))
            .values().stream()
                    .filter(Builtin.class::isInstance)
                    .flatMap(function -> ((Builtin) function).overloads().stream())
                    .sorted(Comparator.comparing(overload ->
                            overload.method().toString() + overload.parameters().size()))
                    .toList();
    private static final Map<String, List<String>> PREPARED = Map.of(
            "RoundingMode",
            List.of("'up'", "'half_even'"),
            "ZoneId",
            List.of("'Europe/Berlin'", "'UTC'"),
            "Region",
            List.of("'de'", "'en-US'"),
            "Unit",
            List.of("'hours'"),
            "NumberPattern",
            List.of("'#,##0.00'", "'0.#%'"),
            "TimePattern",
            List.of("'yyyy'", "'HH:mm'"),
            "TextPattern",
            List.of("'a+'", "'(\\\\d)'"));
    private static final List<String> OPERATORS = List.of(" + ", " - ", " * ", " / ", " < ", " == ", " in ");

    private TypedCalls() {}

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns a formula whose arguments are mostly of the right kinds. */
    public static String any(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 1 : 8)) {
            case 0 -> variable(random, Set.of(BusinessKind.values()));
            case 1, 2 -> "(" + any(random, depth - 1) + pick(random, OPERATORS) + any(random, depth - 1) + ")";
            case 3, 4 -> fold(random, depth);
            default -> call(random, pick(random, OVERLOADS), depth);
        };
    }

    private static String fold(Random random, int depth) {
        Fold fold = pick(random, List.of(Fold.values()));
        String list = random.nextInt(4) == 0
                ? any(random, depth - 1)
                : pick(random, List.of("xs", "xs", "ss", "ds", "lines", "sequence(1, n + 1)", "[x, 2.50, n]"));
        String element = list.equals("lines") ? pick(random, List.of("e.price", "e.group")) : "e";
        String lambda = "e -> " + element
                + (fold.tests()
                        ? " > " + (random.nextBoolean() ? "x" : element)
                        : pick(random, List.of("", "", " * n", " + " + element)));
        return fold.label() + "(" + list
                + switch (fold.lambdas()) {
                    case OPTIONAL -> random.nextInt(3) == 0 ? "" : ", " + lambda;
                    case ONE -> ", " + lambda;
                    case TWO -> ", " + lambda + ", e -> e";
                    case AFTER_START ->
                        ", " + pick(random, List.of("0", "x", "''")) + ", (sofar, e) -> "
                                + pick(random, List.of("sofar + %s", "round(sofar * 1.1, 2) - %s", "max(sofar, %s)"))
                                        .formatted(element);
                }
                + ")";
    }

    private static String call(Random random, Overload overload, int depth) {
        return overload.parameters().stream()
                .map(parameter -> argument(random, parameter, depth))
                .collect(Collectors.joining(", ", overload.method().getName() + "(", ")"));
    }

    private static String argument(Random random, Declared parameter, int depth) {
        if (random.nextInt(10) == 0) {
            return any(random, depth - 1);
        }
        if (parameter.preparation() != null) {
            return pick(random, PREPARED.get(parameter.type().getSimpleName()));
        }
        if (parameter.type() == ListValue.class && parameter.elements().size() == 1) {
            return parameter.elements().contains(BusinessKind.DATE) ? "ds" : "xs";
        }
        return parameter.type() == int.class || parameter.type() == long.class
                ? pick(random, List.of("n", "1", "0"))
                : variable(random, parameter.kinds());
    }

    private static String variable(Random random, Set<BusinessKind> kinds) {
        return pick(
                random,
                switch (pick(random, kinds.stream().sorted().toList())) {
                    case NUMBER, DOUBLE, NULL -> List.of("x", "n", "x", "0.05", "12");
                    case TEXT -> List.of("s");
                    case BOOLEAN -> List.of("b");
                    case DATE -> List.of("d", "ds[0]");
                    case LOCAL_DATE_TIME -> List.of("lt");
                    case INSTANT -> List.of("at");
                    case TIME_OF_DAY -> List.of("t");
                    case DURATION -> List.of("span");
                    case LIST -> List.of("xs", "ss", "ds", "lines");
                    case OBJECT -> List.of("line");
                });
    }

    /** Tells whether a formula may make an empty list, whose elements cannot be of the wrong kind. */
    public static boolean mayMeetEmptyList(String source) {
        return Stream.of("filter(", "take(", "drop(", "sequence(", "extractAll(", "split(")
                .anyMatch(source::contains);
    }

    public static Map<String, Object> row(Random random) {
        Supplier<BigDecimal> amount = () -> BigDecimal.valueOf(random.nextInt(-300, 900), 2);
        Supplier<String> text = () ->
                pick(random, List.of("a", "banana 17", "2026-01-31", "09:30", "1.5", "PT2H", "2026-01-31T12:00Z"));
        Supplier<LocalDate> date = () -> LocalDate.ofEpochDay(20_000 + random.nextInt(900));
        Supplier<Line> line = () -> new Line(amount.get(), text.get());
        LocalDateTime time = date.get().atStartOfDay().plusMinutes(random.nextInt(1_440));
        Map<String, Object> row = new HashMap<>(Map.of(
                "n",
                random.nextInt(5),
                "x",
                amount.get(),
                "s",
                text.get(),
                "b",
                random.nextBoolean(),
                "d",
                date.get(),
                "lt",
                time,
                "at",
                time.toInstant(ZoneOffset.UTC),
                "t",
                time.toLocalTime(),
                "span",
                Duration.ofMinutes(random.nextInt(-90, 900)),
                "line",
                line.get()));
        row.putAll(Map.of(
                "xs",
                Stream.generate(amount).limit(4).toList(),
                "ss",
                Stream.generate(text).limit(3).toList(),
                "ds",
                Stream.generate(date).limit(4).sorted().toList(),
                "lines",
                Stream.generate(line).limit(5).toList()));
        return row;
    }
}
