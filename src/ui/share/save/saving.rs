//! Makes one file: turns the pages for the script that copies them, and shows how far it has come.

use std::cell::Cell;
use std::rc::Rc;

use gloo::utils::body;
use js_sys::{Error, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::prelude::*;

use crate::ui::browser::{redraw_now, save};
use crate::ui::controls::{Button, error_message};
use crate::ui::share::text;
use crate::ui::words::Plain;

type TurnTo = Closure<dyn Fn(usize) -> Option<Element>>;

#[wasm_bindgen(raw_module = "./shell/save.js")]
extern "C" {
    #[wasm_bindgen(js_name = makeFile)]
    fn make_file(name: &str, format: &str, count: usize, turn_to: &TurnTo) -> Promise;
}

/// A file to make.
#[derive(PartialEq)]
pub struct FileOrder {
    /// The name, without its ending.
    pub name: String,
    /// The ending: `pdf`, `zip`, `svg` or `png`.
    pub format: &'static str,
    /// The number of pages.
    pub count: usize,
    pub pages: Pages,
}

#[derive(PartialEq)]
pub enum Pages {
    /// Pages that the callback draws by their number.
    Drawn(Callback<usize, Html>),
    /// Figures of the article, which are there already.
    Figures(Vec<Element>),
}

/// What a form for saving shows under its options.
#[derive(Clone, Default, PartialEq)]
pub enum Status {
    #[default]
    Ready,
    Saving(Rc<FileOrder>),
    Failed(String),
}

/// A button for each format, and then `more`. While a file is made, its progress stands under them. `order` says what
/// to do for a format, at the moment of the click.
pub fn format_buttons(
    is_one_page: bool,
    order: &Callback<&'static str, Status>,
    status: &UseStateHandle<Status>,
    more: Html,
) -> Html {
    let button = |label: &'static str, format| {
        let (order, setter) = (order.clone(), status.setter());
        let onclick = Callback::from(move |()| setter.set(order.emit(format)));
        html! { <Button {label} onclick={(!matches!(**status, Status::Saving(_))).then_some(onclick)} /> }
    };
    html! {
        <>
            <div class="row">
                { button("PDF", "pdf") }
                if is_one_page { { button("SVG", "svg") }{ button("PNG", "png") } } else { { button("SVG and PNG (zip)", "zip") } }
                { more }
            </div>
            if let Status::Saving(order) = &**status {
                <Saving {order} onend={status.setter()} />
            } else if let Status::Failed(cause) = &**status {
                { error_message(cause.clone()) }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SavingProps {
    order: Rc<FileOrder>,
    onend: UseStateSetter<Status>,
}

/// Makes the file for as long as this component is drawn.
#[component]
fn Saving(SavingProps { order, onend }: &SavingProps) -> Html {
    let page = use_state_eq(|| 0);
    let desk = use_node_ref();
    {
        let (order, onend, set_page, desk) = (order.clone(), onend.clone(), page.setter(), desk.clone());
        use_effect_with((), move |()| {
            let is_stopped = Rc::new(Cell::new(false));
            spawn_local(make_and_save(order, set_page, desk, is_stopped.clone(), onend));
            move || is_stopped.set(true)
        });
    }
    let count = order.count;
    let onend = onend.clone();
    html! {
        <div class="row">
            <progress aria-label="Saving" max={count.to_string()} value={page.to_string()} />
            <Plain text={format!("Page {} of {count}", *page + 1)} />
            <Button label="Stop" onclick={Callback::from(move |()| onend.set(Status::Ready))} />
            if let Pages::Drawn(draw) = &order.pages {
                { create_portal(html! {
                    <div ref={desk} class="binstretch desk" inert=true><div key={*page} class="light">{ draw.emit(*page) }</div></div>
                }, body().into()) }
            }
        </div>
    }
}

/// Has the script make the file, and hands that to the browser. The drawn pages appear in the element `desk`.
async fn make_and_save(
    order: Rc<FileOrder>,
    set_page: UseStateSetter<usize>,
    desk: NodeRef,
    is_stopped: Rc<Cell<bool>>,
    onend: UseStateSetter<Status>,
) {
    let turn_to = TurnTo::new({
        let (order, is_stopped) = (order.clone(), is_stopped.clone());
        move |page| {
            set_page.set(page);
            redraw_now();
            match &order.pages {
                _ if is_stopped.get() => None,
                Pages::Drawn(_) => desk.cast::<Element>()?.query_selector(".saved-page").ok()?,
                Pages::Figures(figures) => figures.get(page).cloned(),
            }
        }
    });
    let FileOrder { name, format, count, .. } = &*order;
    let file = JsFuture::from(make_file(name, format, *count, &turn_to)).await;
    if is_stopped.get() {
        return;
    }
    onend.set(match file.and_then(|file| save(&format!("{name}.{format}"), file.unchecked_ref())) {
        Ok(()) => Status::Ready,
        Err(error) => {
            let cause =
                error.dyn_ref().map(|error: &Error| String::from(error.message())).unwrap_or_default();
            Status::Failed(format!("{} {cause}", text::NOT_SAVED))
        }
    });
}
