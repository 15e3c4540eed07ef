use super::Script;

/// What the script makes of an item of 5 on the loads 3, 0 and 7. The function's body begins on line 2.
fn place(body: &str) -> Result<usize, String> {
    let script = Script::compile(&format!("fn place(size, loads, capacity) {{\n{body}\n}}"), 12);
    script.and_then(|script| script.place(5, &[3, 0, 7])).map_err(|error| error.to_string())
}

#[test]
fn a_script_has_the_usual_tools_of_the_language() {
    for (body, bin) in [
        ("loads.index_of(|load| load + size == capacity)", 2),
        ("let sorted = loads; sorted.sort(); loads.index_of(sorted[0])", 1),
        ("for (load, bin) in loads { if load > capacity * 0.5 { return bin; } } 0", 2),
        ("let a = [1, 3, 2]; a.dedup(|x, y| x < y); a.len()", 1),
        ("\u{a0}\u{a0}let bin\u{2003}= 1;\u{200b}\n\u{feff}bin", 1),
        ("print(`size ${size}`); min(size, #{ bin: 1 }.bin)", 1),
    ] {
        assert_eq!(place(body), Ok(bin), "{body}");
    }
    let with_constant = Script::compile("const BIN = 1;\nfn place(s, l, c) { global::BIN }", 12).unwrap();
    assert_eq!(with_constant.place(1, &[0, 0]), Ok(1));
}

#[test]
fn a_failed_call_names_the_line_the_size_and_the_loads() {
    for (body, start) in [
        ("let x = 0;\nloop { x += 1; }", "Line 3: The rule took over 20000 steps"),
        ("loop { try { loop {} } catch {} }", "Line 2: The rule took over"),
        ("loop { loads.sort(|a, b| { loop {} }); }", "Line 2: The rule took over"),
        (
            "let a = [];\na.pad(99, 0); let b = a; let c = a; a.map(|x| b.map(|y| c.map(|z| 0).len()).len()); 0",
            "Line 3: The rule took over",
        ),
        ("let a = [];\na.pad(4000000000, 0);\n0", "Line 3: An array, a map or a string grew past 1000"),
        ("let a = [1];\nloop { a += a; }", "Line 3: An array"),
        ("let a = [];\nloop { a = [a]; }", "Line 3: An array"),
        ("let s = \"a\";\nloop { s += s; }", "Line 3: An array"),
        ("let x = 1;\nplace(size, loads, capacity) + x", "Line 3: Functions called each other over 24"),
        (
            "if size == 5 {\nreturn 3;\n}\n0",
            "Line 3: The rule returned 3, but a bin is a whole number from 0 to 2.",
        ),
        ("let bin = -1;\nbin", "Line 3: The rule returned -1, "),
        ("1.0", "Line 2: The rule returned 1.0, "),
        ("let bin = 0;", "Line 2: The rule returned nothing, "),
        ("\nloads[3]", "Line 3: Array index 3 out of bounds"),
        ("size / loads[1]", "Line 2: Division by zero"),
        ("let a = [0, 1];\na.sort(|x, y| compare(x, y)); 0", "Line 3: Function not found: compare"),
        ("let a = [0, 1];\na.dedup(|x, y| compare(x, y)); 0", "Line 3: Function not found: compare"),
        ("best", "Line 2: Variable not found: best."),
        ("sleep(100); 0", "Line 2: Function not found: sleep"),
        ("timestamp(); 0", "Line 2: Function not found: timestamp"),
    ] {
        let message = place(body).unwrap_err();
        assert!(message.starts_with(start), "{body}: {message}");
        assert!(message.ends_with(" The size was 5 and the loads were [3, 0, 7]."), "{body}: {message}");
    }
}

#[test]
fn a_script_that_cannot_be_compiled_names_its_line() {
    let too_deep = "(".repeat(10_000);
    for body in
        ["let = 1;", "import \"other\" as other; 0", "eval(\"0\")", "Fn(\"f\").curry(1); 0", &too_deep]
    {
        let message = place(body).unwrap_err();
        assert!(message.starts_with("Line 2: ") && !message.contains("The size was"), "{body}: {message}");
    }
    for source in ["", "fn place(size) { 0 }"] {
        assert!(
            Script::compile(source, 12)
                .err()
                .unwrap()
                .to_string()
                .contains("fn place(size, loads, capacity)")
        );
    }
}

#[test]
fn long_chains_and_sums_are_within_the_limit() {
    let chain: String = (0..100).map(|n| format!("if size == {n} {{ {} }} else ", n % 3)).collect();
    assert_eq!(place(&format!("{chain} {{ 0 }}")), Ok(2));
    assert_eq!(place(&format!("({}) / 500", ["size"; 100].join(" + "))), Ok(1));
    assert!(place(&["size"; 300].join(" + ")).unwrap_err().contains("over 200 levels"));
}

#[test]
fn habits_from_other_languages_get_a_hint() {
    for (body, hint) in [
        ("let mut x = 0; x", "Leave out “mut”"),
        ("for (let i = 0; i < 3; i += 1) {} 0", "for i in 0..loads.len()"),
        ("let i = 0; i++; i", "+= 1"),
        ("var i = 0; i", "“let”"),
        ("size > 6 ? 1 : 0", "if a { b } else { c }"),
        ("loads.length - 1", "loads.len()"),
        ("Math.min(1, 2)", "min(a, b)"),
        ("println!(\"{}\", size); 0", "throw"),
        ("console.log(size); 0", "throw"),
        ("print(\"size\", size); 0", "throw"),
        ("print(size)", "throw"),
        ("size − 5", "U+2212"),
    ] {
        let message = place(body).unwrap_err();
        assert!(message.starts_with("Line 2: ") && message.contains(hint), "{body}: {message}");
    }
    let outside = Script::compile("const LIMIT = 1;\nfn place(s, l, c) { LIMIT }", 12).unwrap();
    assert!(outside.place(1, &[0, 0]).unwrap_err().to_string().contains("“global::LIMIT”"));
}
