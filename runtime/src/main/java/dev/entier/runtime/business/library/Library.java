package dev.entier.runtime.business.library;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Suggestions;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The table of the business dialect's functions. */
public final class Library {
    /** What a formula should write instead of a name that no function has. */
    private static final Map<String, String> ADVICE = Map.of(
            "now", "there is no clock, so pass the date in as a variable",
            "today", "there is no clock, so pass the date in as a variable",
            "mod", "write a % b",
            "fmod", "write a % b",
            "isempty", "write size(x) == 0",
            "equals", "write a == b");

    private static final List<Class<?>> TOPICS = List.of(
            NumberFunctions.class,
            TextFunctions.class,
            ListFunctions.class,
            DateFunctions.class,
            TimeFunctions.class,
            CalendarFunctions.class,
            AnnuityFunctions.class,
            YieldFunctions.class);

    private Library() {}

    /** Returns the functions by name, with those of further topics. */
    public static Map<String, Operation> functions(Class<?>... moreTopics) {
        List<Operation> all = new ArrayList<>();
        Collections.addAll(all, Fold.values());
        Collections.addAll(all, Lazy.values());
        all.addAll(Borrowed.all());
        Map<String, List<Method>> methods = new HashMap<>();
        for (List<Class<?>> topics : List.of(TOPICS, List.of(moreTopics))) {
            for (Class<?> topic : topics) {
                for (Method method : topic.getDeclaredMethods()) {
                    if (Modifier.isPublic(method.getModifiers())) {
                        methods.computeIfAbsent(method.getName(), name -> new ArrayList<>())
                                .add(method);
                    }
                }
            }
        }
        methods.forEach((name, overloads) -> all.add(new Builtin(name, List.copyOf(overloads))));
        Map<String, Operation> table = new HashMap<>();
        all.forEach(function -> table.put(function.label(), function));
        return Map.copyOf(table);
    }

    /** Returns the error for a function that is not known, with our name for it if another engine has it. */
    public static EntierException unknown(String name, Map<String, Operation> functions, Collection<String> defined) {
        String lower = name.toLowerCase(Locale.ROOT);
        String advice = ADVICE.get(lower);
        for (Operation function : functions.values()) {
            advice = otherNames(function).contains(lower)
                    ? "did you mean " + Errors.quote(function.label()) + "?"
                    : advice;
        }
        return advice == null
                ? Suggestions.unknown(
                        "function",
                        name,
                        Stream.concat(functions.keySet().stream(), defined.stream())
                                .toList())
                : Errors.of("unknown function " + Errors.quote(name) + ": " + advice, "TCL", "LOOKUP", "FUNCTION");
    }

    /** Returns what other engines and spreadsheets call a function. */
    public static List<String> otherNames(Operation function) {
        List<? extends AnnotatedElement> declarations = function instanceof Builtin builtin
                ? builtin.methods()
                : function instanceof Enum<?> constant
                        ? List.of((Field) Overload.reflectively(
                                () -> constant.getDeclaringClass().getField(constant.name())))
                        : List.of();
        return declarations.stream()
                .map(declaration -> declaration.getAnnotation(AlsoCalled.class))
                .filter(Objects::nonNull)
                .flatMap(names -> Stream.of(names.value()))
                .toList();
    }
}
