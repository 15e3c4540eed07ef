//! Turns each mention of a claim or a term into words that can show its statement in place. Only `build.rs` runs this
//! file.

use pulldown_cmark::{Event, Tag, TagEnd};

use super::plain_text;

/// A claim, or one of its parts, as its box states it.
struct Claim {
    /// Such as `3` or `7(c)`.
    number: String,
    statement: String,
}

/// The claims in the quotes that begin like `**Claim 7(c).**`.
fn claims(events: &[Event]) -> Vec<Claim> {
    let claim = |quote: &[Event]| {
        let end = quote.iter().position(|event| matches!(event, Event::End(TagEnd::BlockQuote(_))))?;
        let text = plain_text(&quote[..end]);
        let (number, statement) = text.strip_prefix("Claim ")?.split_once(". ")?;
        Some(Claim { number: number.to_owned(), statement: statement.trim().to_owned() })
    };
    let quotes = events.split(|event| matches!(event, Event::Start(Tag::BlockQuote(_)))).skip(1);
    quotes.filter_map(claim).collect()
}

/// Marks up the mentions in running text. Headings, links and strong words stay as they are.
pub fn with_mentions<'a>(events: &[Event<'a>]) -> Vec<Event<'a>> {
    let claims = claims(events);
    let mut depth = 0;
    let mut marked = Vec::new();
    for event in events {
        match event {
            Event::Start(Tag::Heading { .. } | Tag::Strong | Tag::Link { .. }) => depth += 1,
            Event::End(TagEnd::Heading(_) | TagEnd::Strong | TagEnd::Link) => depth -= 1,
            Event::Text(text) if depth == 0 => {
                marked.extend(split_at_mentions(text, &claims));
                continue;
            }
            _ => {}
        }
        marked.push(event.clone());
    }
    marked
}

/// The pieces of a text, in which each "Claim 7(c)" is a link to `mention:` with the statement as its title.
fn split_at_mentions(text: &str, claims: &[Claim]) -> Vec<Event<'static>> {
    let mut pieces = text.split("Claim ");
    let mut events = vec![Event::Text(pieces.next().unwrap_or("").to_owned().into())];
    for piece in pieces {
        let digits = piece.chars().take_while(char::is_ascii_digit).count();
        let (number, rest) =
            piece.split_at(if piece[digits..].starts_with('(') { digits + 3 } else { digits });
        let link = Tag::Link {
            link_type: pulldown_cmark::LinkType::Inline,
            dest_url: "mention:claim".into(),
            title: statement(number, claims).into(),
            id: "".into(),
        };
        let [name, rest] = [format!("Claim {number}"), rest.to_owned()].map(|text| Event::Text(text.into()));
        events.extend([Event::Start(link), name, Event::End(TagEnd::Link), rest]);
    }
    events
}

/// The statement of a claim or of one part. A claim that is stated in parts gets them all.
fn statement(number: &str, claims: &[Claim]) -> String {
    let with_its_letter = |claim: &Claim| {
        let letter =
            claim.number.strip_prefix(number).filter(|rest| rest.is_empty() || rest.starts_with('('))?;
        Some(format!("{letter} {}", claim.statement).trim().to_owned())
    };
    let mut parts: Vec<String> = claims.iter().filter_map(with_its_letter).collect();
    assert!(!parts.is_empty(), "the article mentions Claim {number}, but does not state it");
    parts.sort();
    parts.join(" ")
}
