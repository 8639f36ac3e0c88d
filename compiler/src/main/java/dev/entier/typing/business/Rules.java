package dev.entier.typing.business;

import dev.entier.ir.Graph;
import dev.entier.runtime.Place;

/** What every rule builds terms with, while one method is typed. */
record Rules(Graph graph, Assumptions assumptions, Data data, Ratios ratios, BroadRules broads, Joins joins) {
    static Rules of(Graph graph, Assumptions assumptions, Place place) {
        Ratios ratios = new Ratios(graph, place);
        BroadRules broads = new BroadRules(graph, ratios);
        Data data = new Data(graph, assumptions, broads);
        return new Rules(graph, assumptions, data, ratios, broads, new Joins(graph, data, ratios, broads));
    }
}
