package dev.entier.runtime.host;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a class. A name means a record component, else a getter as {@code java.beans} names it, else the
 * public field that Java would choose.
 */
public final class Members {
    private static final ClassCache<Members> KNOWN = new ClassCache<>(Members::new);

    private final Class<?> type;
    private final Map<String, Member> members = new LinkedHashMap<>();
    /** That there is none is kept too, since finding that out throws. */
    private final Map<String, Optional<MethodHandle>> publicGetters = new ConcurrentHashMap<>();

    private Members(Class<?> type) {
        this.type = type;
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            offer(component.getName(), component.getAccessor());
        }
        Method[] methods = Proxy.isProxyClass(type)
                ? Stream.of(type.getInterfaces())
                        .flatMap(face -> Stream.of(face.getMethods()))
                        .toArray(Method[]::new)
                : type.getMethods();
        Arrays.sort(methods, Comparator.comparing(Members::rank).thenComparing(Method::getName));
        for (Method method : methods) {
            String name = propertyName(method);
            if (name != null && !(method.isBridge() && bridgesToJdk(method))) {
                offer(name, method);
            }
        }
        for (Field field : type.getFields()) {
            offer(field.getName(), field);
        }
    }

    public static Members of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** {@code isX} wins over {@code getX} only if it gives a primitive, and a method over its own bridges. */
    private static int rank(Method method) {
        int prefix = method.getName().startsWith("get") ? 1 : method.getReturnType() == boolean.class ? 0 : 2;
        return 2 * prefix + (method.isBridge() ? 1 : 0);
    }

    private static @Nullable String propertyName(Method method) {
        String name = method.getName();
        int start = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
        if (start == name.length() || method.getParameterCount() > 0 || method.getReturnType() == void.class) {
            return null;
        }
        if (start == 2 && method.getReturnType() != boolean.class && !Character.isUpperCase(name.charAt(start))) {
            return null;
        }
        boolean acronym = name.length() > start + 1
                && Character.isUpperCase(name.charAt(start))
                && Character.isUpperCase(name.charAt(start + 1));
        return acronym ? name.substring(start) : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
    }

    /** The compiler writes a bridge in the host's class where an inherited getter implements the host's interface. */
    private boolean bridgesToJdk(Method bridge) {
        return Arrays.stream(type.getMethods())
                .anyMatch(method -> method.getName().equals(bridge.getName())
                        && method.getParameterCount() == 0
                        && !mayBeRead(method.getDeclaringClass()));
    }

    private void offer(String name, Member member) {
        if (Modifier.isStatic(member.getModifiers()) || !mayBeRead(member.getDeclaringClass())) {
            return;
        }
        members.merge(name, member, (known, next) -> isNarrower(next, known) ? next : known);
    }

    private static boolean isNarrower(Member member, Member other) {
        if (member instanceof Method method && other instanceof Method rival) {
            return rank(method) == rank(rival)
                    && method.getName().equals(rival.getName())
                    && rival.getReturnType().isAssignableFrom(method.getReturnType());
        }
        return other instanceof Field && other.getDeclaringClass().isAssignableFrom(member.getDeclaringClass());
    }

    /** Only the host's own classes have properties: the JDK's getters lead to reflection, files and the network. */
    public static boolean mayBeRead(Class<?> owner) {
        ClassLoader loader = owner.getClassLoader();
        String module = String.valueOf(owner.getModule().getName());
        boolean ofJdk = loader == null || loader == ClassLoader.getPlatformClassLoader() || module.startsWith("jdk.");
        return !ofJdk || owner.getPackageName().equals("java.time") || Proxy.isProxyClass(owner);
    }

    /** Lombok writes {@code getUPrice} for a field {@code uPrice}, which to {@code java.beans} is {@code UPrice}. */
    static String asJavaBeansNamesIt(String name) {
        return name.length() > 1 && Character.isLowerCase(name.charAt(0)) && Character.isUpperCase(name.charAt(1))
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(members.keySet());
    }

    public boolean has(String name) {
        return members.containsKey(name) || members.containsKey(asJavaBeansNamesIt(name));
    }

    /** Returns the type that a property is declared with, in terms of the type variables of its declaring class. */
    public Type genericType(String name) {
        Member member = member(name);
        if (!(member instanceof Method method)) {
            return ((Field) member).getGenericType();
        }
        // A public class has a bridge, with no generic type, for each getter that it inherits from a hidden one.
        for (Class<?> owner = type; method.isBridge() && owner != null; owner = owner.getSuperclass()) {
            for (Method inherited : owner.getDeclaredMethods()) {
                if (inherited.getName().equals(method.getName())
                        && inherited.getParameterCount() == 0
                        && !inherited.isBridge()) {
                    return inherited.getGenericReturnType();
                }
            }
        }
        return method.getGenericReturnType();
    }

    private Member member(String name) {
        return Objects.requireNonNull(members.get(members.containsKey(name) ? name : asJavaBeansNamesIt(name)));
    }

    /**
     * Returns what reads a property, or null if the lookup cannot. It takes an {@code Object}, and gives the declared
     * type, except that a {@code char} is boxed: it is a text.
     */
    public @Nullable MethodHandle getter(String name, Lookup lookup) {
        Lookup open = MethodHandles.publicLookup();
        MethodHandle getter = publicGetters
                .computeIfAbsent(name, key -> Optional.ofNullable(find(type, member(key), open)))
                .orElseGet(() -> lookup == open ? null : find(type, member(name), lookup));
        return getter != null && member(name) instanceof Field && Proxies.hasTarget(type)
                ? behindProxy(name, lookup)
                : getter;
    }

    /** The fields of a proxy are empty: those of its entity hold the state. */
    private @Nullable MethodHandle behindProxy(String name, Lookup lookup) {
        MethodHandle field = of(Proxies.plainClass(type)).getter(name, lookup);
        try {
            return field == null
                    ? null
                    : MethodHandles.filterArguments(
                            field,
                            0,
                            MethodHandles.lookup()
                                    .findStatic(Proxies.class, "target", MethodType.genericMethodType(1)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Proxies.target is out of reach", e);
        }
    }

    /** A class that is out of reach may still be read through a supertype that has the same getter. */
    private static @Nullable MethodHandle find(Class<?> owner, Member member, Lookup lookup) {
        try {
            MethodHandle getter = member instanceof Method method
                    ? lookup.findVirtual(
                            owner,
                            method.getName(),
                            MethodType.methodType(
                                    owner.getMethod(method.getName()).getReturnType()))
                    : lookup.findGetter(
                            member.getDeclaringClass().isAssignableFrom(owner) ? owner : Object.class,
                            member.getName(),
                            ((Field) member).getType());
            Class<?> result = getter.type().returnType();
            return getter.asType(MethodType.methodType(result == char.class ? Character.class : result, Object.class));
        } catch (ReflectiveOperationException outOfReach) {
            return Stream.concat(Stream.ofNullable(owner.getSuperclass()), Stream.of(owner.getInterfaces()))
                    .map(parent -> find(parent, member, lookup))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
    }
}
