//! The top of the full page: the tabs, and the buttons that open the dialogs.

use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::{Document, Tab};
use super::text;
use crate::ui::browser::{FileFault, OpenedFile, use_dropped_files, use_value};
use crate::ui::controls::{Button, Dialog, DropdownMenu};
use crate::ui::explore::ExampleList;
use crate::ui::learn::Contents;
use crate::ui::open::Open;
use crate::ui::picture::{BinsTable, Scene};
use crate::ui::run::{Edit, Message};
use crate::ui::words::{PageLink, TITLE};

/// The dialogs that the header opens.
#[derive(Clone, PartialEq)]
enum HeaderDialog {
    Examples,
    /// The dialog for opening a file, with the file if one was dropped or pasted.
    Open(Option<Result<OpenedFile, FileFault>>),
    Table(Rc<Scene>),
    Reset,
    Help,
}

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub document: Rc<Document>,
    pub onshare: Callback<()>,
    pub send: Callback<Action>,
}

/// The header, and whichever of its dialogs is open.
#[component]
pub fn Header(HeaderProps { document, onshare, send }: &HeaderProps) -> Html {
    let (open_dialog, show) = use_value(None);
    let next_seed = use_mut_ref(|| 1);
    let onfile = use_callback(show.clone(), |file, show| show.emit(Some(HeaderDialog::Open(Some(file)))));
    use_dropped_files(onfile);
    let open = |dialog: HeaderDialog| show.reform(move |()| Some(dialog.clone()));
    let onclose = show.reform(|()| None);
    // Choosing an instance closes the dialog.
    let onchoose = {
        let show = show.clone();
        send.reform(move |action| {
            show.emit(None);
            action
        })
    };
    // After random items, the next seed is offered.
    let onrandom = {
        let next_seed = next_seed.clone();
        onchoose.reform(move |(instance, seed)| {
            next_seed.replace(u64::wrapping_add(seed, 1));
            Action::OpenInstance(instance, Some(Message::Generated { seed }))
        })
    };
    let dialog = match open_dialog {
        None => Html::default(),
        Some(HeaderDialog::Examples) => html! {
            <Dialog key="examples" title="Examples" class="wide" {onclose}>
                <ExampleList
                    instance={&document.explore.run.instance}
                    seed={*next_seed.borrow()}
                    onchoose={onchoose.reform(Action::OpenExample)}
                    {onrandom}
                />
            </Dialog>
        },
        Some(HeaderDialog::Open(file)) => html! {
            <Dialog key="open" title="Open" {onclose}>
                <Open
                    {file}
                    onopen={onchoose.reform(|instance| Action::OpenInstance(Rc::new(instance), None))}
                />
            </Dialog>
        },
        Some(HeaderDialog::Table(scene)) => {
            html! { <Dialog key="table" title="Bins" {onclose}><BinsTable {scene} /></Dialog> }
        }
        Some(HeaderDialog::Reset) => html! {
            <Dialog key="reset" title="Reset progress" onclose={&onclose}>
                <p>{ text::RESET_QUESTION }</p>
                <div class="row">
                    <Button label="Keep it" onclick={&onclose} />
                    <Button label="Reset" class="primary" onclick={onchoose.reform(|()| Action::ResetProgress)} />
                </div>
            </Dialog>
        },
        Some(HeaderDialog::Help) => html! {
            <Dialog key="help" title="Help" {onclose}>
                for (title, rows) in [(text::TERMS_TITLE, &text::TERMS[..]), ("Keys", &text::KEYS)] {
                    <h3>{ title }</h3>
                    <dl>for &(term, meaning) in rows { <dt>{ term }</dt><dd>{ meaning }</dd> }</dl>
                }
            </Dialog>
        },
    };
    let ontable = {
        let document = document.clone();
        show.reform(move |()| document.scene().map(HeaderDialog::Table))
    };
    html! {
        <header class={classes!("top", (document.tab == Tab::Learn).then_some("stays"))}>
            <b class="brand">{ TITLE }</b>
            <nav aria-label="Tabs">
                for (tab, label) in Tab::ALL.into_iter().zip(["Explore", "Learn", "Play"]) {
                    <Button
                        class="tab"
                        {label}
                        is_on={tab == document.tab}
                        onclick={send.reform(move |()| Action::OpenTab(tab))}
                    />
                }
            </nav>
            <div class="actions">
                if document.tab == Tab::Learn {
                    <Contents place={document.place} />
                } else {
                    <Button label="Examples" onclick={open(HeaderDialog::Examples)} />
                }
                <Button label="Share" onclick={onshare} />
                <DropdownMenu label="More">
                    <Button label="Open a file…" onclick={open(HeaderDialog::Open(None))} />
                    if document.tab == Tab::Explore {
                        <Button
                            label="Predict each bin"
                            is_on={document.explore.score.is_some()}
                            onclick={send.reform(|()| Action::edit(Edit::TogglePredict))}
                        />
                    }
                    if document.tab != Tab::Learn { <Button label="Table of the bins…" onclick={ontable} /> }
                    <Button label="Present" onclick={send.reform(|()| Action::Present(true))} />
                    <PageLink to="#homework=set">{ "Set homework" }</PageLink>
                    <Button label="Reset progress" onclick={open(HeaderDialog::Reset)} />
                    <Button label="Help…" onclick={open(HeaderDialog::Help)} />
                </DropdownMenu>
            </div>
            { dialog }
        </header>
    }
}
