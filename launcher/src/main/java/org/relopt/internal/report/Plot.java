package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.Measure;

/** The data of a chart. The page's script, {@code report.js}, says what each kind needs and draws it. */
public final class Plot implements Block {
    private static final int USUAL_HEIGHT = 300;

    private final Map<String, Object> data = new LinkedHashMap<>();
    private final List<Object> series = new ArrayList<>();
    private final String description;
    private int height = USUAL_HEIGHT;

    /** A chart with these names on its axes. */
    Plot(String kind, String x, String y) {
        data.put("kind", kind);
        data.put("x", x);
        data.put("y", y);
        data.put("series", series);
        description = "Chart of " + y + " by " + x;
    }

    /** With the units of its numbers on the axes. */
    Plot(String kind, String x, Measure across, String y, Measure up) {
        this(kind, across.heading(x), up.heading(y));
        data.put("xPercent", across.percent());
        data.put("yPercent", up.percent());
    }

    Plot with(String key, Object value) {
        data.put(key, value);
        return this;
    }

    Plot series(String name, List<?> values) {
        Map<String, Object> one = new LinkedHashMap<>();
        one.put("name", name);
        one.put("values", values);
        series.add(one);
        return this;
    }

    /** A dashed line at one value. */
    Plot reference(String name, double value) {
        return with("referenceName", name).with("reference", value);
    }

    /** Names along one axis, with so many pixels of height for each. */
    Plot rows(List<String> names, int pixels) {
        height = 70 + names.size() * pixels;
        return with("names", names).with("inRows", true);
    }

    Plot tall() {
        height = 400;
        return this;
    }

    public String json() {
        return Json.compact(data);
    }

    /** For readers who cannot see it. */
    public String description() {
        return description;
    }

    public int height() {
        return height;
    }
}
