//! Draws the plots of the performance page.

use std::error::Error;

use plotters::prelude::*;

use crate::slices::{Figures, LENGTHS};

/// Writes an SVG file of time against length, with a panel for each function.
pub fn by_length(path: &str, panels: &[&(&str, Figures)]) -> Result<(), Box<dyn Error>> {
    let canvas =
        SVGBackend::new(path, (1000, 380 * panels.len().div_ceil(2) as u32)).into_drawing_area();
    canvas.fill(&WHITE)?;
    for (area, (name, Figures { curves, .. })) in
        canvas.split_evenly((panels.len().div_ceil(2), 2)).iter().zip(panels)
    {
        let mut chart = ChartBuilder::on(area)
            .caption(name, ("sans-serif", 20))
            .margin(14)
            .x_label_area_size(40)
            .y_label_area_size(44)
            .build_cartesian_2d((1.0..1e7).log_scale(), (0.1..10.0).log_scale())?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("length of the slice")
            .y_desc("ns per element")
            .x_label_formatter(&|length| format!("{length:e}"))
            .y_label_formatter(&|time| format!("{time}"))
            .draw()?;

        // The public function takes the fastest back end, whose own curve would only hide it.
        for (i, (label, times)) in curves[..2].iter().chain(&curves[3..]).enumerate() {
            let colour = [BLUE, BLACK, RED, GREEN, CYAN, MAGENTA, RGBColor(200, 140, 0)][i % 7];
            let style = colour.stroke_width(if label.starts_with("halfulp") { 3 } else { 1 });
            let points = LENGTHS
                .iter()
                .map(|&length| length as f64)
                .zip(times.iter().map(|time| time.min(10.0)));
            chart
                .draw_series(LineSeries::new(points, style))?
                .label(label)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::LowerLeft)
            .background_style(WHITE)
            .draw()?;
    }
    Ok(canvas.present()?)
}

/// Writes one of every function's time relative to libmvec's, with a panel for each back end.
pub fn ratios(path: &str, functions: &[(&str, Figures)]) -> Result<(), Box<dyn Error>> {
    const GREATEST: f64 = 5.0;
    let (backends, count) = (&functions[0].1.ratios, functions.len());
    let canvas = SVGBackend::new(path, (500 * backends.len() as u32, 100 + 22 * count as u32))
        .into_drawing_area();
    canvas.fill(&WHITE)?;
    for (i, area) in canvas.split_evenly((1, backends.len())).iter().enumerate() {
        let mut chart = ChartBuilder::on(area)
            .caption(backends[i].0.to_uppercase(), ("sans-serif", 20))
            .margin(14)
            .x_label_area_size(40)
            .y_label_area_size(60)
            .build_cartesian_2d(0.0..GREATEST, (0..count - 1).into_segmented())?;
        let label = |row: &SegmentValue<usize>| match row {
            SegmentValue::CenterOf(row) => functions[count - 1 - row].0.replace("slice::", ""),
            _ => String::new(),
        };
        chart
            .configure_mesh()
            .x_max_light_lines(0)
            .disable_y_mesh()
            .y_labels(count)
            .y_label_formatter(&label)
            .x_desc("time relative to libmvec")
            .draw()?;

        for (side, (name, colour)) in
            [("halfulp", BLUE), ("SLEEF, 1 ulp", RGBColor(200, 140, 0))].into_iter().enumerate()
        {
            let bars = functions.iter().rev().enumerate().map(|(row, (_, figures))| {
                let length = figures.ratios[i].1[side].min(GREATEST);
                let mut bar = Rectangle::new(
                    [(0.0, SegmentValue::Exact(row)), (length, SegmentValue::Exact(row + 1))],
                    colour.filled(),
                );
                bar.set_margin([2, 13][side], [9, 4][side], 0, 0);
                bar
            });
            let legend =
                move |(x, y)| Rectangle::new([(x, y - 4), (x + 18, y + 4)], colour.filled());
            chart.draw_series(bars)?.label(name).legend(legend);
        }
        chart.draw_series(LineSeries::new(
            [(1.0, SegmentValue::Exact(0)), (1.0, SegmentValue::Last)],
            BLACK,
        ))?;
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperRight)
            .background_style(WHITE)
            .draw()?;
    }
    Ok(canvas.present()?)
}
