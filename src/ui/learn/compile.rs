//! Compiles the article's Markdown into Rust source for a list of `SectionText`s. Only `build.rs` runs this file.
//!
//! `docs/article.md` describes the conventions of the Markdown files.

#[path = "mentions.rs"]
mod mentions;

use std::collections::HashMap;
use std::fs;

use pulldown_cmark::{
    BrokenLink, CowStr, Event, HeadingLevel, Options, Parser, Tag, TagEnd, TextMergeStream, html,
};

const OPTIONS: Options =
    Options::ENABLE_TABLES.union(Options::ENABLE_HEADING_ATTRIBUTES).union(Options::ENABLE_SMART_PUNCTUATION);

/// Reads the Markdown files of a folder in the order of their names, and returns Rust source for a slice of
/// texts.
pub fn article(folder: &str) -> String {
    let entries = fs::read_dir(folder).expect("the article's folder exists");
    let mut paths: Vec<_> = entries.map(|entry| entry.expect("the folder can be listed").path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.sort();
    let files: Vec<String> =
        paths.iter().map(|path| fs::read_to_string(path).expect("the article is UTF-8")).collect();

    let terms = terms(&files.join("\n"));
    let mut events = Vec::new();
    for (path, file) in paths.iter().zip(&files) {
        let link_to_term = |link: BrokenLink| {
            let name = link.reference.split_whitespace().collect::<Vec<_>>().join(" ");
            let Some(meaning) = terms.get(&name) else {
                panic!("{}: [{name}] is not in the table of terms", path.display());
            };
            Some(("mention:term".into(), meaning.clone().into()))
        };
        let parser = Parser::new_with_broken_link_callback(file, OPTIONS, Some(link_to_term));
        let on_one_line =
            parser.map(|event| if event == Event::SoftBreak { Event::Text(" ".into()) } else { event });
        events.extend(TextMergeStream::new(on_one_line));
    }
    let events = mentions::with_mentions(&events);
    let texts: Vec<String> = events.chunk_by(|_, next| !begins_section(next)).map(text).collect();
    format!("&[{}]", texts.join(",\n"))
}

/// The meaning of each term, from the table under the heading `{#terms}`. `[name]` in the Markdown shows it. Each row
/// begins with a link to the term's definition.
fn terms(markdown: &str) -> HashMap<String, String> {
    let is_their_heading =
        |event: &Event| matches!(event, Event::Start(Tag::Heading { id: Some(id), .. }) if &**id == "terms");
    let from_heading = Parser::new_ext(markdown, OPTIONS).skip_while(|event| !is_their_heading(event));
    let table: Vec<Event> = from_heading.take_while(|event| *event != Event::End(TagEnd::Table)).collect();
    let term = |row: &[Event]| {
        let [_, Event::Start(Tag::Link { .. }), rest @ ..] = row else { return None };
        let (name, meaning) =
            rest.split_at(rest.iter().position(|event| *event == Event::End(TagEnd::Link))?);
        Some((plain_text(name), plain_text(meaning)))
    };
    table.split(|event| *event == Event::Start(Tag::TableRow)).filter_map(term).collect()
}

/// Whether the event opens a heading with `#` or `##`.
fn begins_section(event: &Event) -> bool {
    matches!(event, Event::Start(Tag::Heading { level: HeadingLevel::H1 | HeadingLevel::H2, .. }))
}

/// The Rust source for one `SectionText`: a heading, with all that follows it up to the next section.
fn text(events: &[Event]) -> String {
    let blocks = top_level_blocks(events);
    let Event::Start(Tag::Heading { level, id, attrs, .. }) = &events[0] else {
        panic!("each file of the article must begin with a heading");
    };
    let title = plain_text(blocks[0]);
    let kind = match (level, id) {
        (HeadingLevel::H1, Some(_)) => "Section",
        (_, Some(_)) => "Fold",
        _ if title == "Slide" => "Slide",
        _ => panic!("the heading “{title}” needs a name, as in {{#name}}"),
    };
    let name = id.as_deref().unwrap_or("");
    let [part, step] = ["part", "step"].map(|wanted| {
        attrs.iter().find(|(key, _)| &**key == wanted).and_then(|(_, value)| value.as_deref()).unwrap_or("")
    });
    let belongs_to = |one: &&[Event], next: &&[Event]| is_text(next) && (is_text(one) || begins_step(one));
    let passages: Vec<String> = blocks[1..].chunk_by(belongs_to).map(passage).collect();
    format!(
        "SectionText {{ kind: SectionKind::{kind}, name: {name:?}, title: {title:?}, part: {part:?}, step: {step:?}, \
         passages: &[{}] }}",
        passages.join(",")
    )
}

/// Splits the events into whole headings, paragraphs, lists, tables and quotes.
fn top_level_blocks<'a, 'b>(events: &'a [Event<'b>]) -> Vec<&'a [Event<'b>]> {
    let mut depth = 0;
    let ends_block = |event: &Event| {
        match event {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            _ => {}
        }
        depth == 0
    };
    events.split_inclusive(ends_block).collect()
}

/// Whether a block is ordinary text, and neither a figure nor a link to another tab.
fn is_text(block: &[Event]) -> bool {
    !matches!(block, [_, Event::Start(Tag::Image { .. }), ..]) && !is_link_to_tab(block)
}

/// Whether a block begins with the arrow that marks a link to Explore or Play.
fn is_link_to_tab(block: &[Event]) -> bool {
    matches!(block, [_, Event::Text(text), ..] if text.starts_with('→'))
}

/// Whether a block is the picture of a step, to which the text after it belongs.
fn begins_step(block: &[Event]) -> bool {
    matches!(block, [_, Event::Start(Tag::Image { dest_url, .. }), ..] if dest_url.starts_with("step:"))
}

/// The Rust source for one `Passage`. An image in the Markdown stands for a figure, a task, a step or a quiz.
fn passage(blocks: &[&[Event]]) -> String {
    let [_, Event::Start(Tag::Image { dest_url, title, .. }), caption @ .., _, _] = blocks[0] else {
        let variant = if is_link_to_tab(blocks[0]) { "LinkToTab" } else { "Text" };
        return format!("Passage::{variant}({:?})", to_html(&blocks.concat()));
    };
    let (html, hint) = (to_html(caption), &**title);
    let task = |name: &str| format!("Task {{ name: {name:?}, ask: {html:?}, hint: {hint:?} }}");
    match dest_url.split_once(':') {
        Some(("figure", name)) => format!("Passage::Figure {{ name: {name:?}, caption: {html:?} }}"),
        Some(("task", name)) => format!("Passage::Task({})", task(name)),
        Some(("quiz", name)) => format!("Passage::Quiz({})", task(name)),
        Some(("step", view)) => {
            let (point, html) = (plain_text(caption), to_html(&blocks[1..].concat()));
            format!("Passage::Step(Step {{ view: {view:?}, point: {point:?}, html: {html:?} }})")
        }
        _ => panic!("“{dest_url}” must begin with “figure:”, “task:”, “step:” or “quiz:”"),
    }
}

/// Renders Markdown as HTML on one line. A link to a part of the picture, and a mention, become spans.
fn to_html(events: &[Event]) -> String {
    let mut is_in_span = false;
    let adjusted = events.iter().cloned().map(|event| match event {
        Event::Start(Tag::Link { ref dest_url, ref title, .. }) => {
            let span = span(dest_url, title);
            is_in_span = span.is_some();
            span.map_or(event, |span| Event::InlineHtml(span.into()))
        }
        Event::End(TagEnd::Link) if is_in_span => Event::InlineHtml("</span>".into()),
        Event::Text(text) => Event::Text(with_unbroken_sums(&text)),
        other => other,
    });
    let mut output = String::new();
    html::push_html(&mut output, adjusted);
    output.replace('\n', "")
}

/// The opening tag for a link that leads nowhere else.
fn span(address: &str, title: &str) -> Option<String> {
    match address.split_once(':')? {
        ("bins" | "item", _) => Some(format!(r#"<span class="pointer" data-points="{address}">"#)),
        ("mention", kind) => Some(format!(
            r#"<span class="mention {kind}" role="button" tabindex="0" aria-expanded="false" title="{title}">"#
        )),
        _ => None,
    }
}

/// Keeps a sum on one line, and a claim's number beside the word.
fn with_unbroken_sums(text: &str) -> CowStr<'static> {
    let bind = |text: String, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    ["+", "−", "×", "="].into_iter().fold(text.replace("Claim ", "Claim\u{a0}"), bind).into()
}

/// The text of the events without any markup.
fn plain_text(events: &[Event]) -> String {
    events
        .iter()
        .filter_map(|event| if let Event::Text(text) = event { Some(&**text) } else { None })
        .collect()
}
