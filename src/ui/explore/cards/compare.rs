//! The cards that show other algorithms on the same items.

use yew::prelude::*;

use crate::online::{ALGORITHMS, Algorithm};
use crate::ui::controls::{AlgorithmCard, Button};
use crate::ui::run::text::algorithms as text;
use crate::ui::run::{Edit, Workspace};
use crate::ui::words::Plain;

/// A card for each chosen algorithm. With `onedit`, they follow a list to choose from, and the button `close`.
pub fn compare_cards(workspace: &Workspace, onedit: Option<&Callback<Edit>>, close: Html) -> Html {
    let Workspace { run, rivals, .. } = workspace;
    let (instance, step) = (&run.instance, run.step());
    let switch = |algorithm: &'static Algorithm, onedit: &Callback<Edit>| {
        html! {
            <Button
                class="chip"
                label={text::describe(algorithm).title}
                is_on={rivals.contains(&algorithm)}
                onclick={onedit.reform(move |()| Edit::ToggleRival(algorithm))}
            />
        }
    };
    // The list begins with the paper's algorithm, which has the main picture.
    let (papers, others) = (&ALGORITHMS[0], &ALGORITHMS[1..]);
    html! {
        <>
            if let Some(onedit) = onedit {
                <div class="card chooser">
                    <details>
                        <summary>{ "Compare with…" }</summary>
                        <div class="chips">
                            { for others.iter().map(|algorithm| switch(algorithm, onedit)) }
                        </div>
                    </details>
                    { close }
                </div>
            }
            if let Ok(outcome) = papers.run(instance, step) {
                <p class="card papers">
                    <b>{ text::describe(papers).title }</b>
                    <br />
                    <Plain text={text::result(papers, &outcome)} />
                </p>
            }
            for &algorithm in rivals {
                <AlgorithmCard key={algorithm.name} {algorithm} {instance} {step} />
            }
        </>
    }
}
