package dev.entier.typing.business;

import dev.entier.ir.Graph;
import dev.entier.runtime.Place;

/** What every rule builds terms with, while one method is typed. */
record Rules(Graph graph, Assumptions assumptions, Data data, Ratios ratios, Joins joins) {
    static Rules of(Graph graph, Assumptions assumptions, Place place) {
        Data data = new Data(graph, assumptions);
        Ratios ratios = new Ratios(graph, place);
        return new Rules(graph, assumptions, data, ratios, new Joins(graph, data, ratios));
    }
}
