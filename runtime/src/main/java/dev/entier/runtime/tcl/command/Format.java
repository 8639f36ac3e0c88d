package dev.entier.runtime.tcl.command;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Readings;
import java.util.List;

/** One run of {@code format}. */
final class Format {
    private final Context context;
    private final Template template;
    private final List<Value> arguments;
    private final StringBuilder out = new StringBuilder();
    private int next;

    Format(Context context, String template, List<Value> arguments) {
        this.context = context;
        this.template = new Template(template, context.dialect());
        this.arguments = arguments;
    }

    String run() {
        for (int c = template.next(); c != Template.END; c = template.next()) {
            if (c != '%' || template.take('%')) {
                out.appendCodePoint(c);
            } else {
                String text = convert(field());
                context.checkLength((long) out.length() + text.length());
                context.checkRoom(4L * (out.length() + text.length()));
                context.spend(text.length() + 1L);
                out.append(text);
            }
        }
        return out.toString();
    }

    private FormatField field() {
        int position = template.position();
        next = position < 0 ? next : position - 1;
        FormatField field = new FormatField();
        while (field.flag(template.peek())) {
            template.next();
        }
        long width = template.take('*') ? star() : template.count();
        field.left |= width < 0;
        context.checkLength(Math.abs(width));
        field.width = (int) Math.abs(width);
        if (template.take('.')) {
            field.precision = template.take('*') ? (int) Math.max(0, star()) : template.count();
        }
        if (template.take('h')) {
            field.bits = Short.SIZE;
        } else if (template.take('l')) {
            field.bits = template.take('l') ? FormatField.UNBOUNDED : Long.SIZE;
        } else if (template.isTcl9() && !template.takeWordSize() && template.take('L')) {
            field.bits = FormatField.UNBOUNDED;
        }
        return field;
    }

    private String convert(FormatField field) {
        Value argument = argument();
        int conversion = template.next();
        if (conversion != 's' && conversion != 'c' && ((conversion | 0x20) != 'g' || field.alternate)) {
            context.checkLength(field.precision);
        }
        return switch (conversion) {
            case 's' -> field.string(context.text(argument));
            case 'c' -> field.pad(character(argument));
            case 'd', 'i', 'u', 'o', 'x', 'X', 'b' ->
                field.integer(context, Readings.big(Command.integer(context, argument)), (char) conversion);
            case 'e', 'E', 'f', 'g', 'G' -> field.real(real(argument), (char) conversion);
            case Template.END -> throw Template.error("format string ended in middle of field specifier", "INCOMPLETE");
            default ->
                throw Template.error("bad field specifier " + Errors.quote(Character.toString(conversion)), "BADTYPE");
        };
    }

    private Value argument() {
        if (next < 0 || next >= arguments.size()) {
            throw template.isPositional()
                    ? Template.badPosition()
                    : Template.error("not enough arguments for all format specifiers", "FIELDVARMISMATCH");
        }
        return arguments.get(next++);
    }

    private long star() {
        return int32(argument());
    }

    /** Tcl reads a C {@code int} from any integer whose size fits 32 bits. */
    private int int32(Value value) {
        BigInt integer = Readings.big(Command.integer(context, value));
        if (integer.abs().bitLength() > Integer.SIZE) {
            throw Errors.tooLarge();
        }
        return integer.intValue();
    }

    private String character(Value value) {
        int code = int32(value);
        return Character.toString(Character.isValidCodePoint(code) ? code : 0xFFFD);
    }

    private double real(Value value) {
        return Readings.nearestDouble(Readings.ordered(value, context.number(value), "floating-point number"));
    }
}
