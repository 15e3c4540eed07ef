use super::{assignment, solved};
use crate::formats::Link;
use crate::homework::rule::MOST_SCRIPT_BYTES;
use crate::homework::{Answer, Assignment, ProofAnswer, Submission, WeighAnswer};
use crate::model::{Error, Number};

fn read(fragment: &str) -> Result<Submission, Error> {
    Submission::read(&Link::read(fragment)?)
}

#[test]
fn a_link_gives_back_the_name_and_the_answers_or_says_that_it_is_damaged() {
    let assignment = assignment("homework=trace,weigh,proof,break,rule&seed=a%26b");
    let mut partial = Submission::new(assignment.clone(), "Doe, 王 & Co.").unwrap();
    partial.answers[1] =
        Some(Answer::Weigh(WeighAnswer { weight: "-1/3".parse().ok(), ..Default::default() }));
    partial.answers[2] = Some(Answer::Proof(ProofAnswer { critical_bin: Some(None), ..Default::default() }));
    partial.answers[3] = Some(Answer::Break(vec![Number::ratio(9, 7); 3]));
    for submission in [partial, solved(&assignment, "Ada")] {
        let fragment = submission.fragment();
        assert_eq!(read(&fragment).as_ref(), Ok(&submission));
        for end in fragment.find("answers=").unwrap() + 9..fragment.len() {
            let cut = read(&fragment[..end]);
            assert!(cut.is_err() || cut.as_ref() == Ok(&submission), "{}", &fragment[..end]);
        }
        let friend = Submission::new(assignment.clone(), "Ben").unwrap();
        assert!(friend.with_answers(&submission.answers_text()).is_err());
    }
}

#[test]
fn the_longest_answers_fit_into_scorm() {
    let assignment = assignment(&format!("homework={}rule", "break,".repeat(11)));
    let mut submission = Submission::new(assignment, "Ada").unwrap();
    let items = crate::homework::breaking::read_further_items(0, &"1.5,2.5,".repeat(15)).unwrap();
    submission.answers.fill(Some(Answer::Break(items)));
    submission.answers[11] = Some(Answer::Rule("é".repeat(MOST_SCRIPT_BYTES / 2)));
    let text = submission.answers_text();
    assert!(text.is_ascii() && (3900..4096).contains(&text.len()), "{}", text.len());
}

#[test]
fn a_bad_assignment_is_refused_with_its_cause() {
    for (keys, cause) in [
        ("seed=a".into(), "not homework"),
        ("homework=trace,essay".into(), "“essay”"),
        ("homework=&seed=a".into(), "from 1 to 12"),
        (format!("homework={}", "trace,".repeat(13)), "from 1 to 12"),
        ("homework=rule,rule-two-bins".into(), "at most one"),
        (format!("homework=trace&seed={}", "a".repeat(201)), "too long"),
    ] {
        let error = Assignment::read(&Link::read(&keys).unwrap()).unwrap_err().to_string();
        assert!(error.contains(cause), "{keys}: {error}");
    }
    assert!(read("homework=trace&student=%20").unwrap_err().to_string().contains("name is missing"));
}
