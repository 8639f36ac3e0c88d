package dev.entier.host;

import dev.entier.core.program.VariableSource;
import dev.entier.runtime.host.ClassCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts the getters that formulas use on a class behind one handle, which takes a getter's number. Where thousands of
 * rules take turns, the processor then foresees the call, and HotSpot inlines the getters into it.
 */
final class GetterSwitch {
    /** HotSpot would not inline more. */
    private static final int MOST_CASES = 64;

    private static final ClassCache<GetterSwitch> OF_CLASS = new ClassCache<>(type -> new GetterSwitch());

    private final List<MethodHandle> cases = new ArrayList<>();
    private @Nullable MethodHandle byNumber;

    private GetterSwitch() {}

    /** Returns what finds inputs in a class, given the getter of each. */
    static VariableSource source(Class<?> type, List<MethodHandle> getters) {
        return OF_CLASS.get(type).source(getters);
    }

    private synchronized VariableSource source(List<MethodHandle> getters) {
        List<MethodHandle> added =
                getters.stream().filter(getter -> !cases.contains(getter)).toList();
        if (!added.isEmpty() && cases.size() + added.size() <= MOST_CASES) {
            cases.addAll(added);
            MethodHandle[] numbered = cases.stream()
                    .map(getter -> MethodHandles.dropArguments(getter, 0, int.class))
                    .toArray(MethodHandle[]::new);
            byNumber = MethodHandles.tableSwitch(numbered[0], numbered);
        }
        return byNumber != null && cases.containsAll(getters)
                ? VariableSource.bean(
                        byNumber, getters.stream().mapToInt(cases::indexOf).toArray())
                : VariableSource.bean(getters.toArray(MethodHandle[]::new));
    }
}
