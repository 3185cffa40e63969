use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook};
use zip::write::SimpleFileOptions;

use super::support::texts;
use crate::table::{Table, Value, parse, to_xlsx};

fn ods_with_content(content: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_level(Some(1));

    zip.start_file("content.xml", options).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    ods_with_content(format!("<table:table table:name='S'>{rows}</table:table>").as_bytes())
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
    let properties = archive.by_name("docProps/core.xml").unwrap();
    let properties = std::io::read_to_string(properties).unwrap();
    assert_eq!(properties.matches("2000-01-01").count(), 2);
}

#[test]
fn a_cell_means_what_its_number_format_shows() {
    for (number, format, shown) in [
        (0.07, "0%", "7%"),
        (0.024, "0.0%_);[Red](0.0%)", "2.4%"),
        (2.4, "0.0\"%\"", "2.4"),
        (2.4, "0.0\\%", "2.4"),
        (12.0, "0000", "0012"),
        (46024.0, "d-mmm", "2026-01-02 00:00:00"),
        (1.234, "0.0", "1.234"),
    ] {
        let mut workbook = Workbook::new();
        let format = Format::new().set_num_format(format);
        let sheet = workbook.add_worksheet();
        sheet
            .write_number_with_format(0, 0, number, &format)
            .unwrap();

        assert_eq!(texts(workbook.save_to_buffer().unwrap()), [[shown]]);
    }
}

#[test]
fn an_xls_cell_means_what_its_number_format_shows() {
    let rows = texts(include_bytes!(
        "../../../tests/fixtures/inbox/number-formats.xls"
    ));
    assert_eq!(rows, [["0012", "7%", "2.4%", "12.345%", "0.024"]]);
}

#[test]
fn a_far_cell_costs_one_row() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_string(0, 0, "near").unwrap();
    sheet.write_string(1_048_575, 16_383, "far").unwrap();

    let rows = texts(workbook.save_to_buffer().unwrap());
    assert_eq!(rows.len(), 2);
    assert_eq!(rows[1][16_383], "far");
}

#[test]
fn ods_cells_repeat_and_comments_stay_out() {
    let file = ods("\
        <table:table-row table:number-rows-repeated='999999'><table:table-cell/></table:table-row>\
        <table:table-row table:number-rows-repeated='2'>\
        <table:table-cell><office:annotation><text:p>note</text:p></office:annotation>\
        <text:p>a<text:s/>&lt; <text:span>b</text:span></text:p></table:table-cell>\
        <table:table-cell office:value-type='float' office:value='1.5' \
        table:number-columns-repeated='2'/>\
        <table:table-cell table:number-columns-repeated='16000'/></table:table-row>");

    assert_eq!(texts(&file), [["a < b", "1.5", "1.5"]; 2]);
    assert_eq!(
        parse("a", &file).unwrap().sheets[0].rows[0].number,
        1_000_000
    );
}

#[test]
fn small_files_that_would_grow_huge_are_refused() {
    let repeated = ods("<table:table-row table:number-rows-repeated='1000000'>\
        <table:table-cell table:number-columns-repeated='16000'/>\
        <table:table-cell office:value='1'/></table:table-row>");
    let error = parse("a.ods", &repeated).unwrap_err();
    assert!(error.message().contains("limit of 4000000 cells"));

    let padded = ods_with_content(&vec![b' '; 129 << 20]);
    let error = parse("a.ods", &padded).unwrap_err();
    assert!(error.message().contains("128 MiB unpacked"));
}
