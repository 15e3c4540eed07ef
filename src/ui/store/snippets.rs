//! What a lecturer pastes into a course page.

use percent_encoding::percent_decode_str;

/// The size of a frame, in pixels.
#[derive(Clone, Copy)]
pub struct FrameSize {
    width: i32,
    height: i32,
    phone_height: i32,
}

impl FrameSize {
    /// On a slide of 960 × 700, this leaves room for a title.
    pub const SLIDE: Self = Self { width: 960, height: 600, phone_height: 600 };

    pub fn on_page((height, phone_height): (i32, i32)) -> Self {
        Self { width: 700, height, phone_height }
    }
}

/// `address` is that of the page, and `fragment` asks for the compact layout.
pub fn iframe(address: &str, fragment: &str, FrameSize { width, height, phone_height }: FrameSize) -> String {
    // A file on a disk is named from the page beside it, so that the two can move together.
    let address = if address.starts_with("file:") { split_folder(address).1 } else { address };
    // An attribute can hold no media query. This product is negative in a wide window, and vast in a narrow one.
    let on_phone = format!(";min-height:min({phone_height}px,(700px - 100vw)*999)");
    let on_phone = if phone_height > height { &on_phone } else { "" };
    format!(
        r#"<iframe src="{}" width="{width}" height="{height}" style="max-width:100%;border:0{on_phone}" title="Online bin stretching"></iframe>"#,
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
        let snippet = iframe("file:///talks/demo.html", "embed=1&bins=2", FrameSize::on_page((500, 640)));
        assert!(
            snippet.starts_with(r#"<iframe src="demo.html#embed=1&amp;bins=2" width="700" height="500""#)
        );
    }
}
