package dev.entier.check;

import dev.entier.core.program.Site;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.WrongKind;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries an operation on samples of what its operands may be. It must fail if it refuses the kinds of every mix, so what
 * each operation takes is not written down a second time.
 */
final class Trial {
    private static final int MOST_MIXES = 300;
    /** What the samples need, so that a huge constant costs nothing. */
    private static final Limits SMALL =
            Limits.DEFAULT.withMaxIntegerBits(512).withMaxLength(1 << 12).withMaxTime(Duration.ofMillis(100));

    private static final Map<Class<?>, Object> CALENDAR = Map.of(
            YearMonth.class,
            YearMonth.of(2026, 1),
            Year.class,
            Year.of(2026),
            MonthDay.class,
            MonthDay.of(1, 1),
            OffsetTime.class,
            OffsetTime.MIN,
            Period.class,
            Period.ZERO);

    /** Stands for any record or bean. */
    private record Bean() {}

    private final Findings findings;

    /** What operations gave on operands of which little is known. Those take the most mixes, and recur the most. */
    private final Map<@Nullable List<Object>, StaticType> passed = new HashMap<>();

    private int refused;

    Trial(Findings findings) {
        this.findings = findings;
    }

    static Context context() {
        return new Context(Dialect.BUSINESS, SMALL);
    }

    /**
     * Reports what must or may fail, and returns what the mixes gave. With constants alone, that is the result itself.
     */
    StaticType attempt(Site site, List<StaticType> operands, Function<Value[], Value> operation) {
        boolean plain = operands.stream().anyMatch(StaticType::isUnknown)
                && operands.stream()
                        .allMatch(operand -> !operand.mixed()
                                && operand.type().erasure() == Object.class
                                && !operand.is(BusinessKind.LIST)
                                && !operand.is(BusinessKind.OBJECT));
        List<Object> key = !plain
                ? null
                : List.of(
                        site.operation() instanceof Access access ? access.lenient() : site.operation(),
                        operands.stream().map(StaticType::kinds).toList());
        StaticType known = passed.get(key);
        if (known != null) {
            return known;
        }
        int before = refused;
        StaticType result = tryAll(site, operands, operation);
        if (key != null && refused == before) {
            passed.put(key, result);
        }
        return result;
    }

    private StaticType tryAll(Site site, List<StaticType> operands, Function<Value[], Value> operation) {
        List<List<Value>> samples = operands.stream().map(this::samples).toList();
        long mixes = samples.stream().mapToLong(List::size).reduce(1, (a, b) -> Math.min(a * b, MOST_MIXES + 1));
        boolean exact = operands.stream().allMatch(operand -> operand.constant() != null);
        Set<BusinessKind> results = EnumSet.noneOf(BusinessKind.class);
        EntierException refusal = null;
        boolean passes = mixes > MOST_MIXES;
        boolean passesWithoutNull = passes;
        for (int mix = 0; mix < mixes && mixes <= MOST_MIXES; mix++) {
            Value[] values = new Value[samples.size()];
            for (int i = 0, rest = mix;
                    i < values.length;
                    rest /= samples.get(i++).size()) {
                values[i] = samples.get(i).get(rest % samples.get(i).size());
            }
            findings.spend();
            boolean byNull = IntStream.range(0, values.length)
                    .anyMatch(i -> values[i].isNull()
                            && operands.get(i).constant() == null
                            && !operands.get(i).isUnknown());
            try {
                Value result = operation.apply(values);
                if (exact) {
                    return StaticType.of(result);
                }
                results.add(BusinessKind.of(result));
                passes = true;
                passesWithoutNull |= !byNull;
            } catch (WrongKind wrong) {
                if (refusal == null) {
                    refusal = wrong.explain(
                            site.operation().label(),
                            values,
                            site.operandPlaces(),
                            value -> BusinessKind.of(value).withArticle());
                }
            } catch (EntierException e) {
                if (exact && !(e instanceof LimitException)) {
                    return findings.error(e, site.place());
                }
                passes = true;
                passesWithoutNull |= !byNull;
            }
        }
        if (refusal != null && !passesWithoutNull) {
            refused++;
            if (!passes) {
                return findings.error(refusal, site.place());
            }
            findings.warn("this fails for all but null: " + refusal.reason(), site.place());
        }
        warnOfMixes(site, operands, operation);
        return results.isEmpty()
                ? StaticType.ANYTHING
                : new StaticType(
                        StaticType.of(results).kinds(),
                        DeclaredType.ANY,
                        null,
                        null,
                        null,
                        results.size() > 1 && operands.stream().anyMatch(StaticType::mixed));
    }

    /** Warns if one of the kinds that the formula chooses between is refused whatever the other operands are. */
    private void warnOfMixes(Site site, List<StaticType> operands, Function<Value[], Value> operation) {
        for (int i = 0; i < operands.size(); i++) {
            StaticType operand = operands.get(i);
            boolean inElements = !operand.mixed()
                    && operand.constant() == null
                    && operand.is(BusinessKind.LIST)
                    && operand.elements().mixed();
            StaticType mixed = inElements ? operand.elements() : operand;
            for (BusinessKind kind : mixed.mixed() ? mixed.kinds() : Set.<BusinessKind>of()) {
                StaticType one = new StaticType(Set.of(kind), mixed.type(), mixed.element(), null, null, false);
                List<StaticType> narrowed = new ArrayList<>(operands);
                narrowed.set(i, inElements ? StaticType.listOf(one) : one);
                if (kind != BusinessKind.NULL) {
                    findings.doubting(() -> attempt(site, narrowed, operation));
                }
            }
            if (inElements) {
                List<StaticType> together = new ArrayList<>(operands);
                together.set(
                        i,
                        StaticType.of(ListValue.view(
                                samples(mixed).stream()
                                        .filter(sample -> !sample.isNull())
                                        .toList(),
                                "a list",
                                HostReader.PUBLIC)));
                findings.doubting(() -> attempt(site, together, operation));
            }
            if (mixed.mixed()) {
                return;
            }
        }
    }

    /** Returns new values among which an operation takes one, if it takes any that an operand may be. */
    private List<Value> samples(StaticType operand) {
        return operand.constant() != null
                ? List.of(operand.constant())
                : operand.kinds().stream()
                        .sorted(Comparator.comparing(kind -> kind == BusinessKind.NULL))
                        .flatMap(kind -> samples(operand, kind))
                        .toList();
    }

    private Stream<Value> samples(StaticType operand, BusinessKind kind) {
        return switch (kind) {
            case NUMBER, DOUBLE -> Stream.of(new LongValue(1));
            case TEXT -> Stream.of(new TextValue("1"));
            case BOOLEAN -> Stream.of(new BooleanValue(true, null));
            case NULL -> Stream.of(new NullValue());
            case DATE -> Stream.of(new TimeValue(LocalDate.EPOCH));
            case LOCAL_DATE_TIME -> Stream.of(new TimeValue(LocalDate.EPOCH.atStartOfDay()));
            case INSTANT -> Stream.of(new TimeValue(Instant.EPOCH));
            case TIME_OF_DAY -> Stream.of(new TimeValue(LocalTime.NOON));
            case DURATION -> Stream.of(new TimeValue(Duration.ofHours(1)));
            case LIST ->
                (operand.elements().isUnknown()
                                ? Stream.<List<Value>>of(List.of())
                                : samples(operand.elements().loosened()).stream()
                                        .filter(sample -> !sample.isNull()
                                                || operand.elements().is(BusinessKind.NULL))
                                        .map(List::of))
                        .map(items -> ListValue.view(items, "a list", HostReader.PUBLIC));
            case OBJECT -> objects(operand).map(host -> ObjectValue.view(host, HostReader.PUBLIC));
        };
    }

    private Stream<Object> objects(StaticType operand) {
        Class<?> type = operand.type().erasure();
        if (operand.is(BusinessKind.OBJECT) && operand.element() != null) {
            StaticType key = operand.ofEntry("key");
            return key.isUnknown()
                    ? Stream.of(Map.of())
                    : samples(key).stream().map(sample -> Collections.singletonMap(sample, NullValue.NULL));
        }
        boolean known = operand.is(BusinessKind.OBJECT) && DeclaredTypes.isBean(type);
        return known
                ? Stream.of(CALENDAR.getOrDefault(type, new Bean()))
                : operand.fields() != null ? Stream.of(Map.of()) : Stream.of(Map.of(), CALENDAR.get(YearMonth.class));
    }
}
