package dev.entier.bench.peers;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws what a call has cost, its share of compiling included, over the calls that each rule has had. */
final class LifeChart {
    /** Colours that the colour-blind can tell apart. */
    private static final int[] COLOURS = {0x000000, 0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7};

    private LifeChart() {}

    /** Takes nanoseconds by count of rules, engine and count of calls. */
    static void draw(Map<Integer, Map<String, NavigableMap<Integer, Double>>> lives, Path file) throws IOException {
        CombinedRangeXYPlot panels = new CombinedRangeXYPlot(axis("ns a call, compiling included"));
        lives.forEach((count, engines) -> panels.add(panel(count, engines)));
        panels.setGap(30);
        panels.setFixedLegendItems(panels.getSubplots().get(0).getLegendItems());
        JFreeChart chart = new JFreeChart(panels);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(0, 0, 0, 25));
        ChartUtils.saveChartAsPNG(file.toFile(), chart, 1_100, 430);
    }

    private static XYPlot panel(int count, Map<String, NavigableMap<Integer, Double>> engines) {
        XYSeriesCollection lines = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        engines.forEach((engine, points) -> {
            int index = lines.getSeriesCount();
            XYSeries line = new XYSeries(engine.equals("Janino") ? "Janino, on doubles" : engine);
            points.forEach(line::add);
            lines.addSeries(line);
            renderer.setSeriesPaint(index, new Color(COLOURS[index]));
            renderer.setSeriesStroke(index, new BasicStroke(index == 0 ? 3 : 1.5f));
        });
        LogAxis calls = axis(
                count == 1 ? "Calls of one rule" : String.format(Locale.ROOT, "Calls of each of %,d rules", count));
        calls.setRange(1, 1_100_000);
        calls.setTickUnit(new NumberTickUnit(2));
        return new XYPlot(lines, calls, null, renderer);
    }

    private static LogAxis axis(String label) {
        LogAxis axis = new LogAxis(label);
        axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
        axis.setTickUnit(new NumberTickUnit(1));
        return axis;
    }
}
