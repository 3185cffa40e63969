//! Moodle: a quiz's "Responses" report, and an assignment's "Download all submissions" and
//! grading worksheet. The words are those of its language packs.

use super::keys::Keys;
use super::system::{Column, Export, Numbering, Question, Receipt, System, Upload};
use crate::course::known_participant;
use crate::course::roster::heading::{Heading, heading_key, is_among};
use crate::course::roster::is_digits;
use crate::grading::inbox::cloze;
use crate::grading::inbox::labels::{Labels, Plainness};
use crate::grading::inbox::role::Role;
use crate::table::{Row, Sheet, Value, html};

const RESPONSE: &str = "response 解答 antwort respuesta reponse resposta rispostadata risposta \
                        antwoord 回答 응답";
const QUESTION: &str = "question 問題 frage pregunta pergunta questao domanda vraag 试题 질문";
const RIGHT_ANSWER: &str = "rightanswer 正解 richtigeantwort respuestacorrecta reponsecorrecte \
                            respostacorreta respostacerta juistantwoord 标准答案 정답";
const STATE: &str = "state status ステータス 状態 estado situacao statut etat stato 状态 상태";
const COMPLETED: &str = "completed 受験完了 beendet finalizado termine terminada completo \
                         concluida completato voltooid 完成 종료";
const FINISHED: &str = "finished submitted 終了 beendet finalizado terminee termine terminadas \
                        finalizada finalizadas completato beeindigd 已结束 종료됨";
const UNFINISHED: &str = "inprogress overdue neversubmitted notstarted 進行中 期限切れ 未送信 \
    inbearbeitung uberfallig nieabgegeben encurso atrasados nuncaenviado encours enretard \
    jamaisenvoyee emprogresso tempolimiteultrapassado nuncasubmetidas insvolgimento \
    fuoritempomassimo noninviato bezig telaat nooitingestuurd 进行中 过期 从未提交 진행중 기한만료";

const IDENTIFIER: &str = "identifier id identificador identifiant identificativo identificatie \
                          标识符 식별자";
const ONLINE_TEXT: &str = "onlinetext オンラインテキスト texteingabeonline textoenlinea \
                           texteenligne textoonline testoonline onlinetekst 在线文本 온라인텍스트";
/// How the status of a submission starts while it is a draft.
const DRAFT: &str = "draft 下書き entwurf borrador brouillon trabalhoemcurso rascunho bozza concept \
                     草稿 초안";

pub(crate) struct Moodle;

impl System for Moodle {
    fn name(&self) -> &'static str {
        "Moodle"
    }

    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        quiz_responses(sheet, labels).or_else(|| worksheet(sheet))
    }

    /// `Full Name_PARTICIPANT_assignsubmission_file`, and without folders `_own name`.
    fn upload(&self, name: &str) -> Option<Upload> {
        let (start, plugin) = name.split_once("_assignsubmission")?;
        let (person, participant) = start.rsplit_once('_')?;
        let own_name = plugin.splitn(3, '_').nth(2).unwrap_or_default();

        is_digits(participant).then(|| Upload {
            person: person.replace('_', " "),
            own_name: own_name.to_owned(),
            ..Upload::of_account(participant)
        })
    }

    fn receipts(&self, sheet: &Sheet) -> Vec<Receipt> {
        let Some(keys) = worksheet_headings(sheet) else {
            return Vec::new();
        };
        let columns = 1..keys.keys.len();
        let time = columns
            .clone()
            .find(|&at| keys.role(at) == Role::LastChange);
        let people: Vec<usize> = columns.filter(|&at| keys.role(at).identifies()).collect();

        let mut receipts = Vec::new();
        for row in &sheet.rows[keys.row + 1..] {
            receipts.extend(known_participant(row).map(|number| Receipt {
                account: number.to_string(),
                identifiers: people.iter().map(|&at| row.get(at).clone()).collect(),
                time: time.map_or(Value::Empty, |column| row.get(column).clone()),
                is_draft: is_draft(row, &keys),
            }));
        }
        receipts
    }
}

fn quiz_responses<'a>(sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
    let keys = Keys::find(sheet, heads_responses)?;
    let mut export = Export::new(sheet, keys.row);
    export.numbering = Numbering::Problems;
    export.has_official_names = keys.column(STATE).is_some();

    let first_question = (0..keys.keys.len()).find(|&column| is_of_a_question(&keys, column))?;
    for column in 0..keys.keys.len() {
        if let Some(number) = keys.number_after(column, RESPONSE) {
            let text = labelled_text(&export, &keys, column, labels);
            let number = Some(number);
            export.columns[column] = Column::Question(Question { number, text });
        } else if is_of_a_question(&keys, column) || keys.is(column, STATE) {
            export.set(column, Role::Bookkeeping);
        } else if keys.is(column, COMPLETED) {
            export.set(column, Role::Time);
        } else if column + 1 == first_question && is_grade(&sheet.rows[keys.row], column) {
            export.set(column, Role::Bookkeeping);
        }
    }

    let state = keys.column(STATE);
    let completed = keys.column(COMPLETED);
    export.leave_out(|row| is_unfinished(row, state, completed));
    Some(export)
}

/// `Response 1` alone is a heading that anyone might write.
fn heads_responses(keys: &Keys) -> bool {
    let has = |words: &str| (0..keys.keys.len()).any(|at| keys.number_after(at, words).is_some());

    has(RESPONSE)
        && (has(QUESTION)
            || has(RIGHT_ANSWER)
            || keys.column(STATE).or(keys.column(COMPLETED)).is_some()
            || keys.has(Heading::GivenName))
}

fn is_of_a_question(keys: &Keys, column: usize) -> bool {
    let mut words = [QUESTION, RESPONSE, RIGHT_ANSWER].into_iter();
    words.any(|words| keys.number_after(column, words).is_some())
}

/// `Grade/10.00`
fn is_grade(headings: &Row, column: usize) -> bool {
    let heading = headings.get(column).text();
    let out_of = heading.split_once('/').map(|(_, out_of)| out_of);
    out_of.is_some_and(|out_of| out_of.starts_with(|c: char| c.is_ascii_digit()))
}

/// The text of a response's question, if the report has it and it starts with a label.
///
/// A cloze question is a whole problem, whichever of its labels comes first.
fn labelled_text(export: &Export, keys: &Keys, response: usize, labels: &Labels) -> String {
    let body = export.body();
    let has_gaps = body
        .iter()
        .any(|row| cloze::split(row.get(response)).is_some());
    if has_gaps || response == 0 || keys.number_after(response - 1, QUESTION).is_none() {
        return String::new();
    }

    let mut texts = body.iter().map(|row| row.get(response - 1).text());
    let text = texts.find(|text| text.len() > 1).unwrap_or_default();
    match labels.read(&text) {
        Some(label) if label.plainness > Plainness::Mentioned => text.into_owned(),
        _ => String::new(),
    }
}

fn is_unfinished(row: &Row, state: Option<usize>, completed: Option<usize>) -> bool {
    let state = state.map(|column| heading_key(&row.get(column).text()));
    let state = state.unwrap_or_default();

    let has_no_end = completed.is_some_and(|column| row.get(column).text() == "-");
    is_among(&state, UNFINISHED) || (has_no_end && !is_among(&state, FINISHED))
}

/// The worksheet holds the online text, where the assignment takes any.
fn worksheet(sheet: &Sheet) -> Option<Export<'_>> {
    let keys = worksheet_headings(sheet)?;
    let mut export = Export::new(sheet, keys.row);

    for column in 0..keys.keys.len() {
        if keys.is(column, ONLINE_TEXT) {
            export.rewrite(column, html::shown);
            export.set(column, Role::List);
        } else if column == 0 || keys.role(column) == Role::Unused {
            export.set(column, Role::Bookkeeping);
        }
    }

    export.leave_out(|row| is_draft(row, &keys));
    Some(export)
}

fn worksheet_headings(sheet: &Sheet) -> Option<Keys> {
    Keys::find(sheet, |keys| {
        keys.is(0, IDENTIFIER)
            && sheet
                .rows
                .get(keys.row + 1)
                .and_then(known_participant)
                .is_some()
    })
}

fn is_draft(row: &Row, keys: &Keys) -> bool {
    let Some(column) = keys.column(STATE) else {
        return false;
    };
    let status = heading_key(&row.get(column).text());
    DRAFT.split(' ').any(|word| status.starts_with(word))
}
