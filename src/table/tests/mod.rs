mod support;
mod text;
#[cfg(feature = "workbooks")]
mod workbooks;
