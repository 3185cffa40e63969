use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::support::texts;
use crate::table::{Book, CsvStyle, Table, html, parse};

fn csv(text: &str) -> Book {
    parse("a.csv", text.as_bytes()).unwrap()
}

#[test]
fn the_delimiter_is_found_among_titles_and_decimal_commas() {
    for text in [
        "id,1a\n7,\"2,5\"",
        "id;1a\n7;2,5",
        "id\t1a\r\n7\t2,5\r\n",
        "sep=|\nid|1a\n7|2,5",
        "Homework, week 3\n\nid;1a\n7;2,5\n;\n",
        "id, 1a\n7, \"2,5\" \n",
    ] {
        let rows = texts(text);
        assert_eq!(
            rows[rows.len() - 2..],
            [["id", "1a"], ["7", "2,5"]],
            "{text}"
        );
    }

    let cloze = texts("id,Response 1\n7,part 1: 2; part 2: 3");
    assert_eq!(cloze[1], ["7", "part 1: 2; part 2: 3"]);
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_shows_them() {
    let book = csv("a,\"two\nlines\"\n\n,\nb,c");
    let numbers: Vec<usize> = book.sheets[0].rows.iter().map(|row| row.number).collect();

    assert_eq!(numbers, [1, 4]);
}

#[test]
fn an_unclosed_quote_loses_no_rows() {
    let text = "id,name\n1,\"A\n2,B\n3,\"C, c\"\n";

    assert_eq!(texts(text)[1..], [["1", "\"A"], ["2", "B"], ["3", "C, c"]]);
    assert!(csv(text).warnings[0].starts_with("a.csv, row 2: a quotation mark"));
    assert!(csv("id,name\n1,\"A\n2,B\"\n").warnings[0].contains("rows of their own"));
}

#[test]
fn formulas_are_neutralised_and_numbers_are_not() {
    let mut table = Table::new(["a", "b", "c", "d", "e"]);
    table.push(["=1+1".into(), "-80 kN".into(), "-80".into(), (-1.5).into()]);

    let plain = table.to_csv(CsvStyle::PLAIN);
    assert_eq!(plain, b"a,b,c,d,e\n'=1+1,'-80 kN,-80,-1.5,\n");

    let european = table.to_csv(CsvStyle::EXCEL_DECIMAL_COMMA);
    assert_eq!(
        european,
        "\u{feff}a;b;c;d;e\n'=1+1;'-80 kN;-80;-1,5;\n".as_bytes()
    );

    let read_back = texts(table.to_csv(CsvStyle::EXCEL));
    assert_eq!(read_back[1], ["=1+1", "-80 kN", "-80", "-1.5", ""]);
}

#[test]
fn html_is_read_as_it_shows() {
    for (markup, shown) in [
        (
            "<p>10<sup>&minus;3</sup> m<sup>1/2</sup></p>",
            "10⁻³ m^(1/2)",
        ),
        ("10<span style='vertical-align: super'>6</span>", "10⁶"),
        ("<p>L<sub>0</sub>U<sub>1</sub></p>", "L0U1"),
        ("<p><del>240</del> 250</p><script>1</script>", "250"),
        ("<p>2<b>5</b>0\nkN<br>3</p><!-- 4 -->", "250 kN\n3"),
        (
            "<p><img data-equation-content='\\pi^2'><img src='a.png'></p>",
            "\\pi^2 [picture]",
        ),
        (
            "<ol type='a' start='2'><li><p>x</p><li>y</ol>",
            "(b) x\n(c) y",
        ),
        ("A &lt; B<C &amp; D", "A < B<C & D"),
        ("a<b>c", "a<b>c"),
    ] {
        assert_eq!(html::as_text(markup), shown);
    }
}

#[test]
fn a_web_pages_table_keeps_its_empty_cells() {
    let page = "<html><table><tr><th>id</th><th>1a</th><th>1b</th></tr>\n\
                <tr><td>7</td><td></td><td><p>2,5</p></td></tr></table>";
    assert_eq!(texts(page)[1][..3], ["7", "", "2,5"]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn written_text_reads_back_the_same_but_for_tabs(
        text in "[a1=+'\",;@-]([a1=+'\",;\t\n -]{0,6}[a1'\";,])?",
    ) {
        let mut table = Table::new(["id", "answer"]);
        table.push(["7".into(), text.as_str().into()]);

        for style in [CsvStyle::EXCEL, CsvStyle::EXCEL_DECIMAL_COMMA] {
            prop_assert_eq!(&texts(table.to_csv(style))[1], &["7", &text.replace('\t', " ")]);
        }
    }
}
