package dev.entier.emit;

import dev.entier.kernel.Boxes;
import dev.entier.kernel.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the code that reads Tcl's variables from the map that is a method's first parameter. A variable that is
 * missing or null is left to the general route, which knows what that means.
 */
final class MapReader implements Variant.Fetch {
    /** More steps than these would make the method too long to compile. */
    private static final int MOST_STEPS = 60;

    private final Code code;
    private final List<String> names;

    /** The local of the map that each start of a dotted name leads to, which is an empty one if it leads to none. */
    private final Map<String, Integer> maps = new HashMap<>();

    private final boolean follows;

    MapReader(Code code, List<String> names) {
        this.code = code;
        this.names = names;
        this.follows = names.stream()
                        .mapToLong(name -> name.chars().filter(c -> c == '.').count())
                        .sum()
                <= MOST_STEPS - names.size() / 2;
    }

    /** The argument after the inputs is the map itself. A dotted name means an entry of that whole name first. */
    @Override
    public void push(int index, Label otherwise) {
        if (index == names.size()) {
            code.loadParameter(0);
            if (names.stream().noneMatch(name -> name.contains("."))) {
                code.push(names.size());
                code.invoke(Element.class, "unlessAllRead", Map.class, Map.class, int.class);
            }
            return;
        }
        String name = names.get(index);
        if (follows && name.indexOf('.') > 0) {
            int nested = entry(name, otherwise);
            code.loadParameter(0);
            pushKey(name);
            code.load(Object.class, nested);
            code.send(Map.class, "getOrDefault", Object.class, Object.class, Object.class);
        } else {
            get(code.parameter(0), name);
        }
        int value = code.keep(Object.class);
        code.load(Object.class, value);
        code.jump(Opcodes.IFNULL, otherwise);
        code.load(Object.class, value);
    }

    /** Returns the local that holds what a name leads to through nested maps, or null. */
    private int entry(String name, Label otherwise) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            get(code.parameter(0), name);
            return code.keep(Object.class);
        }
        String start = name.substring(0, dot);
        if (!maps.containsKey(start)) {
            code.load(Object.class, entry(start, otherwise));
            code.invoke(Boxes.class, "asMap", Map.class, Object.class);
            maps.put(start, code.keep(Object.class));
        }
        Label refused = code.later(() -> {
            code.op(Opcodes.POP);
            code.jump(Opcodes.GOTO, otherwise);
        });
        code.attempt(
                () -> get(Objects.requireNonNull(maps.get(start)), name.substring(dot + 1)),
                ClassCastException.class,
                refused);
        return code.keep(Object.class);
    }

    private void get(int map, String key) {
        code.load(Object.class, map);
        pushKey(key);
        code.send(Map.class, "get", Object.class, Object.class);
    }

    /** The host's key is usually a literal, and the map then needs no comparison of characters. */
    private void pushKey(String key) {
        code.pushConstant(key.intern(), Object.class);
    }
}
