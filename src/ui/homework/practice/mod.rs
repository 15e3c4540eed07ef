//! Practice: fresh questions without end, with the reason for every wrong answer.

mod attempt;
mod exercise;

use yew::prelude::*;

use super::address::going_to;
use super::page::top;
use crate::homework::Task;
use crate::ui::browser::LocalStorage;
use crate::ui::controls::Button;
use exercise::Exercise;

const LAST_TASK_KEY: &str = "binstretch-practice";

#[derive(PartialEq, Properties)]
pub struct PracticeProps {
    pub task: Option<Task>,
}

#[component]
pub fn Practice(&PracticeProps { task }: &PracticeProps) -> Html {
    let task = task.or_else(|| Task::named(&LocalStorage::get(LAST_TASK_KEY)?)).unwrap_or(Task::Trace);
    use_effect_with(task, |task| _ = LocalStorage::set(LAST_TASK_KEY, task.name()));
    let tabs = html! {
        <nav aria-label="Tabs">
            for (label, tab) in [("Explore", "explore"), ("Learn", "learn"), ("Play", "play")] {
                <Button class="tab" {label} is_on={tab == "play"} onclick={going_to(format!("tab={tab}"))} />
            }
        </nav>
    };
    html! {
        <>
            { top(tabs) }
            <main>
                <div class="chips" role="group" aria-label="What to practise">
                    for &choice in Task::ALL {
                        <Button
                            class="chip"
                            label={choice.title()}
                            is_on={choice == task}
                            onclick={going_to(format!("homework=practice&kind={}", choice.name()))}
                        />
                    }
                </div>
                <Exercise key={task.name()} {task} />
            </main>
        </>
    }
}
