package dev.entier.bench.peers;

import com.ezylang.evalex.BaseException;
import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.EvalMode;
import com.googlecode.aviator.Options;
import dev.entier.Engine;
import dev.entier.Expression;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlExpression;
import org.apache.commons.jexl3.MapContext;
import org.mvel2.MVEL;
import org.mvel2.ParserContext;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.SpelParserConfiguration;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** The engines that take their variables from a map, each in the fastest way that it documents. */
enum Peer {
    ENTIER("Entier"),
    SPEL("SpEL"),
    AVIATOR("Aviator"),
    MVEL2("MVEL"),
    JEXL("JEXL"),
    EVALEX("EvalEx");

    final String label;

    Peer(String label) {
        this.label = label;
    }

    /** Compiles a formula for many evaluations, on whatever the map then holds. */
    Supplier<Object> compile(Formula formula, Map<String, Object> variables) {
        String source = formula.source;
        return switch (this) {
            case ENTIER -> {
                Expression compiled = Engine.create().compile(source);
                yield () -> compiled.evaluate(variables);
            }
            case SPEL -> {
                var compiled = compileSpel(source);
                StandardEvaluationContext context = spelContext(variables);
                yield () -> Objects.requireNonNull(compiled.getValue(context));
            }
            case AVIATOR -> {
                var compiled = aviator(EvalMode.ASM).compile(source);
                yield () -> compiled.execute(variables);
            }
            case MVEL2 -> {
                ParserContext types = ParserContext.create().stronglyTyped();
                List.of("a", "b", "c").forEach(name -> types.addInput(name, Long.class));
                Object compiled = MVEL.compileExpression(source, types);
                yield () -> MVEL.executeExpression(compiled, variables);
            }
            case JEXL -> {
                JexlExpression compiled = jexl(512).createExpression(source);
                MapContext context = new MapContext(variables);
                yield () -> compiled.evaluate(context);
            }
            case EVALEX -> {
                var compiled = new com.ezylang.evalex.Expression(
                        formula == Formula.PRICING
                                ? "IF(b >= 100, a*b - c*b, IF(b >= 10, a*b - c, a*b + 499))"
                                : source);
                yield () -> evalEx(compiled, variables);
            }
        };
    }

    /** Returns what parses a text and evaluates it once, with no cache. */
    Function<String, Object> once(Map<String, Object> variables) {
        return switch (this) {
            case ENTIER -> {
                Engine engine = Engine.create();
                yield text -> engine.compile(text).evaluate(variables);
            }
            case SPEL -> {
                SpelExpressionParser parser = spel(SpelCompilerMode.OFF);
                StandardEvaluationContext context = spelContext(variables);
                yield text ->
                        Objects.requireNonNull(parser.parseExpression(text).getValue(context));
            }
            case AVIATOR -> {
                AviatorEvaluatorInstance engine = aviator(EvalMode.INTERPRETER);
                yield text -> engine.execute(text, variables, false);
            }
            case MVEL2 -> text -> MVEL.eval(text, variables);
            case JEXL -> {
                JexlEngine engine = jexl(0);
                MapContext context = new MapContext(variables);
                yield text -> engine.createExpression(text).evaluate(context);
            }
            case EVALEX -> {
                var configuration = com.ezylang.evalex.config.ExpressionConfiguration.defaultConfiguration();
                yield text -> evalEx(new com.ezylang.evalex.Expression(text, configuration), variables);
            }
        };
    }

    /** SpEL compiles a comparison only if both its sides have one type, so the literals become {@code long}s. */
    static SpelExpression compileSpel(String source) {
        return spel(SpelCompilerMode.IMMEDIATE).parseRaw(source.replaceAll("\\d+", "$0L"));
    }

    static SpelExpressionParser spel(SpelCompilerMode mode) {
        return new SpelExpressionParser(new SpelParserConfiguration(mode, Peer.class.getClassLoader()));
    }

    static StandardEvaluationContext spelContext(Map<String, Object> variables) {
        StandardEvaluationContext context = new StandardEvaluationContext(variables);
        context.setPropertyAccessors(List.of(new MapAccessor()));
        return context;
    }

    static AviatorEvaluatorInstance aviator(EvalMode mode) {
        AviatorEvaluatorInstance engine = AviatorEvaluator.newInstance(mode);
        engine.setOption(Options.ENABLE_PROPERTY_SYNTAX_SUGAR, false);
        return engine;
    }

    private static JexlEngine jexl(int cache) {
        return new JexlBuilder().cache(cache).debug(false).strict(true).create();
    }

    private static Object evalEx(com.ezylang.evalex.Expression expression, Map<String, Object> variables) {
        try {
            return expression.withValues(variables).evaluate().getNumberValue();
        } catch (BaseException e) {
            throw new IllegalStateException(e);
        }
    }
}
