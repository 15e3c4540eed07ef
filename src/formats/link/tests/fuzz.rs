//! Tests that no damaged link causes a panic.

use super::{any_instance, open, write_instance};
use crate::formats::tests::mutate::fuzz;

#[test]
fn a_mutated_link_is_refused_or_names_an_instance_that_can_be_shared() {
    let mut links: Vec<_> = (0..30).map(|seed| write_instance(&any_instance(seed))).collect();
    links
        .extend(["#bins=14&items=7,8,3.5,4.5x4&step=5", "bins%3D2%26items%3D9%2F2%2C1e-3"].map(String::from));
    fuzz(&links.iter().map(String::as_str).collect::<Vec<_>>(), |bytes, _| {
        let (instance, step) = match open(&String::from_utf8_lossy(bytes)) {
            Ok(Some(named)) => named,
            Ok(None) => return false,
            Err(message) => {
                assert!(message.len() < 500, "{message}");
                return false;
            }
        };
        assert!(step <= instance.len());
        let again = open(&write_instance(&instance)).unwrap().unwrap().0;
        assert_eq!(
            (again.bins(), again.grid(), again.ticks()),
            (instance.bins(), instance.grid(), instance.ticks())
        );
        true
    });
}
