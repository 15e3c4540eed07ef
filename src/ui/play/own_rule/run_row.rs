//! The button that runs or stops the search, with the search's progress, its result or its error.

use std::rc::Rc;

use yew::prelude::*;

use super::search::{RuleSearch, SearchStatus};
use super::state::Trial;
use super::text;
use crate::ui::browser::reveal;
use crate::ui::controls::{Button, error_message};
use crate::ui::words::{PageContext, Prose};

#[derive(PartialEq, Properties)]
pub struct RunRowProps {
    pub search: RuleSearch,
    /// The result for the script that is in the editor.
    pub trial: Option<Rc<Trial>>,
}

/// On a phone the cards are far below the button, so the result stands here too, and an error is scrolled into view.
#[component]
pub fn RunRow(RunRowProps { search: RuleSearch { status, start, stop }, trial }: &RunRowProps) -> Html {
    let node = use_node_ref();
    let owns_window = use_context::<PageContext>().is_some_and(|page| page.owns_window);
    let has_started = *status != SearchStatus::Idle;
    let has_failed = matches!(status, SearchStatus::Failed(_));
    use_effect_with((has_started, has_failed, node.clone()), move |(has_started, _, node)| {
        node.cast().filter(|_| owns_window && *has_started).into_iter().for_each(reveal);
    });
    let (label, onclick) = match status {
        SearchStatus::Running(_) => ("Stop", stop),
        _ => (text::RUN, start),
    };
    html! {
        <div ref={node} class="run-row">
            <div class="row">
                <Button {label} class="primary" {onclick} />
                if let SearchStatus::Running(percent) = status {
                    <progress aria-label="Searching" max="100" value={percent.to_string()} />
                } else if let Some(trial) = trial.as_ref().filter(|_| !has_failed) {
                    <span class="short-verdict"><Prose text={text::short_verdict(&trial.worst)} /></span>
                }
            </div>
            if let SearchStatus::Failed(sentence) = status { { error_message(sentence.clone()) } }
        </div>
    }
}
