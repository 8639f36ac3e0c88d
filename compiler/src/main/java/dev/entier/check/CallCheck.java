package dev.entier.check;

import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.FoldRun;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.business.library.Declared;
import dev.entier.runtime.business.library.Overload;
import dev.entier.runtime.business.library.Preparation;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.WrongKind;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows the calls of built-in functions and of the host's, by what those declare. */
record CallCheck(Trial trial, DeclaredTypes types, Findings findings) {
    StaticType follow(Site site, Builtin function, List<StaticType> arguments) {
        List<Overload> fitting = function.overloads().stream()
                .filter(overload -> overload.takes(arguments.size())
                        && IntStream.range(0, arguments.size())
                                .allMatch(
                                        i -> arguments.get(i).kinds().stream().anyMatch(overload.parameter(i)::takes)))
                .toList();
        List<EntierException> unprepared = fitting.stream()
                .map(overload -> unprepared(overload, arguments, site))
                .filter(Objects::nonNull)
                .toList();
        if (!fitting.isEmpty() && unprepared.size() == fitting.size()) {
            return findings.error(unprepared.get(0), unprepared.get(0).place().orElseThrow());
        }
        List<StaticType> narrowed = IntStream.range(0, arguments.size())
                .mapToObj(i -> arguments.get(i).isUnknown() ? taken(function, arguments.size(), i) : arguments.get(i))
                .toList();
        StaticType tried = trial.attempt(site, narrowed, x -> function.apply(Trial.context(), x));
        if (tried.constant() != null || fitting.isEmpty()) {
            return tried;
        }
        StaticType first = arguments.isEmpty() ? StaticType.ANYTHING : arguments.get(0);
        return switch (function.label()) {
            case "reverse", "take", "drop" -> StaticType.listOf(first.elements().loosened());
            case "flatten" ->
                StaticType.listOf(
                        first.elements().is(BusinessKind.LIST)
                                ? first.elements().elements().loosened()
                                : first.elements().kinds().contains(BusinessKind.LIST)
                                        ? StaticType.ANYTHING
                                        : first.elements().loosened());
            case "keys", "values" ->
                StaticType.listOf(ofEntry(first, function.label().equals("keys") ? "key" : "value"));
            case "entries" -> StaticType.listOf(StaticType.entry(ofEntry(first, "key"), ofEntry(first, "value")));
            default -> declared(fitting);
        };
    }

    private StaticType ofEntry(StaticType object, String part) {
        Class<?> type = object.type().erasure();
        if (!object.is(BusinessKind.OBJECT) || !DeclaredTypes.isBean(type) || !Modifier.isFinal(type.getModifiers())) {
            return object.ofEntry(part);
        }
        return part.equals("key")
                ? StaticType.of(Set.of(BusinessKind.TEXT))
                : Members.of(type).names().stream()
                        .map(name -> types.of(object.type().property(name)))
                        .reduce(StaticType::or)
                        .orElse(StaticType.ANYTHING);
    }

    private static StaticType taken(Builtin function, int count, int index) {
        return StaticType.of(function.overloads().stream()
                .filter(overload -> overload.takes(count))
                .flatMap(overload -> overload.parameter(index).kinds().stream())
                .collect(Collectors.toSet()));
    }

    private static StaticType declared(List<Overload> overloads) {
        Declared result = overloads.get(0).result();
        return result.type() == ListValue.class
                ? StaticType.listOf(StaticType.of(result.elements()))
                : StaticType.of(overloads.stream()
                        .flatMap(overload -> overload.result().kinds().stream())
                        .collect(Collectors.toSet()));
    }

    /** Returns what is wrong with a constant pattern, zone or the like, if anything is. */
    private static @Nullable EntierException unprepared(Overload overload, List<StaticType> arguments, Site site) {
        for (int i = 0; i < arguments.size(); i++) {
            Preparation preparation = overload.parameter(i).preparation();
            try {
                if (preparation != null && arguments.get(i).constant() instanceof TextValue text) {
                    preparation.apply(text.text());
                }
            } catch (EntierException e) {
                return e.at(site.operandPlaces().get(i));
            }
        }
        return null;
    }

    StaticType follow(Site site, HostFunction function, List<StaticType> arguments) {
        List<JavaType> parameters = function.parameters();
        for (int i = 0; parameters != null && i < parameters.size(); i++) {
            Place place = site.operandPlaces().get(i);
            fit(new Site(function, place, List.of(place)), arguments.get(i), parameters.get(i));
        }
        return types.of(function.returned());
    }

    /** Reports a value that cannot be converted to a Java type. */
    void fit(Site site, StaticType given, JavaType wanted) {
        Class<?> declared = given.type().erasure();
        Class<?> type = wanted.erasure();
        if (given.isUnknown() || type == Object.class) {
            return;
        } else if (wanted.parts().size() == 1 && given.is(BusinessKind.LIST)) {
            fit(site, given.elements().loosened(), wanted.parts().get(0));
        } else if (wanted.target() != JavaType.Target.OWN
                || type.isEnum()
                || !wanted.parts().isEmpty()
                || (!given.kinds().contains(BusinessKind.OBJECT) && !type.isAssignableFrom(declared))) {
            JavaType plain = wanted.parts().size() == 2 ? JavaType.of(type) : wanted;
            trial.attempt(site, List.of(given), x -> convert(x[0], plain, given.constant() != null));
        } else if (declared != Object.class
                && given.is(BusinessKind.OBJECT)
                && !type.isAssignableFrom(declared)
                && !declared.isAssignableFrom(type)
                && (Modifier.isFinal(declared.getModifiers()) || !(type.isInterface() || declared.isInterface()))) {
            findings.error(
                    Errors.of(
                            Errors.quote(site.operation().label()) + " needs a " + type.getSimpleName() + ", but "
                                    + Errors.source(site.place()) + " is a " + declared.getSimpleName(),
                            "ENTIER",
                            "KIND"),
                    site.place());
        }
    }

    /** Only a text can name an enum's constant, and whether a sample does says nothing. */
    private static Value convert(Value value, JavaType type, boolean isConstant) {
        if (type.erasure().isEnum() && !value.isNull() && !(isConstant && value instanceof TextValue)) {
            return new TextValue(Expect.text(value));
        }
        if (type.target() == JavaType.Target.OWN
                && (BusinessKind.of(value).isNumeric() || value instanceof BooleanValue)
                && Members.mayBeRead(type.erasure())
                && !Number.class.isAssignableFrom(type.erasure())
                && !type.erasure().isInterface()) {
            throw new WrongKind(value, BusinessKind.OBJECT);
        }
        type.convert(value, Trial.context());
        return value;
    }

    StaticType follow(Site site, Fold fold, List<StaticType> operands) {
        StaticType tried = trial.attempt(site, operands, x -> fold.apply(Trial.context(), x));
        StaticType first = operands.get(0);
        boolean listed = operands.size() == 1 && first.kinds().contains(BusinessKind.LIST);
        return tried.constant() != null && !tried.constant().isNull()
                ? tried
                : listed ? result(fold, first.elements(), first.elements(), StaticType.ANYTHING) : tried;
    }

    /** Follows a fold whose turns give something. */
    StaticType follow(Node.Each each, StaticType list, StaticType turn, StaticType start) {
        Fold fold = each.fold();
        trial.attempt(each.site(), List.of(list.loosened()), x -> Expect.list(Trial.context(), x[0]));
        if (fold != Fold.TO_MAP && fold != Fold.REDUCE && !turn.isUnknown()) {
            Site inTurn = new Site(
                    fold, each.site().place(), each.site().operandPlaces().subList(1, 2));
            trial.attempt(inTurn, List.of(turn.loosened()), x -> {
                FoldRun run = new FoldRun(
                        fold, Trial.context(), ListValue.view(List.of(x[0]), "a list", HostReader.PUBLIC), null);
                run.add(run.next());
                return run.finish();
            });
            if (turn.mixed() && fold.lambdas() == Fold.Lambdas.OPTIONAL) {
                trial.attempt(inTurn, List.of(StaticType.listOf(turn)), x -> fold.apply(Trial.context(), x));
            }
        }
        return result(fold, list.elements(), turn, start);
    }

    private static StaticType result(Fold fold, StaticType given, StaticType turn, StaticType start) {
        StaticType element = given.loosened();
        return switch (fold) {
            case SUM, AVG, MEDIAN ->
                StaticType.of(
                        !turn.kinds().contains(BusinessKind.DURATION)
                                ? Set.of(BusinessKind.NUMBER)
                                : turn.is(BusinessKind.DURATION)
                                        ? Set.of(BusinessKind.DURATION)
                                        : Set.of(BusinessKind.NUMBER, BusinessKind.DURATION));
            case PRODUCT, COUNT -> StaticType.of(Set.of(BusinessKind.NUMBER));
            case ANY, ALL -> StaticType.of(Set.of(BusinessKind.BOOLEAN));
            case MIN, MAX -> turn.loosened();
            case FIRST, LAST -> element.or(StaticType.of(NullValue.NULL));
            case MAP -> StaticType.listOf(turn.loosened());
            case FILTER, SORT, SORT_DESCENDING, DISTINCT -> StaticType.listOf(element);
            case GROUP_BY ->
                StaticType.listOf(
                        StaticType.mapOf(Map.of("key", turn.loosened(), "items", StaticType.listOf(element))));
            case TO_MAP -> StaticType.mapOf(DeclaredType.ANY, turn);
            case REDUCE ->
                start.is(BusinessKind.NULL)
                        ? StaticType.ANYTHING
                        : start.loosened().or(turn.loosened());
        };
    }
}
