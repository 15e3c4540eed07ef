//! The files that are not pictures: the steps, the instance and the offline page.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::{write_instance_file, write_steps, write_steps_of};
use crate::ui::browser::{is_one_file, save_text};
use crate::ui::controls::Button;
use crate::ui::share::shown_run::outcome_of;
use crate::ui::share::{OnShow, Packer, ShownRun};

/// A button for each file that the tab on show can give, and a link to the offline page.
pub fn other_files(shown: &OnShow) -> Html {
    html! {
        <div class="row">
            if let Some(run) = &shown.run {
                if shown.has_items { { file_button("Steps (CSV)", "steps.csv", run, steps_file) } }
                { instance_button("Instance (JSON)", run) }
            }
            if !is_one_file() {
                <a href="binstretch-offline.html" download="">{ "This page as one file, for use offline" }</a>
            }
        </div>
    }
}

pub fn instance_button(label: &'static str, run: &Rc<ShownRun>) -> Html {
    file_button(label, "instance.json", run, |run| write_instance_file(run.instance()))
}

/// The steps of the algorithm on show.
fn steps_file(run: &ShownRun) -> String {
    let instance = run.instance();
    match run.packer {
        Packer::Other(algorithm, _) => {
            write_steps_of(instance, &outcome_of(algorithm, instance, instance.len()))
        }
        _ => write_steps(instance),
    }
}

/// A button that saves what `write` makes of the run, under a name with this ending.
fn file_button(
    label: &'static str,
    ending: &'static str,
    run: &Rc<ShownRun>,
    write: fn(&ShownRun) -> String,
) -> Html {
    let run = run.clone();
    let onclick = Callback::from(move |()| _ = save_text(&run.file_name(ending), &write(&run)));
    html! { <Button {label} {onclick} /> }
}
