package dev.entier.bench.peers;

import com.ezylang.evalex.BaseException;
import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.runtime.function.AbstractFunction;
import com.googlecode.aviator.runtime.type.AviatorDecimal;
import com.googlecode.aviator.runtime.type.AviatorObject;
import dev.cel.bundle.Cel;
import dev.cel.bundle.CelBuilder;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelException;
import dev.cel.common.types.SimpleType;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelRuntime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.MapContext;
import org.apache.commons.jexl3.introspection.JexlPermissions;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.SpelParserConfiguration;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/**
 * The other engines on a map or a record, at their default arithmetic. Each gets a function that rounds half up to
 * cents.
 */
public final class Dynamic {
    private Dynamic() {}

    /** Public for the engines that call it. */
    public static BigDecimal cents(Object number) {
        return (number instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(((Number) number).doubleValue()))
                .setScale(2, RoundingMode.HALF_UP);
    }

    /** Returns the engines by name, each of which compiles a formula whose result is to be rounded. */
    static Map<String, Function<String, Function<Map<String, Object>, Object>>> rounding() {
        Map<String, Function<String, Function<Map<String, Object>, Object>>> engines = new LinkedHashMap<>();
        engines.put("SpEL", source -> spel("T(" + Dynamic.class.getName() + ").cents(" + source + ")"));
        engines.put("Aviator", source -> aviator("cents(" + source + ")"));
        engines.put("JEXL", source -> jexl("money:cents(" + source + ")"));
        engines.put("EvalEx", Dynamic::evalEx);
        return engines;
    }

    /** SpEL compiles what it can, and goes on interpreting a formula with arithmetic on {@code BigDecimal}. */
    static <T> Function<T, Object> spel(String source) {
        SpelExpression compiled = new SpelExpressionParser(
                        new SpelParserConfiguration(SpelCompilerMode.MIXED, Dynamic.class.getClassLoader()))
                .parseRaw(source);
        StandardEvaluationContext context = new StandardEvaluationContext();
        context.addPropertyAccessor(new MapAccessor());
        return root -> Objects.requireNonNull(compiled.getValue(context, root));
    }

    static Function<Map<String, Object>, Object> aviator(String source) {
        AviatorEvaluatorInstance engine = AviatorEvaluator.newInstance();
        engine.addFunction(new Cents());
        return engine.compile(source)::execute;
    }

    /** A record is the parameter {@code it}. */
    @SuppressWarnings("unchecked") // Every map that the workloads pass has names for keys.
    static <T> Function<T, Object> jexl(String source) {
        JexlScript compiled = jexlEngine().createScript(source, "it");
        return root -> root instanceof Map<?, ?> map
                ? compiled.execute(new MapContext((Map<String, Object>) map))
                : compiled.execute(null, root);
    }

    static JexlEngine jexlEngine() {
        return new JexlBuilder()
                .cache(512)
                .debug(false)
                .permissions(JexlPermissions.UNRESTRICTED)
                .namespaces(Map.of("money", Dynamic.class))
                .create();
    }

    private static Function<Map<String, Object>, Object> evalEx(String source) {
        var compiled = new com.ezylang.evalex.Expression(source);
        return variables -> {
            try {
                return cents(compiled.withValues(variables).evaluate().getNumberValue());
            } catch (BaseException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    /** Takes the names of the variables, whose types CEL finds as it runs. */
    static Function<Map<String, Object>, Object> cel(String source, String... variables) {
        CelBuilder builder = CelFactory.plannerCelBuilder();
        for (String name : variables) {
            builder.addVar(name, SimpleType.DYN);
        }
        try {
            Cel cel = builder.build();
            CelRuntime.Program program = cel.createProgram(cel.compile(source).getAst());
            return row -> {
                try {
                    return program.eval(row);
                } catch (CelEvaluationException e) {
                    throw new IllegalStateException(e);
                }
            };
        } catch (CelException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static final class Cents extends AbstractFunction {
        private static final long serialVersionUID = 1;

        @Override
        public String getName() {
            return "cents";
        }

        @Override
        public AviatorObject call(Map<String, Object> variables, AviatorObject number) {
            return AviatorDecimal.valueOf(cents(number.getValue(variables)));
        }
    }
}
