package dev.entier.core.program;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The storage of a program. Nothing changes it once the program is made.
 *
 * @param names each slot's variable, or the empty string for a temporary
 * @param byName the slot of each variable
 * @param inputs the variables that may be read before they are assigned, in order of first use
 * @param inputSlots their slots
 * @param resident the slots that must live in the frame, because they are assigned conditionally or reached by name
 * @param readsHost whether an element may be hidden by a variable of its whole name, such as {@code a(key)}
 */
public record Slots(
        List<String> names,
        Map<String, Integer> byName,
        List<String> inputs,
        int[] inputSlots,
        BitSet resident,
        boolean readsHost) {}
