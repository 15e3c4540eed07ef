//! Figures that stand alone, each with its own state.

mod run_figure;
mod versus;

pub use run_figure::RunFigure;
pub use versus::Versus;
