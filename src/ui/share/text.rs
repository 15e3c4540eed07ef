//! The words of the Share dialog, and of what it makes.

pub const NOTE: &str = "Note";
pub const NOTE_EXAMPLE: &str = "A caption or a task, such as: Which item breaks the guarantee?";
pub const PROJECTOR: &str = "For a projector";
pub const READ_ONLY: &str = "Read-only";

pub const LINK: &str = "Link to this step";
pub const EMBED: &str = "Embed in a course page";
pub const IFRAME: &str = "As an iframe, for Canvas, Moodle or slides";
pub const ELEMENT: &str = "As an element, where scripts are allowed";
pub const ELEMENT_FALLBACK: &str =
    "Loading the demo… If this stays, embed.js is missing, or its server does not allow CORS.";
pub const WHOLE_ARTICLE: &str = "This is the whole article. To embed one section, click its heading first.";

pub const COPIED: &str = "Copied.";
pub const NOT_COPIED: &str =
    "The browser does not let this page copy. The text is selected: press Ctrl+C or ⌘C.";
pub const NOT_SAVED: &str = "The browser could not make this file. If the site has a Content Security Policy, a \
                             PNG needs “img-src data:” in it. The SVG does not.";

pub const OFFLINE: &str = "This page as one file, for use offline";
pub const ON_DISK: &str = "This copy runs from a disk, so its link works on this computer only. The iframe works in \
                           any page or deck that lies in the same folder as this file.";

/// The warning under a link that has this many characters.
pub fn long_link(length: usize) -> String {
    format!("This link has {length} characters, and may be cut short on its way. Send the file too.")
}
