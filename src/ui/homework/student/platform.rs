//! The course platform around a SCORM package. `www/shell/scorm.js` speaks to it.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./shell/scorm.js")]
extern "C" {
    pub type Platform;

    /// Begins a session, if there is a platform. `onsaved` hears after each saving whether it worked.
    #[wasm_bindgen(js_name = connectToPlatform)]
    pub fn connect_to_platform(onsaved: &JsValue) -> Option<Platform>;

    #[wasm_bindgen(method, getter)]
    pub fn student(this: &Platform) -> String;

    /// The two texts that were last given to `save`. At first both are empty.
    #[wasm_bindgen(method, getter)]
    pub fn bookmark(this: &Platform) -> String;

    #[wasm_bindgen(method, getter)]
    pub fn answers(this: &Platform) -> String;

    /// The score in percent, once the student has handed in.
    #[wasm_bindgen(method, getter)]
    pub fn score(this: &Platform) -> Option<String>;

    /// The bookmark may have 255 characters, and the answers 4,096.
    #[wasm_bindgen(method)]
    pub fn save(this: &Platform, bookmark: &str, answers: &str);

    /// Returns whether the platform has taken the score.
    #[wasm_bindgen(method, js_name = handIn)]
    pub fn hand_in(this: &Platform, points: u32, most_points: u32) -> bool;
}
