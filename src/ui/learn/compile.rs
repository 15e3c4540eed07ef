//! Compiles the article's Markdown into Rust source for a list of `SectionText`s. Only `build.rs` runs this file.
//!
//! `docs/article.md` describes the conventions of the Markdown files.

use std::fs;

use pulldown_cmark::{BrokenLink, CowStr, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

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
    let mut texts = Vec::new();
    for (path, file) in paths.iter().zip(&files) {
        let link_to_term = |link: BrokenLink| {
            let name = link.reference.split_whitespace().collect::<Vec<_>>().join(" ");
            let Some(term) = terms.iter().find(|term| term.name == name) else {
                panic!("{}: [{name}] is not in the table of terms", path.display());
            };
            Some((term.address.clone().into(), term.meaning.clone().into()))
        };
        let events: Vec<Event> =
            Parser::new_with_broken_link_callback(file, OPTIONS, Some(link_to_term)).collect();
        texts.extend(events.chunk_by(|_, next| !begins_section(next)).map(text));
    }
    format!("&[{}]", texts.join(",\n"))
}

/// A row of the table "All terms". `[name]` in the Markdown links to the address, with the meaning as its
/// tooltip.
struct Term {
    name: String,
    address: String,
    meaning: String,
}

/// The rows of the table under the heading `{#terms}`. Each begins with a link to the term's definition.
fn terms(markdown: &str) -> Vec<Term> {
    let is_their_heading =
        |event: &Event| matches!(event, Event::Start(Tag::Heading { id: Some(id), .. }) if &**id == "terms");
    let from_heading = Parser::new_ext(markdown, OPTIONS).skip_while(|event| !is_their_heading(event));
    let table: Vec<Event> = from_heading.take_while(|event| *event != Event::End(TagEnd::Table)).collect();
    let term = |row: &[Event]| {
        let [_, Event::Start(Tag::Link { dest_url, .. }), rest @ ..] = row else { return None };
        let (name, meaning) =
            rest.split_at(rest.iter().position(|event| *event == Event::End(TagEnd::Link))?);
        Some(Term { name: plain_text(name), address: dest_url.to_string(), meaning: plain_text(meaning) })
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
    let are_both_text = |one: &&[Event], next: &&[Event]| is_text(one) && is_text(next);
    let passages: Vec<String> =
        blocks[1..].chunk_by(are_both_text).map(|run| passage(&run.concat())).collect();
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

/// The Rust source for one `Passage`. An image in the Markdown stands for a figure or a task.
fn passage(events: &[Event]) -> String {
    let [_, Event::Start(Tag::Image { dest_url, title, .. }), caption @ .., _, _] = events else {
        let variant = if is_link_to_tab(events) { "LinkToTab" } else { "Text" };
        return format!("Passage::{variant}({:?})", to_html(events));
    };
    let caption = to_html(caption);
    match dest_url.split_once(':') {
        Some(("figure", name)) => format!("Passage::Figure {{ name: {name:?}, caption: {caption:?} }}"),
        Some(("task", name)) => {
            format!("Passage::Task {{ name: {name:?}, ask: {caption:?}, hint: {:?} }}", &**title)
        }
        _ => panic!("“{dest_url}” must begin with “figure:” or “task:”"),
    }
}

/// Renders Markdown as HTML on one line. A link to `bins:` becomes words that light up those bins.
fn to_html(events: &[Event]) -> String {
    let mut is_in_pointer = false;
    let adjusted = events.iter().cloned().map(|event| match event {
        Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with("bins:") => {
            is_in_pointer = true;
            Event::InlineHtml(
                format!(r#"<span class="pointer" data-bins="{}">"#, &dest_url["bins:".len()..]).into(),
            )
        }
        Event::End(TagEnd::Link) if std::mem::take(&mut is_in_pointer) => Event::InlineHtml("</span>".into()),
        Event::Text(text) => Event::Text(with_unbroken_sums(&text)),
        Event::SoftBreak => Event::Text(" ".into()),
        other => other,
    });
    let mut output = String::new();
    html::push_html(&mut output, adjusted);
    output.replace('\n', "")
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
