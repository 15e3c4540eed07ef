//! What a lecturer pastes: HTML that embeds the demo in a course page, and a link for LaTeX.

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use crate::ui::words::markup::escaped;

/// The size of an iframe, in pixels.
#[derive(Clone, Copy)]
pub struct IframeSize {
    width: i32,
    height: i32,
    phone_height: i32,
}

impl IframeSize {
    /// On a slide of 960 × 700, this leaves room for a title.
    pub const SLIDE: Self = Self { width: 960, height: 600, phone_height: 600 };

    /// An iframe in a column of text, with its height in a wide window and on a phone.
    pub fn on_page((height, phone_height): (i32, i32)) -> Self {
        Self { width: 700, height, phone_height }
    }
}

/// An `<iframe>` that shows the page at `address`. `fragment` must ask for the compact layout.
pub fn iframe(
    address: &str,
    fragment: &str,
    IframeSize { width, height, phone_height }: IframeSize,
) -> String {
    // A file on a disk gets a relative address, so that it can be moved together with the course page.
    let address = if address.starts_with("file:") { split_folder(address).1 } else { address };
    // A `style` attribute cannot hold a media query. Instead, the product below is negative in a window over
    // 700 pixels wide, where it has no effect, and very large in a narrower one, where the phone's height wins.
    let on_phone = format!(";min-height:min({phone_height}px,(700px - 100vw)*999)");
    let on_phone = if phone_height > height { &on_phone } else { "" };
    format!(
        r#"<iframe src="{}" width="{width}" height="{height}" style="max-width:100%;border:0{on_phone}" title="Online bin stretching"></iframe>"#,
        escaped(&format!("{address}#{fragment}")),
    )
}

/// A `<bin-stretch>` element with its script. The text `fallback` is shown until the script runs.
pub fn element(address: &str, fragment: &str, fallback: &str) -> String {
    // The element is always compact, so it needs no `embed`. The keys `n` and `last` detect a link that was cut
    // short, which cannot happen to an attribute.
    let attributes: String = (fragment.split('&').filter_map(|pair| pair.split_once('=')))
        .filter(|(key, _)| !["v", "embed", "n", "last"].contains(key))
        .map(|(key, value)| {
            format!(r#" {key}="{}""#, attribute_value(&percent_decode_str(value).decode_utf8_lossy()))
        })
        .collect();
    let script =
        format!(r#"<script type="module" src="{}/embed.js"></script>"#, escaped(split_folder(address).0));
    format!("{script}\n<bin-stretch{attributes}>{fallback}</bin-stretch>")
}

/// A value that is safe in HTML, also if that HTML stands in Markdown. There a blank line would end the element, and
/// the other signs could begin code, a link, a formula, a template or a table's cell.
fn attribute_value(text: &str) -> String {
    let spell = |sign: char| match sign {
        '\n' | '\r' | '\t' | '`' | '\\' | '[' | '$' | '{' | '|' => format!("&#{};", u32::from(sign)),
        _ => sign.to_string(),
    };
    escaped(text).chars().map(spell).collect()
}

/// A link for LaTeX's `hyperref`. Beamer reads a whole frame before `\href` can switch off TeX's special signs, so
/// none of them may stand there bare.
pub fn latex(link: &str, label: &str) -> String {
    const ENCODED: &AsciiSet =
        &CONTROLS.add(b' ').add(b'\\').add(b'{').add(b'}').add(b'^').add(b'$').add(b'~').add(b'_');
    let address = utf8_percent_encode(link, ENCODED).to_string();
    let address = address.replace('%', "\\%").replace('#', "\\#").replace('&', "\\&");
    format!("\\href{{{address}}}{{{label}}}")
}

/// Splits an address into its folder and its file name, and drops any query.
fn split_folder(address: &str) -> (&str, &str) {
    let path = address.split('?').next().unwrap_or(address);
    path.rsplit_once('/').unwrap_or((".", path))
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
    fn a_rule_in_an_element_has_one_line_and_nothing_that_markdown_reads() {
        let snippet = element("https://a.org/", "v=1&start&rule=a%0A%0A%09%60b%5B0%5D%7B%7C%24%5C&end", "");
        let expected =
            "<bin-stretch rule=\"a&#10;&#10;&#9;&#96;b&#91;0]&#123;&#124;&#36;&#92;\"></bin-stretch>";
        assert_eq!(snippet.split_once('\n').map(|lines| lines.1), Some(expected));
    }

    #[test]
    fn a_link_for_latex_has_no_bare_special_sign() {
        assert_eq!(
            latex("https://a.org/~é_{x}/?$^\\#v=1&note=5%25", "Open"),
            r"\href{https://a.org/\%7E\%C3\%A9\%5F\%7Bx\%7D/?\%24\%5E\%5C\#v=1\&note=5\%25}{Open}"
        );
    }

    #[test]
    fn a_frame_of_a_file_names_no_folder() {
        let snippet = iframe("file:///talks/demo.html", "embed=1&bins=2", IframeSize::on_page((500, 640)));
        assert!(
            snippet.starts_with(r#"<iframe src="demo.html#embed=1&amp;bins=2" width="700" height="500""#)
        );
    }
}
