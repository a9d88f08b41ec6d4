//! Draws time against length, a panel for each function.

use std::error::Error;

use plotters::prelude::*;

use crate::slices::{Curve, LENGTHS};

/// Writes an SVG file.
pub fn draw(path: &str, panels: &[(&str, Vec<Curve>)]) -> Result<(), Box<dyn Error>> {
    let canvas = SVGBackend::new(path, (500 * panels.len() as u32, 420)).into_drawing_area();
    canvas.fill(&WHITE)?;
    for (area, (name, curves)) in canvas.split_evenly((1, panels.len())).iter().zip(panels) {
        let mut chart = ChartBuilder::on(area)
            .caption(name, ("sans-serif", 20))
            .margin(14)
            .x_label_area_size(40)
            .y_label_area_size(44)
            .build_cartesian_2d((1.0..1e7).log_scale(), 0.0..6.0)?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("length of the slice")
            .y_desc("ns per element")
            .x_label_formatter(&|length| format!("{length:e}"))
            .draw()?;

        // The public function is the fastest back end, and its own curve would only hide that one.
        for (i, (label, times)) in curves.iter().skip(1).enumerate() {
            let colour = [BLACK, BLUE, RED, GREEN, CYAN, MAGENTA, RGBColor(200, 140, 0)][i % 7];
            let style = colour.stroke_width(if label.starts_with("halfulp") { 3 } else { 1 });
            let points = LENGTHS.iter().map(|&length| length as f64).zip(times.iter().copied());
            chart
                .draw_series(LineSeries::new(points, style))?
                .label(label)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperRight)
            .background_style(WHITE)
            .draw()?;
    }
    Ok(canvas.present()?)
}
