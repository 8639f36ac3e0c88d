package dev.entier;

import dev.entier.check.Findings;
import dev.entier.check.TypeCheck;
import dev.entier.check.VariableTypes;
import dev.entier.core.FrontEnd;
import dev.entier.core.business.SetResolver;
import dev.entier.core.business.SetSource;
import dev.entier.core.program.Language;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers what the front end and the type check find in a source, or in a set. */
final class Diagnosis {
    private final Settings settings;
    private final VariableTypes variables;
    private final List<Diagnostic> found = new ArrayList<>();

    Diagnosis(Settings settings, VariableTypes variables) {
        this.settings = settings;
        this.variables = variables;
    }

    List<Diagnostic> ofSource(String source, boolean script, Class<?> result) {
        try {
            Program program = new FrontEnd(source, settings, script)
                    .warning((message, place) -> add(new Findings.Finding(message, place, false), null))
                    .read();
            if (variables != VariableTypes.UNKNOWN || settings.language() == Language.BUSINESS) {
                new TypeCheck(program, variables).ofSource(result).forEach(finding -> add(finding, null));
            }
        } catch (EntierException e) {
            add(e, source, null);
        }
        return sorted(diagnostic -> 0);
    }

    List<Diagnostic> ofSet(Map<String, String> formulas) {
        IdentityHashMap<String, String> keys = new IdentityHashMap<>();
        Map<String, Integer> order = new HashMap<>();
        formulas.forEach((key, source) -> {
            keys.putIfAbsent(source, key);
            order.put(key, order.size());
        });
        BiConsumer<String, Findings.Finding> report = (name, finding) -> {
            String source = finding.place().source();
            add(finding, source.equals(formulas.get(name)) ? name : keys.getOrDefault(source, source));
        };
        try {
            SetSource set = new SetSource(formulas, settings.limits());
            Program program = new FrontEnd(settings)
                    .warning((message, place) -> report.accept("", new Findings.Finding(message, place, false)))
                    .work(lowering ->
                            new SetResolver(set, lowering, (key, error) -> add(error, "", key)).gathering(null));
            new TypeCheck(program, variables).ofSet(report);
        } catch (EntierException e) {
            add(e, "", null);
        }
        return sorted(diagnostic -> diagnostic.formula().map(order::get).orElse(-1));
    }

    private void add(EntierException error, String source, @Nullable String formula) {
        add(new Findings.Finding(error.reason(), error.place().orElse(new Place(source, 0, 0)), true), formula);
    }

    private void add(Findings.Finding finding, @Nullable String formula) {
        found.add(new Diagnostic(
                finding.certain() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                finding.message(),
                finding.place(),
                formula));
    }

    /**
     * A deep source is read twice, and a function is followed for each formula that calls it, so some are found again.
     */
    private List<Diagnostic> sorted(ToIntFunction<Diagnostic> formula) {
        Set<List<Object>> seen = new HashSet<>();
        return found.stream()
                .filter(diagnostic -> seen.add(
                        List.of(diagnostic.message(), diagnostic.place().start(), diagnostic.formula())))
                .sorted(Comparator.comparingInt(formula)
                        .thenComparingInt(diagnostic -> diagnostic.place().start()))
                .toList();
    }
}
