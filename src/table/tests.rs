use std::io::{Cursor, Write};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rust_xlsxwriter::{Format, Workbook};

use super::*;

fn texts(book: &Book) -> Vec<Vec<String>> {
    book.sheets[0]
        .rows
        .iter()
        .map(|row| row.cells.iter().map(|cell| cell.text().into()).collect())
        .collect()
}

fn csv(text: &str) -> Book {
    parse("a.csv", text.as_bytes()).unwrap()
}

fn zipped(name: &str, pieces: &[&[u8]]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(
        name,
        zip::write::SimpleFileOptions::default().compression_level(Some(1)),
    )
    .unwrap();
    pieces
        .iter()
        .for_each(|piece| zip.write_all(piece).unwrap());
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Result<Book> {
    parse(
        "a.ods",
        &zipped(
            "content.xml",
            &[
                b"<table:table table:name='S'>",
                rows.as_bytes(),
                b"</table:table>",
            ],
        ),
    )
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
        assert!(
            texts(&csv(text)).ends_with(&[
                vec!["id".into(), "1a".into()],
                vec!["7".into(), "2,5".into()]
            ]),
            "{text}"
        );
    }
    assert_eq!(
        texts(&csv("id,Response 1\n7,part 1: 2; part 2: 3"))[1],
        ["7", "part 1: 2; part 2: 3"]
    );
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_shows_them() {
    let numbers: Vec<_> = csv("a,\"two\nlines\"\n\n,\nb,c").sheets[0]
        .rows
        .iter()
        .map(|row| row.number)
        .collect();
    assert_eq!(numbers, [1, 4]);
}

#[test]
fn an_unclosed_quote_loses_no_rows() {
    let book = csv("id,name\n1,\"A\n2,B\n3,\"C, c\"\n");
    assert_eq!(texts(&book)[1..], [["1", "\"A"], ["2", "B"], ["3", "C, c"]]);
    assert!(book.warnings[0].starts_with("a.csv, row 2: a quotation mark"));
    assert!(csv("id,name\n1,\"A\n2,B\"\n").warnings[0].contains("rows of their own"));
}

#[test]
fn formulas_are_neutralised_and_numbers_are_not() {
    let mut table = Table::new(["a", "b", "c", "d", "e"]);
    table.push(["=1+1".into(), "-80 kN".into(), "-80".into(), (-1.5).into()]);
    assert_eq!(
        table.to_csv(CsvStyle::PLAIN),
        b"a,b,c,d,e\n'=1+1,'-80 kN,-80,-1.5,\n"
    );
    assert_eq!(
        table.to_csv(CsvStyle::EXCEL_DECIMAL_COMMA),
        "\u{feff}a;b;c;d;e\n'=1+1;'-80 kN;-80;-1,5;\n".as_bytes()
    );
    assert_eq!(
        texts(&parse("a", &table.to_csv(CsvStyle::EXCEL)).unwrap())[1],
        ["=1+1", "-80 kN", "-80", "-1.5", ""]
    );
}

#[test]
fn a_workbook_keeps_text_as_text_and_carries_no_clock_time() {
    let mut table = Table::new(["id", "name", "total"]);
    table.push(["0012".into(), "=A1".into(), 2.5.into()]);
    let bytes = to_xlsx(&[("Grades", &table)]).unwrap();
    let expected = [
        Value::Text("0012".into()),
        Value::Text("=A1".into()),
        Value::Number(2.5),
    ];
    assert_eq!(
        parse("a", &bytes).unwrap().sheets[0].rows[1].cells,
        expected
    );
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let properties =
        std::io::read_to_string(archive.by_name("docProps/core.xml").unwrap()).unwrap();
    assert_eq!(properties.matches("2000-01-01").count(), 2);
}

#[test]
fn number_formats_are_understood_and_a_far_cell_costs_one_row() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (column, (number, format)) in (0..).zip([
        (0.07, "0%"),
        (12.0, "0000"),
        (46024.0, "d-mmm"),
        (1.234, "0.0"),
    ]) {
        sheet
            .write_number_with_format(0, column, number, &Format::new().set_num_format(format))
            .unwrap();
    }
    sheet.write_string(1_048_575, 16_383, "far").unwrap();
    let rows = texts(&parse("a", &workbook.save_to_buffer().unwrap()).unwrap());
    assert_eq!(rows[0], ["7%", "0012", "2026-01-02 00:00:00", "1.234"]);
    assert_eq!((rows.len(), rows[1][16_383].as_str()), (2, "far"));
}

#[test]
fn ods_cells_repeat_and_comments_stay_out() {
    let book = ods("<table:table-row table:number-rows-repeated='999999'><table:table-cell/></table:table-row>\
        <table:table-row table:number-rows-repeated='2'>\
        <table:table-cell><office:annotation><text:p>note</text:p></office:annotation>\
        <text:p>a<text:s/>&lt; <text:span>b</text:span></text:p></table:table-cell>\
        <table:table-cell office:value-type='float' office:value='1.5' table:number-columns-repeated='2'/>\
        <table:table-cell table:number-columns-repeated='16000'/></table:table-row>")
    .unwrap();
    assert_eq!(texts(&book), [["a < b", "1.5", "1.5"]; 2]);
    assert_eq!(book.sheets[0].rows[0].number, 1_000_000);
}

#[test]
fn small_files_that_would_grow_huge_are_refused() {
    let repeated = ods("<table:table-row table:number-rows-repeated='1000000'>\
        <table:table-cell table:number-columns-repeated='16000'/><table:table-cell office:value='1'/></table:table-row>");
    assert!(
        repeated
            .unwrap_err()
            .message()
            .contains("limit of 4000000 cells")
    );
    let bomb = zipped("content.xml", &[&vec![b' '; 1 << 20][..]; 129]);
    assert!(
        parse("a.ods", &bomb)
            .unwrap_err()
            .message()
            .contains("128 MiB unpacked")
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn written_text_reads_back_the_same(text in "[a1=+'\",;@-]([a1=+'\",;\t\n -]{0,6}[a1'\";,])?") {
        let mut table = Table::new(["id", "answer"]);
        table.push(["7".into(), text.as_str().into()]);
        for style in [CsvStyle::EXCEL, CsvStyle::EXCEL_DECIMAL_COMMA] {
            prop_assert_eq!(&texts(&parse("a", &table.to_csv(style)).unwrap())[1], &["7", text.as_str()]);
        }
    }
}
