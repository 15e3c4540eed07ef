//! The form for `rule`: an editor, and a button that runs the script.

use yew::prelude::*;

use super::FormProps;
use super::desk::desk;
use super::solution::verdict;
use crate::homework::{Answer, RuleGoal, check_script};
use crate::ui::browser::use_value;
use crate::ui::controls::{Button, RuleCrib, RuleEditor, error_message};
use crate::ui::homework::search::{Search, use_search};
use crate::ui::play::STARTERS;

const RUNS: &str = "The script runs without an error. How good it is stays open until it is marked.";

#[derive(PartialEq, Properties)]
pub struct RuleFormProps {
    pub goal: RuleGoal,
    pub form: FormProps,
}

#[component]
pub fn RuleForm(RuleFormProps { goal, form }: &RuleFormProps) -> Html {
    // A script that is too long for an answer stays in the editor, so that the student can shorten it.
    let overlong = use_state(|| None::<String>);
    let source = match (&*overlong, &form.answer) {
        (Some(source), _) | (None, Some(Answer::Rule(source))) => source.clone(),
        _ => STARTERS[0].1.to_owned(),
    };
    let onanswer = form.onanswer.clone();
    let oninput = Callback::from(move |source: String| match check_script(&source) {
        Ok(()) => {
            overlong.set(None);
            onanswer.emit(Some(Answer::Rule(source)));
        }
        Err(_) => overlong.set(Some(source)),
    });

    let (started, start) = use_value(None::<String>);
    let search = use_search(started.filter(|started| *started == source).zip(Some(goal.level)));
    let on_show = source.clone();
    let onrun = start.reform(move |()| Some(on_show.clone()));

    let board = html! {
        <>
            <RuleEditor source={source.clone()} is_editable=true {oninput} onrun={&onrun} />
            <RuleCrib />
            if let Err(error) = check_script(&source) {
                { error_message(format!("{error} Until you shorten it, your answer is the last version that fitted.")) }
            }
        </>
    };
    let panel = html! {
        <>
            <div class="row">
                if let Search::Running(percent) = search {
                    <Button label="Stop" onclick={start.reform(|()| None)} />
                    <progress aria-label="Searching" max="100" value={percent.to_string()} />
                } else if form.is_practice {
                    <Button label="Check" class="primary" onclick={onrun} />
                } else {
                    <Button label="Look for errors" onclick={onrun} />
                }
            </div>
            <div aria-live="polite">{ outcome(goal, &search, form.is_practice) }</div>
            { form.children.clone() }
        </>
    };
    desk(board, panel)
}

/// An assignment tells only of errors in the script, so that a typing mistake does not cost the whole question.
fn outcome(goal: &RuleGoal, search: &Search, is_practice: bool) -> Html {
    match search {
        Search::Idle | Search::Running(_) => Html::default(),
        Search::Unavailable(reason) => error_message(reason.clone()),
        Search::Over(Err(error)) => error_message(error.to_string()),
        Search::Over(result) if is_practice => verdict(&goal.mark_search(result)),
        Search::Over(Ok(worst)) if worst.complete => html! { <p class="feedback">{ RUNS }</p> },
        Search::Over(Ok(_)) => error_message("The search did not finish.".into()),
    }
}
