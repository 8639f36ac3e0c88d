package dev.entier.host;

import dev.entier.runtime.host.ClassCache;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.JavaType;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A user's interface with one abstract method.
 *
 * @param methods that method, once for each descriptor under which it is inherited
 * @param parameters its parameters, with type arguments resolved
 * @param result its result, likewise
 */
public record Contract<T>(Class<T> type, List<Method> methods, List<Class<?>> parameters, JavaType result) {
    private static final ClassCache<Contract<?>> KNOWN = new ClassCache<>(Contract::find);

    /** Returns the contract of an interface, or throws {@link IllegalArgumentException}. */
    @SuppressWarnings("unchecked") // Each is kept under its own type.
    public static <T> Contract<T> of(Class<T> type) {
        return (Contract<T>) KNOWN.get(type);
    }

    private static <T> Contract<T> find(Class<T> type) {
        if (!type.isInterface() || type.isSealed()) {
            throw new IllegalArgumentException(
                    type.getName() + (type.isInterface() ? " is sealed" : " is not an interface"));
        }
        DeclaredType declared = DeclaredType.of(type);
        Map<String, Method> byDescriptor = new TreeMap<>();
        Set<String> distinct = new HashSet<>();
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
                byDescriptor.put(method.getName() + descriptor(method), method);
                distinct.add(method.getName() + parameters(declared, method));
            }
        }
        if (distinct.size() != 1) {
            throw new IllegalArgumentException(
                    type.getName() + " must have one abstract method, and has " + distinct.size());
        }
        List<Method> methods = List.copyOf(byDescriptor.values());
        DeclaredType returned = methods.stream()
                .map(method -> declared.resolve(method.getGenericReturnType()))
                .reduce((a, b) -> a.erasure().isAssignableFrom(b.erasure()) ? b : a)
                .orElseThrow();
        Contract<T> contract =
                new Contract<>(type, methods, parameters(declared, methods.get(0)), JavaType.of(returned));
        if (returned.erasure() == void.class) {
            throw contract.refusal(void.class, "a formula gives a value");
        }
        return contract;
    }

    private static List<Class<?>> parameters(DeclaredType owner, Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(type -> owner.resolve(type).erasure())
                .toList();
    }

    public static MethodType descriptor(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    }

    private static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
            case "hashCode", "toString" -> method.getParameterCount() == 0;
            default -> false;
        };
    }

    public Method method() {
        return methods.get(0);
    }

    /** Returns the parameters with the types of their elements. */
    public List<JavaType> parameterTypes() {
        return Stream.of(method().getGenericParameterTypes())
                .map(parameter -> JavaType.of(DeclaredType.of(type).resolve(parameter)))
                .toList();
    }

    /** Throws unless Tcl has a value for every type that the method is declared with. */
    public void checkForTcl() {
        for (Class<?> erased : descriptor(method())
                .appendParameterTypes(method().getReturnType())
                .parameterList()) {
            boolean rare =
                    erased == short.class || erased == byte.class || erased == char.class || erased == float.class;
            if (rare || !JavaType.of(erased).target().isOfTcl()) {
                throw refusal(
                        erased,
                        "only long, int, double, boolean, their boxes, String, BigInteger, BigInt, BigDecimal, Value"
                                + " and Object are supported, and other types only in the business dialect");
            }
        }
    }

    private IllegalArgumentException refusal(Class<?> used, String why) {
        return new IllegalArgumentException(method().getDeclaringClass().getName() + "." + method().getName() + " uses "
                + used.getTypeName() + ": " + why);
    }

    /** Throws unless a lookup can reach a type. */
    public static void checkAccess(Class<?> type, Lookup lookup) {
        try {
            lookup.accessClass(type);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(
                    type.getName() + " is not public, or its module does not export it: pass a MethodHandles.Lookup"
                            + " that can reach it, such as MethodHandles.lookup() from its own package",
                    e);
        }
    }
}
