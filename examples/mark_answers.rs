//! Solves a bank problem, checks it by finite elements, and marks three answers to it.
//!
//! Run it with `cargo run --example mark_answers`.

use strutset::Template;

fn main() -> strutset::Result<()> {
    let template = Template::built_in("euler-rectangle")?;
    let column = template.solve(&[
        ("b", "60 mm"),
        ("h", "90 mm"),
        ("L", "3 m"),
        ("ends", "fixed-free"),
    ])?;
    column.verify()?;
    println!("The column buckles at {}.", column.text("Pcr")?);

    let answers = [("I", "200 cm4"), ("lk", "6000 mm"), ("Pcr", "112 kN")];
    for ((step, typed), mark) in answers.iter().zip(column.mark(&answers)?) {
        println!(
            "{step} = {typed}: {}, {} of {}",
            mark.verdict.name(),
            mark.points,
            mark.max
        );
    }
    Ok(())
}
