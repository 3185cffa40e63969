//! What a problem's text may do, and what it may not.

use tera::Context;

use super::Script;
use crate::base::Result;

fn run(text: &str) -> Result<String> {
    let mut context = Context::new();
    context.insert("use", "for walls");

    Script::compile(text)?.run(&context)
}

#[track_caller]
fn assert_prints(text: &str, expected: &str) {
    assert_eq!(run(text).unwrap(), expected, "{text}");
}

#[track_caller]
fn assert_refused(text: &str, cause: &str) {
    let error = run(text).unwrap_err();

    assert!(error.message().contains(cause), "{text}: {error}");
    assert!(error.remedy().is_some(), "{text}");
}

#[test]
fn words_and_signs_in_a_string_are_only_text() {
    assert_prints(r#"<% if use == "for walls" %>yes<% endif %>"#, "yes");
    assert_prints(
        r#"<< "a|b" >> << 'for' >> << `>> | %>` >>"#,
        "a|b for >> | %>",
    );
    assert_prints(r#"<< "a \" for | b" | upper >>"#, "A \" FOR | B");
}

#[test]
fn an_inner_loop_may_run_over_strings_and_numbers_with_points() {
    let text = r#"<% for a in [1] %><% for b in ["~", "e.g.", 1.5] -%>
        << b >>;<% endfor %><% endfor %>"#;

    assert_prints(text, "~;e.g.;1.5;");
}

#[test]
fn a_comment_may_hold_anything() {
    assert_prints("a<# <% set x = 1 %> << y | indent >> don't << #>b", "ab");
}

#[test]
fn a_raw_block_is_printed_as_it_stands() {
    let body = "<% for a in b %> << a | indent >> <% set <# don't <<";

    assert_prints(&format!("<% raw %>{body}<% endraw %>"), body);
    assert_prints(&format!("<%- raw -%> {body} <%-endraw-%>"), body);
}

#[test]
fn code_after_a_string_is_still_checked() {
    assert_refused(r#"<< "a|b" | indent >>"#, "filter `indent`");
    assert_refused(r#"<< "a\\" | indent ~ "" >>"#, "filter `indent`");
    assert_refused(r#"<< ["'" for a in "'"] >>"#, "nested too deeply");
}

#[test]
fn a_quote_in_a_comment_or_raw_block_hides_no_code() {
    let code = "<% set a = 1 %>";

    for [open, close] in [["<#", "#>"], ["<% raw %>", "<% endraw %>"]] {
        let text = format!("{open} << ' {close}{code}{open} ' >> {close}");

        assert_refused(&text, "cannot use `set`");
    }
}

#[test]
fn a_comment_or_raw_block_opened_in_a_string_hides_no_code() {
    for [open, close] in [["<#", "#>"], ["<% raw %>", "<% endraw %>"]] {
        let text = format!("<< '{open}' >><% set a = 1 %><< '{close}' >>");

        assert_refused(&text, "cannot use `set`");
    }
}

#[test]
fn an_endfor_in_a_comment_closes_no_loop() {
    let opening = "<% for a in [1] %><# <% endfor %> #>";
    let text = opening.repeat(5) + &"<% endfor %>".repeat(5);

    assert_refused(&text, "nested too deeply");
}

#[test]
fn a_loop_in_an_expression_is_seen_straight_after_a_number() {
    assert_refused("<< [1for a in [1]] >>", "nested too deeply");
    assert_refused("<< [1.for a in [1]] >>", "nested too deeply");
}

#[test]
fn an_inner_loop_cannot_join_the_values_of_an_outer_one() {
    for source in ["a ~ a", "[...a, ...a]"] {
        let text = format!("<% for a in [[1]] %><% for b in {source} %><% endfor %><% endfor %>");

        assert_refused(&text, "nested too deeply");
    }
}

#[test]
fn lists_cannot_multiply_their_contents() {
    let escaped = format!("<< {}'a'{} >>", "{1: ".repeat(9), "} | str".repeat(9));
    assert_refused(&escaped, "grow too long");

    let copied = "<% for a in [[a, a, a, a]] %>".repeat(4) + &"<% endfor %>".repeat(4);
    assert_refused(&copied, "grow too long");
}

#[test]
fn loops_may_run_over_a_table_and_over_one_another() {
    let text = "<% for row in [[1, 2], [3, 4]] %><% for cell in [row[0], row[0] * row[1]] %>\
                << cell + row[1] >> <% endfor %><% endfor %>";

    assert_prints(text, "3 4 7 16 ");
}

#[test]
fn what_is_never_closed_is_named() {
    assert_refused("<< 'a >>", "`<<` is not closed");
    assert_refused("<# a", "`<#` is not closed");
    assert_refused("<% raw %> a", "`<% raw %>` is not closed");
}
