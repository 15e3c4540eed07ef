//! What a lecturer pastes into a course page.

use percent_encoding::percent_decode_str;

/// The width of a frame on a page, in pixels.
pub const PAGE_WIDTH: i32 = 700;
/// The size of a frame on a slide of 960 × 700, which leaves room for a title.
pub const SLIDE_SIZE: (i32, i32) = (960, 600);

/// `address` is that of the page, and `fragment` asks for the compact layout.
pub fn iframe(address: &str, fragment: &str, (width, height): (i32, i32)) -> String {
    // A file on a disk is named from the page beside it, so that the two can move together.
    let address = if address.starts_with("file:") { split_folder(address).1 } else { address };
    format!(
        r#"<iframe src="{}" width="{width}" height="{height}" style="max-width:100%;border:0" title="Online bin stretching"></iframe>"#,
        escaped(&format!("{address}#{fragment}")),
    )
}

/// `fallback` is shown until the script runs.
pub fn element(address: &str, fragment: &str, fallback: &str) -> String {
    // The element is always compact, and an attribute is not cut short as a link may be.
    let attributes: String = (fragment.split('&').filter_map(|pair| pair.split_once('=')))
        .filter(|(key, _)| !["v", "embed", "n", "last"].contains(key))
        .map(|(key, value)| {
            format!(r#" {key}="{}""#, escaped(&percent_decode_str(value).decode_utf8_lossy()))
        })
        .collect();
    let script =
        format!(r#"<script type="module" src="{}/embed.js"></script>"#, escaped(split_folder(address).0));
    format!("{script}\n<bin-stretch{attributes}>{fallback}</bin-stretch>")
}

fn split_folder(address: &str) -> (&str, &str) {
    let path = address.split('?').next().unwrap_or(address);
    path.rsplit_once('/').unwrap_or((".", path))
}

pub fn escaped(text: &str) -> String {
    let entities = [("&", "&amp;"), ("\"", "&quot;"), ("<", "&lt;"), (">", "&gt;")];
    entities.iter().fold(text.to_owned(), |text, (plain, entity)| text.replace(plain, entity))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_stays_text_in_an_element() {
        let snippet =
            element("https://a.org/b/?c=/d", "v=1&embed=1&note=%22%3E%3Cb%3E%26&bins=2&n=1&items=1/3", "");
        let expected = "<script type=\"module\" src=\"https://a.org/b/embed.js\"></script>\n\
                        <bin-stretch note=\"&quot;&gt;&lt;b&gt;&amp;\" bins=\"2\" items=\"1/3\"></bin-stretch>";
        assert_eq!(snippet, expected);
    }

    #[test]
    fn a_frame_of_a_file_names_no_folder() {
        let snippet = iframe("file:///talks/demo.html", "embed=1&bins=2", (700, 500));
        assert!(
            snippet.starts_with(r#"<iframe src="demo.html#embed=1&amp;bins=2" width="700" height="500""#)
        );
    }
}
