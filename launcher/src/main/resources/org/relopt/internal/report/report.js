// Draws each element's data-chart with ECharts. Names come from users' files, so they reach the page only as text.
(() => {
  "use strict";

  const COLOURS = ["#1f5f9e", "#e08a1e", "#2a9d6f", "#c2453d", "#7d5ba6", "#2aa7c0", "#8a6d3b", "#d66ba0", "#6b7a8c", "#9aa520"];
  const SOFT = "#5b6877";
  const FONT = getComputedStyle(document.body).fontFamily;

  function show(value, digits = 6) {
    if (!Number.isFinite(value)) return String(value);
    const nines = value > 0.9 && value < 1 ? Math.floor(-Math.log10(1 - value)) : 0;
    const rounded = Number(value.toPrecision(Math.min(16, Math.max(digits, nines + 3))));
    const size = Math.abs(rounded);
    if (size !== 0 && (size < 1e-4 || size >= 1e12)) return rounded.toExponential();
    return size >= 1e3 ? rounded.toLocaleString("en", {maximumFractionDigits: 8}) : String(rounded);
  }

  const percent = (value, digits) => (value > 0.9 && value < 1 ? Number((100 * show(value, digits)).toPrecision(15)) : show(100 * value, digits)) + "%";

  // How the numbers on an axis, "x" or "y", are written.
  const writer = (plot, side) => (plot[side + "Percent"] ? percent : show);

  function tooltip(...lines) {
    const element = document.createElement("div");
    element.style.whiteSpace = "pre-line";
    element.textContent = lines.join("\n");
    return element;
  }

  // A scale maps values to places on a linear axis, because ECharts' own axes round tiny values to zero.
  function scale(kind, values, write = show) {
    const finite = values.filter(Number.isFinite);
    const or = (place) => (value) => (Number.isFinite(value) ? place(value) : null);
    if (kind) {
      const floor = finite.reduce((least, value) => (value > 0 ? Math.min(least, value) : least), 1) / 10;
      const log = (value) => Math.log10(Math.max(value, floor));
      const nines = (place) => (place > 6 ? "1 − " + show(10 ** -place, 2) : write(1 - 10 ** -place));
      return kind === "log"
        ? {place: or(log), label: (place) => write(10 ** place), minInterval: 1}
        : {place: or((complement) => -log(complement)), label: nines, minInterval: 1};
    }
    const largest = finite.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const least = finite.reduce((lowest, value) => Math.min(lowest, value), largest);
    const unit = largest > 0 && largest < 1e-3 ? 10 ** Math.floor(Math.log10(largest)) : 1;
    // Probabilities close to 1 must not get an axis that runs past it.
    const max = unit === 1 && largest <= 1 && 1 - largest < (largest - least) / 8 ? 1 : undefined;
    return {place: or((value) => value / unit), label: (place) => write(place * unit, 13), max};
  }

  function axis(name, upright, more) {
    return {
      name,
      nameLocation: upright ? "end" : "middle",
      nameGap: upright ? 14 : 28,
      nameTextStyle: {color: SOFT, align: upright ? "left" : "center"},
      axisLine: {onZero: false, lineStyle: {color: "#a9b4c0"}},
      splitLine: {lineStyle: {color: "#e9edf2"}},
      ...more,
    };
  }

  function numberAxis(name, upright, {label, minInterval, max}, fromZero) {
    const axisLabel = {color: SOFT, formatter: label, hideOverlap: true};
    return axis(name, upright, {type: "value", scale: !fromZero, minInterval, max, axisLabel});
  }

  function nameAxis(plot) {
    const axisLabel = {color: SOFT, width: plot.inRows ? 290 : 120, overflow: "truncate"};
    const more = {type: "category", data: plot.names, inverse: plot.inRows, axisTick: {show: false}, axisLabel};
    const above = {nameLocation: "start", nameGap: 8, nameTextStyle: {color: SOFT, align: "right", padding: [0, 8, 0, 0]}};
    // Long names say what they are; bare numbers do not.
    const bare = plot.names.every((name) => name.length < 4);
    return plot.inRows ? axis(bare ? plot.x : "", true, {...more, ...above}) : axis(plot.x, false, more);
  }

  function reference(plot, {place}, upright, beside) {
    if (!Number.isFinite(plot.reference)) return [];
    const label = {formatter: () => plot.referenceName, position: upright ? "start" : "insideEndTop", color: SOFT};
    const data = [{[upright ? "xAxis" : "yAxis"]: place(plot.reference)}];
    const markLine = {silent: true, symbol: "none", precision: 20, lineStyle: {color: SOFT}, label, data};
    // The unseen point keeps the line inside the axis.
    return [{type: "scatter", silent: true, symbolSize: 0, markLine, data: [upright ? [place(plot.reference), beside] : [beside, place(plot.reference)]]}];
  }

  // names, and for each series a value for each name; whether they are stacked.
  function bars(plot) {
    const write = writer(plot, "y");
    const values = scale(null, plot.series.flatMap((series) => series.values), write);
    const numbers = numberAxis(plot.y, !plot.inRows, values, true);
    return {
      xAxis: plot.inRows ? numbers : nameAxis(plot),
      yAxis: plot.inRows ? nameAxis(plot) : numbers,
      tooltip: {
        trigger: "axis",
        axisPointer: {type: "shadow"},
        formatter: ([{dataIndex}]) =>
          tooltip(plot.names[dataIndex], ...plot.series.map((one) => `${one.name}: ${write(one.values[dataIndex])}`)),
      },
      grid: plot.inRows ? {right: 70} : {},
      series: plot.series.map(({name, values: all}) => ({
        type: "bar",
        name,
        stack: plot.stacked && "all",
        barMaxWidth: 44,
        barGap: "10%",
        label: {show: Boolean(plot.inRows && !plot.stacked), position: "right", color: SOFT, fontSize: 11, formatter: ({dataIndex}) => write(all[dataIndex], 3)},
        data: all.map(values.place),
      })),
    };
  }

  // For each series, points as [x, y]. xScale and yScale may be "log", or "nines" for the complement of a probability.
  function lines(plot) {
    const points = plot.series.flatMap((series) => series.values);
    const x = scale(plot.xScale, points.map((point) => point[0]), writer(plot, "x"));
    const y = scale(plot.yScale, points.map((point) => point[1]), writer(plot, "y"));
    const series = plot.series.map(({name, values}) => ({
      type: "line",
      zlevel: 0, // Without it, ECharts 5.3 warns on the console when it marks the point under the pointer.
      name,
      step: plot.kind === "steps" && "end",
      symbol: "circle",
      symbolSize: 6,
      showSymbol: plot.kind === "line" && values.length <= 30,
      data: values.map((point) => [x.place(point[0]), y.place(point[1])]),
    }));
    const line = ({seriesIndex, dataIndex}) => {
      const {name, values} = plot.series[seriesIndex];
      return `${name}: ${writer(plot, "y")(values[dataIndex][1])} at ${plot.x} ${writer(plot, "x")(values[dataIndex][0])}`;
    };
    return {
      xAxis: numberAxis(plot.x, false, x),
      yAxis: numberAxis(plot.y, true, y),
      tooltip: {trigger: "axis", formatter: (items) => tooltip(...items.filter((item) => plot.series[item.seriesIndex]).map(line))},
      series: [...series, ...reference(plot, y, false, x.place(points[0][0]))],
    };
  }

  function stems(plot) {
    const option = lines(plot);
    option.yAxis.scale = false;
    option.yAxis.axisLine.show = false;
    option.series.forEach((series, index) => Object.assign(series, index === 0 ? {type: "bar", barWidth: 3} : {type: "scatter"}));
    return option;
  }

  // As lines, with the number of a panel third in each point.
  function front(plot, chart, element) {
    const option = lines(plot);
    const picker = element.closest(".picker");
    const select = picker.querySelector("select");
    const places = option.series.flatMap((series) => series.data);
    const panelOf = ({seriesIndex, dataIndex}) => plot.series[seriesIndex].values[dataIndex][2];
    const pick = (panel) => {
      select.selectedIndex = panel;
      picker.querySelectorAll(".panel").forEach((each, index) => (each.hidden = index !== panel));
      chart.setOption({series: [{id: "picked", data: [places[panel]]}]});
    };
    option.series.forEach((series) => Object.assign(series, {type: "scatter", symbolSize: places.length > 150 ? 5 : 8}));
    const ring = {color: "none", borderColor: "#1c2733", borderWidth: 2, opacity: 1};
    option.series.push({id: "picked", type: "scatter", silent: true, symbolSize: 18, itemStyle: ring, data: [places[0]]});
    option.tooltip = {formatter: (item) => tooltip(select.options[panelOf(item)].text)};
    select.selectedIndex = 0;
    select.addEventListener("change", () => pick(select.selectedIndex));
    // The nearest point counts, since a dense curve leaves little to aim at.
    chart.getZr().on("click", ({offsetX, offsetY}) => {
      const distances = places.map((place) => {
        const [x, y] = chart.convertToPixel("grid", place);
        return Number.isFinite(x + y) ? Math.hypot(x - offsetX, y - offsetY) : Infinity;
      });
      const nearest = Math.min(...distances);
      if (nearest < 40) pick(distances.indexOf(nearest));
    });
    return option;
  }

  // names, and one series with the least value, the quartiles and the greatest for each name.
  function boxes(plot) {
    const all = plot.series[0].values;
    const values = scale(null, all.flat());
    const parts = ["least", "lower quartile", "median", "upper quartile", "greatest"];
    const colour = (index) => COLOURS[index % COLOURS.length];
    const data = all.map((box, index) => ({
      value: box.map(values.place),
      itemStyle: {color: colour(index) + "33", borderColor: colour(index), borderWidth: 1.6},
    }));
    return {
      xAxis: {...numberAxis(plot.y, false, values), boundaryGap: ["3%", "3%"]},
      yAxis: nameAxis(plot),
      tooltip: {
        trigger: "axis",
        axisPointer: {type: "shadow"},
        formatter: ([{dataIndex}]) =>
          tooltip(plot.names[dataIndex], ...all[dataIndex].map((value, part) => `${parts[part]}: ${show(value)}`)),
      },
      series: [{type: "boxplot", boxWidth: [8, 18], data}, ...reference(plot, values, true, 0)],
    };
  }

  // xs and ys, evenly spaced; one series with a row of responses for each y; best as [x, y]; whether higherIsBetter.
  function surface(plot) {
    const rows = plot.series[0].values;
    const all = rows.flat();
    const [least, most] = [Math.min(...all), Math.max(...all)];
    const shades = ["#f4f8fc", "#a9cbe8", "#4f93c8", "#17497c"];
    const cells = rows.flatMap((row, y) => row.map((value, x) => [x, y, (value - least) / (most - least || 1)]));
    const side = (name, upright, values) => {
      const interval = values.length > 12 ? Math.round((values.length - 1) / 4) - 1 : 0;
      return axis(name, upright, {type: "category", data: values.map((value) => show(value, 4)), axisLabel: {color: SOFT, interval}, axisTick: {alignWithLabel: true}});
    };
    const nearest = (values, wanted) => Math.round(((wanted - values[0]) / (values.at(-1) - values[0])) * (values.length - 1));
    const best = {type: "scatter", silent: true, symbolSize: 14, itemStyle: {color: COLOURS[1], borderColor: "#fff", borderWidth: 2, opacity: 1}};
    return {
      grid: {right: 130},
      xAxis: side(plot.x, false, plot.xs),
      yAxis: side(plot.y, true, plot.ys),
      visualMap: {
        seriesIndex: 0, min: 0, max: 1, right: 0, top: "middle", hoverLink: false, itemHeight: 200,
        text: [show(most), show(least)], textStyle: {color: SOFT},
        inRange: {color: plot.higherIsBetter ? shades : [...shades].reverse()},
      },
      tooltip: {
        formatter: ({value: [x, y]}) =>
          tooltip(`${plot.x}: ${show(plot.xs[x])}`, `${plot.y}: ${show(plot.ys[y])}`, `${plot.series[0].name}: ${show(rows[y][x])}`),
      },
      series: [
        {type: "heatmap", progressive: 0, data: cells},
        {...best, data: [[nearest(plot.xs, plot.best[0]), nearest(plot.ys, plot.best[1])]]},
      ],
    };
  }

  // names; base; limits; and two series with the value that each name's bar runs to, or "" where there is none.
  function tornado(plot) {
    const write = writer(plot, "y");
    const ends = [plot.base, ...plot.series.flatMap((series) => series.values)].filter(Number.isFinite);
    const span = Math.max(...ends) - Math.min(...ends);
    // A far limit would squeeze the bars to nothing.
    const limits = plot.limits.filter((limit) => limit > Math.min(...ends) - 3 * span && limit < Math.max(...ends) + 3 * span);
    const values = scale(null, [...ends, ...limits], write);
    const bar = (side) => ({dataIndex}, api) => {
      const [own, other] = [side, 1 - side].map((index) => plot.series[index].values[dataIndex]);
      if (!Number.isFinite(own)) return null;
      const [from, y] = api.coord([values.place(plot.base), dataIndex]);
      const [to] = api.coord([values.place(own), dataIndex]);
      // Bars that run the same way share the row.
      const shared = Number.isFinite(other) && (own - plot.base) * (other - plot.base) > 0;
      const shape = {x: Math.min(from, to), width: Math.abs(to - from), y: y - 8 + (shared ? 8 * side : 0), height: shared ? 8 : 16};
      return {type: "rect", shape, style: {fill: COLOURS[side]}};
    };
    const line = (name, value, color, type) => ({xAxis: values.place(value), lineStyle: {color, type}, label: {formatter: () => name, position: "start", color}});
    const data = [
      line("as given", plot.base, SOFT, "solid"),
      ...limits.map((limit) => line("limit " + write(limit), limit, COLOURS[3], "dashed")),
    ];
    // The limit's label stands a line higher, so that the two never overlap.
    data.slice(1).forEach((limit) => (limit.label.distance = 18));
    const unseen = [plot.base, ...limits].map((value) => [values.place(value), 0]);
    return {
      grid: {top: 36, right: 48},
      xAxis: numberAxis(plot.y, false, values),
      yAxis: nameAxis(plot),
      tooltip: {
        trigger: "axis",
        axisPointer: {type: "shadow", axis: "y"},
        formatter: ([{dataIndex}]) =>
          tooltip(plot.names[dataIndex], ...plot.series.filter((one) => one.values[dataIndex] !== "").map((one) => `${one.name}: ${write(one.values[dataIndex])}`)),
      },
      series: [
        ...plot.series.map(({name, values: all}, side) => ({
          type: "custom",
          name,
          renderItem: bar(side),
          encode: {x: 0, y: 1},
          data: all.map((value, row) => [values.place(value) ?? values.place(plot.base), row]),
        })),
        {type: "scatter", silent: true, symbolSize: 0, data: unseen, markLine: {silent: true, symbol: "none", precision: 20, data}},
      ],
    };
  }

  // A kind of chart is a function from a plot to ECharts' options.
  const KINDS = {bars, line: lines, steps: lines, stems, front, boxes, surface, tornado};

  function draw(element) {
    const plot = JSON.parse(element.dataset.chart);
    const named = plot.series.filter((series) => series.values.length > 0).map((series) => series.name);
    const legendHeight = named.length > 1 ? 22 * Math.ceil(named.reduce((sum, name) => sum + Math.min(name.length, 36) * 7 + 40, 0) / 800) : 0;
    element.style.height = Number(element.dataset.height) + legendHeight + "px";
    const chart = echarts.init(element, null, {renderer: "svg"});
    const option = KINDS[plot.kind](plot, chart, element);
    chart.setOption({
      ...option,
      animation: false,
      color: COLOURS,
      textStyle: {fontFamily: FONT},
      grid: {left: 12, right: 28, top: 32, bottom: 28 + legendHeight, containLabel: true, ...option.grid},
      legend: {show: named.length > 1, data: named, bottom: 0, itemWidth: 16, itemHeight: 9, selectedMode: plot.kind !== "front", textStyle: {color: SOFT, width: 250, overflow: "truncate"}},
      tooltip: {...option.tooltip, className: "tooltip", confine: true, textStyle: {fontSize: 12.5}},
    });
    const scalable = () => element.querySelector("svg").setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    scalable();
    addEventListener("resize", () => {
      if (element.clientWidth > 0 && !matchMedia("print").matches) {
        chart.resize();
        scalable();
      }
    });
  }

  // A chart needs a width, so one in a closed fold waits until that opens.
  for (const element of document.querySelectorAll(".chart")) {
    const fold = element.closest("details");
    if (fold) fold.addEventListener("toggle", () => draw(element), {once: true});
    else draw(element);
  }
})();
