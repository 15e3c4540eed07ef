//! Prints a run as a table of its steps, each with its reason.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{body, document, window};
use yew::prelude::*;

use crate::ui::picture::{Picture, PictureHeight};
use crate::ui::run::Moment;
use crate::ui::share::{Packer, ShownRun, text};
use crate::ui::words::Prose;
use crate::ui::words::numbers::{Units, readable};

#[derive(Clone, PartialEq, Properties)]
pub struct SolutionProps {
    pub run: Rc<ShownRun>,
    /// The first and the last step to print.
    pub from: usize,
    pub to: usize,
    /// Counts the clicks, so that the same steps can be printed twice.
    pub click: u32,
}

/// Opens the browser's dialog for printing. While this component is drawn, the solution is printed in place of the page.
#[component]
pub fn WorkedSolution(SolutionProps { run, from, to, click }: &SolutionProps) -> Html {
    let name = run.file_name(&format!("solution-{from}-{to}"));
    use_effect_with(*click, move |_| {
        // The browser names a PDF after the title.
        let title = document().title();
        document().set_title(&name);
        // Printing needs Yew to draw, which it cannot do in the middle of an effect.
        let timer = Timeout::new(0, || _ = window().print());
        move || {
            drop(timer);
            document().set_title(&title);
        }
    });
    let moments = run.moments(1.max(*from), *to);
    let has_rules = matches!(run.packer, Packer::Paper(_) | Packer::Other(..));
    let titles = ["Item", "Size", "Bin", "Load", if has_rules { "Rule" } else { "" }, "Why"];
    let earlier_steps = std::iter::once(0).chain(moments.iter().map(|moment| moment.step));
    let rows =
        moments.iter().zip(earlier_steps).map(|(&moment, earlier)| row(run, moment, earlier == moment.step));
    let sheet = html! {
        <div class="binstretch worked-solution" inert=true>
            <div class="light">
                <h1>{ run.packer_names().1 }</h1>
                <p>{ text::worked_task(run.instance(), *to) }</p>
                <table>
                    <thead><tr>for title in titles { <th>{ title }</th> }</tr></thead>
                    <tbody>{ for rows }</tbody>
                </table>
                <Picture scene={run.step(Moment::at(*to)).scene} options={run.options} height={PictureHeight::OfBins(12)} />
            </div>
        </div>
    };
    create_portal(sheet, body().into())
}

/// The row of one moment. The line-up brings no item, so it has only its sentence.
fn row(run: &ShownRun, moment: Moment, is_line_up: bool) -> Html {
    let step = run.step(moment);
    let instance = run.instance();
    let item = moment.step - 1;
    let (bin, load) = match step.scene.placements.get(item) {
        Some(&bin) => ((bin + 1).to_string(), Units(instance.grid()).size(step.scene.bins[bin].s())),
        None => ("none".to_owned(), String::new()),
    };
    let cells = [moment.step.to_string(), readable(instance.size(item)), bin, load, step.rule.to_owned()];
    html! {
        <tr>
            for cell in cells { <td>{ (!is_line_up).then_some(cell) }</td> }
            <td><Prose text={step.sentence} /></td>
        </tr>
    }
}
