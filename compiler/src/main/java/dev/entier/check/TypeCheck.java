package dev.entier.check;

import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.MapLiteral;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.WrongKind;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Follows what each part of a formula may give. An operation must fail if it refuses the kinds of every mix of sample
 * operands, so what each operation takes is not written down a second time.
 */
public final class TypeCheck {
    private static final int MOST_ERRORS = 100;
    private static final int MOST_MIXES = 300;

    /** What the samples need, so that a huge constant costs nothing. */
    private static final Limits SMALL = Limits.DEFAULT.withMaxIntegerBits(256).withMaxLength(1 << 10);

    private final Program program;
    private final DeclaredType root;
    private final Context clock;
    private final Map<Integer, StaticType> slots = new HashMap<>();
    private final Set<String> inputs;
    private final List<EntierException> errors = new ArrayList<>();
    private int conditions;

    private TypeCheck(Program program, Class<?> root) {
        this.program = program;
        this.root = DeclaredType.of(root);
        this.clock =
                new Context(program.settings().dialect(), program.settings().limits());
        this.inputs = Set.copyOf(program.slots().inputs());
    }

    /** Returns up to a hundred errors of a program whose variables are the properties of a class. */
    public static List<EntierException> errors(Program program, Class<?> root) {
        TypeCheck check = new TypeCheck(program, root);
        program.parts().forEach(check::follow);
        return check.errors;
    }

    private StaticType report(EntierException error, Place place) {
        if (errors.size() < MOST_ERRORS
                && errors.stream().noneMatch(known -> known.place().equals(Optional.of(place)))) {
            errors.add(error.at(place));
        }
        return StaticType.ANYTHING;
    }

    private StaticType follow(Node node) {
        if (node instanceof Node.Constant constant) {
            return StaticType.of(constant.value());
        } else if (node instanceof Node.Load load) {
            StaticType known = slots.get(load.slot());
            return known != null ? known : variable(load.name(), load.place());
        } else if (node instanceof Node.Store store) {
            StaticType value = follow(store.value());
            return slots.merge(store.slot(), value, (before, now) -> conditions > 0 ? before.or(now) : now);
        } else if (node instanceof Node.Choice choice) {
            follow(choice.condition());
            conditions++;
            StaticType either = follow(choice.then()).or(follow(choice.otherwise()));
            conditions--;
            return either;
        } else if (node instanceof Node.Each each) {
            return each(each);
        } else if (node instanceof Node.Call || node instanceof Node.Need) {
            return StaticType.ANYTHING;
        }
        List<StaticType> operands = new ArrayList<>();
        node.children().forEach(child -> operands.add(follow(child)));
        if (node instanceof Node.Apply apply) {
            return program.settings().language() == Language.BUSINESS
                    ? apply(apply.site(), operands)
                    : StaticType.ANYTHING;
        }
        return operands.get(operands.size() - 1);
    }

    /** In Tcl a dotted name is a path, which is followed by declared types alone, as far as the first map. */
    private StaticType variable(String name, Place place) {
        boolean tcl = program.settings().language() == Language.TCL;
        DeclaredType type = root;
        for (String step : tcl ? name.split("\\.", -1) : new String[] {name}) {
            if (!inputs.contains(name) || Map.class.isAssignableFrom(type.erasure())) {
                return StaticType.ANYTHING;
            }
            if (!Members.of(type.erasure()).has(step)) {
                return report(Getters.unknown(type.erasure(), step, name), place);
            }
            type = type.property(step);
        }
        return StaticType.of(type);
    }

    private StaticType each(Node.Each each) {
        StaticType list = follow(each.list());
        Site site = each.site();
        attempt(site, List.of(list), x -> Expect.list(context(), x[0]));
        slots.put(each.slot(), list.elements());
        StaticType turn = follow(each.body());
        StaticType result = attempt(site, List.of(StaticType.listOf(turn), turn), x -> {
            Fold.Run run = each.fold().start(context(), ListValue.view(List.of(x[1]), "", HostReader.PUBLIC));
            run.add(run.next());
            return run.finish();
        });
        return each.fold() == Fold.FILTER
                ? StaticType.listOf(list.elements())
                : each.fold() == Fold.MAP ? StaticType.listOf(turn) : result;
    }

    private StaticType apply(Site site, List<StaticType> operands) {
        Operation operation = site.operation();
        if (operation instanceof Access access) {
            return access(site, access, operands.get(0), operands.get(1));
        } else if (operation == Structure.LIST) {
            return StaticType.listOf(operands.stream().reduce(StaticType::or).orElse(StaticType.ANYTHING));
        } else if (operation instanceof HostFunction
                || operation instanceof Structure
                || operation instanceof MapLiteral) {
            return StaticType.ANYTHING;
        }
        StaticType result = attempt(site, operands, x -> operation.apply(context(), x));
        boolean ofElements = (operation == Fold.MIN || operation == Fold.MAX)
                && operands.get(0).kinds().contains(BusinessKind.LIST);
        return !ofElements
                ? result
                : operands.get(0).is(BusinessKind.LIST) ? operands.get(0).elements() : StaticType.ANYTHING;
    }

    private StaticType access(Site site, Access access, StaticType container, StaticType key) {
        Class<?> type = container.type().erasure();
        boolean bean = (container.is(BusinessKind.OBJECT) || type.isInterface())
                && !container.is(BusinessKind.LIST)
                && !container.is(BusinessKind.TEXT)
                && Members.mayBeRead(type)
                && !Map.class.isAssignableFrom(type)
                && type != Value.class;
        if (bean && key.constant() instanceof TextValue name) {
            if (Members.of(type).has(name.text())) {
                return StaticType.of(container.type().property(name.text()));
            }
            return mayHave(type, name.text())
                    ? StaticType.ANYTHING
                    : report(
                            Getters.unknown(type, name.text(), access.toString()),
                            site.operandPlaces().get(1));
        }
        attempt(site, List.of(container, key), x -> access.apply(context(), x));
        if (Map.class.isAssignableFrom(type)) {
            return StaticType.of(container.type().argument(Map.class, 1));
        }
        return container.is(BusinessKind.LIST) ? container.elements() : StaticType.ANYTHING;
    }

    /** An object of an abstract type is of some other class, whose properties are known only if the type is sealed. */
    private static boolean mayHave(Class<?> type, String name) {
        return Members.of(type).has(name)
                || (type.isSealed()
                        ? Stream.of(type.getPermittedSubclasses()).anyMatch(sub -> mayHave(sub, name))
                        : Modifier.isAbstract(type.getModifiers()));
    }

    private static Context context() {
        return new Context(Dialect.BUSINESS, SMALL);
    }

    /** Tries every mix of samples, reports it if all are of the wrong kinds, and returns what the others gave. */
    private StaticType attempt(Site site, List<StaticType> operands, Function<Value[], Value> operation) {
        List<List<Value>> samples = operands.stream().map(StaticType::samples).toList();
        long mixes = samples.stream().mapToLong(List::size).reduce(1, (a, b) -> Math.min(a * b, MOST_MIXES + 1));
        Set<BusinessKind> results = EnumSet.noneOf(BusinessKind.class);
        EntierException first = null;
        boolean allWrong = mixes <= MOST_MIXES;
        for (int mix = 0; mix < mixes && mixes <= MOST_MIXES; mix++) {
            Value[] values = new Value[samples.size()];
            for (int i = 0, rest = mix;
                    i < values.length;
                    rest /= samples.get(i++).size()) {
                values[i] = samples.get(i).get(rest % samples.get(i).size());
            }
            clock.spend(1 << 8);
            try {
                results.add(BusinessKind.of(operation.apply(values)));
                allWrong = false;
            } catch (WrongKind wrong) {
                first = first != null
                        ? first
                        : wrong.explain(
                                site.operation().label(),
                                values,
                                site.operandPlaces(),
                                value -> BusinessKind.of(value).withArticle());
            } catch (EntierException ofTheseValuesOnly) {
                allWrong = false;
            }
        }
        if (allWrong && first != null) {
            return report(first, site.place());
        }
        return results.isEmpty() ? StaticType.ANYTHING : StaticType.of(results);
    }
}
