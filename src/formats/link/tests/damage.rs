//! Tests links that were cut short or garbled on their way.

use fastrand::Rng;

use super::{any_instance, encoded, open, refusal, write_instance};
use crate::online::pack;

#[test]
fn a_cut_says_how_many_items_are_left() {
    for (items, left) in [("", 0), ("7", 1), ("7,", 1), ("7,4.5x", 1), ("7,4.5x2", 3), ("7,4.5x2,1/", 3)] {
        let message = refusal(&format!("v=1&bins=3&n=4&items={items}"));
        assert!(message.starts_with(&format!("This link was cut short: it holds {left} of its 4 items.")));
    }
    assert!(refusal("bins=3&n=2&last=2.25&items=7,2.2").contains("holds 1 of its 2 items"));
}

#[test]
fn damage_is_noticed_in_the_middle_of_a_link_too() {
    assert!(refusal("bins=4&n=4&last=2.25&items=7,8,3.%205,2.25").contains("A space"));
    assert!(refusal("bins=4&n=4&last=2.25&items=7,8,3.5,2.2&utm_source=x").contains("cut short"));
}

#[test]
fn every_cut_after_n_is_noticed() {
    for instance in (0..300).map(any_instance).filter(|instance| instance.len() > 0) {
        let plain = write_instance(&instance);
        let head = &plain[..plain.find("&n=").unwrap() + "&n=".len() + 1];
        for (link, from) in [(plain.clone(), head.len()), (encoded(&plain), encoded(head).len())] {
            let items_from = link.find("items").unwrap();
            for end in from..link.len() {
                let message = refusal(&link[..end]);
                assert!(end < items_from || message.contains("cut short"), "{}: {message}", &link[..end]);
            }
        }
    }
}

#[test]
fn a_garbled_link_is_refused_or_works() {
    let pieces = "& = , . / - x e % %2 %FF %00 # 0 9 99999999999999999999 e-35 e30 x99999 × é 💥 amp; &n= &v= \
                  &bins= &step= &last= &items= &capacity= &capacity=1e-34 &capacity=1e30";
    let pieces: Vec<_> = pieces.split(' ').collect();
    let mut opened = 0;
    for seed in 0..20_000 {
        let mut random = Rng::with_seed(!seed);
        let mut link: Vec<_> = write_instance(&any_instance(seed)).chars().collect();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=link.len());
            let end = link.len().min(start + random.usize(..3));
            let piece = if random.u8(..4) == 0 { "" } else { random.choice(&pieces).unwrap() };
            link.splice(start..end, piece.chars());
        }
        let link = String::from_iter(link);
        match open(&link) {
            Ok(Some((instance, step))) => {
                assert!(step <= instance.len() && pack(&instance).arrived() <= instance.len(), "{link}");
                let (again, _) = open(&write_instance(&instance)).expect(&link).expect(&link);
                assert_eq!((again.grid(), again.ticks()), (instance.grid(), instance.ticks()), "{link}");
                opened += 1;
            }
            Ok(None) => {}
            Err(message) => assert!(message.ends_with(['.', ')']) && message.len() < 400, "{message}"),
        }
    }
    assert!((1000..19_000).contains(&opened), "{opened}");
}
