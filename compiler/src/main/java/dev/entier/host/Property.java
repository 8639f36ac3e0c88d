package dev.entier.host;

import dev.entier.core.program.Lookups;
import dev.entier.core.resolve.Suggestions;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.value.Errors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A variable that is read from a record or a bean, through one getter for each part of its dotted name.
 *
 * @param getters each takes an {@code Object}, and gives an {@code Object} or a primitive
 * @param type what the last one is declared to give
 */
public record Property(String name, List<MethodHandle> getters, Class<?> type) {
    private static final Pattern GETTER = Pattern.compile("(get|is)(\\p{Lu}.*)");

    /** Finds a variable, or throws an error that suggests the nearest property. */
    public static Property find(Class<?> root, String name, Lookup lookup) {
        List<MethodHandle> getters = new ArrayList<>();
        Class<?> type = root;
        int start = 0;
        for (String step : name.split("\\.", -1)) {
            if (Map.class.isAssignableFrom(type)) {
                getters.add(throughMaps(name, start));
                return new Property(name, getters, Object.class);
            }
            Map<String, Member> members = members(type);
            Member member = members.get(step);
            if (member == null) {
                throw Suggestions.unknown("property", step, members.keySet())
                        .note("variable " + Errors.quote(name) + " is looked for in " + type.getTypeName());
            }
            MethodHandle getter = getter(type, member, lookup);
            type = getter.type().returnType();
            getters.add(getter.asType(getter.type().erase()));
            start += step.length() + 1;
        }
        return new Property(name, getters, type);
    }

    private static Map<String, Member> members(Class<?> type) {
        Map<String, Member> members = new HashMap<>();
        for (Field field : type.getFields()) {
            offer(members, field.getName(), field);
        }
        for (Method method : type.getMethods()) {
            Matcher name = GETTER.matcher(method.getName());
            if (name.matches() && method.getParameterCount() == 0 && method.getReturnType() != void.class) {
                String property = name.group(2);
                boolean acronym = property.length() > 1 && Character.isUpperCase(property.charAt(1));
                offer(
                        members,
                        acronym ? property : Character.toLowerCase(property.charAt(0)) + property.substring(1),
                        method);
            }
        }
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            offer(members, component.getName(), component.getAccessor());
        }
        return members;
    }

    /** Only the host's own classes have properties: the JDK's getters lead to reflection, files and the network. */
    private static void offer(Map<String, Member> members, String name, Member member) {
        Class<?> owner = member.getDeclaringClass();
        ClassLoader loader = owner.getClassLoader();
        boolean ofJdk = loader == null || loader == ClassLoader.getPlatformClassLoader();
        boolean hidden = member.isSynthetic() && members.get(name) instanceof Method;
        if (!Modifier.isStatic(member.getModifiers())
                && !hidden
                && (!ofJdk || owner.getPackageName().equals("java.time"))) {
            members.put(name, member);
        }
    }

    private static MethodHandle getter(Class<?> type, Member member, Lookup lookup) {
        Interfaces.checkAccess(type, lookup);
        try {
            MethodHandle getter = member instanceof Method method
                    ? lookup.findVirtual(type, method.getName(), MethodType.methodType(method.getReturnType()))
                    : lookup.findGetter(type, member.getName(), ((Field) member).getType());
            // A char is a text, as a Character is.
            return getter.type().returnType() == char.class
                    ? getter.asType(getter.type().changeReturnType(Character.class))
                    : getter;
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(member + " is out of reach of the lookup " + lookup, e);
        }
    }

    private static MethodHandle throughMaps(String name, int start) {
        try {
            MethodType type = MethodType.methodType(Object.class, Object.class, String.class, int.class);
            return MethodHandles.insertArguments(
                    MethodHandles.lookup().findStatic(Lookups.class, "path", type), 1, name, start);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Lookups.path is out of reach", e);
        }
    }

    /** Reads the variable without generated code. A null on the way makes it null. */
    public @Nullable Object read(@Nullable Object root) {
        Object value = root;
        for (int i = 0; i < getters.size() && value != null; i++) {
            try {
                value = getters.get(i).invoke(value);
            } catch (Error e) {
                throw e;
            } catch (Throwable e) {
                throw failure(e);
            }
        }
        return value;
    }

    public EntierException failure(Throwable thrown) {
        return Errors.thrownBy("the getter of " + Errors.quote(name), thrown);
    }
}
