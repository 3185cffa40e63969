//! What a heading says that its column is for.

use super::labels::{Answered, Label, Labels, Plainness};
use super::symbols::SymbolHeading;
use crate::course::roster::heading::{Heading, heading_key, is_among};
use crate::table::fold;

/// Longer text is a question or an answer, and only its start can name anything.
const HEADING_BYTES: usize = 300;

/// The use of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Person(Heading),
    /// Canvas's own number for a person, which is no student number.
    CanvasId,
    Time,
    /// When a response was last edited.
    LastChange,
    AttemptNumber,
    SheetCode,
    /// In a table with a row per answer: which part the row answers.
    PartName,
    /// In such a table: the problem, where the part column has only the letter.
    ProblemName,
    /// In such a table: the answer.
    Answer,
    /// In such a table: the unit of the answer.
    Unit,
    Answers(Label),
    /// Several answers in each cell, on lines such as `1a: 250 kN`.
    List,
    /// What a form or quiz adds of its own accord.
    Bookkeeping,
    Unused,
}

/// What Google Forms heads its first column with.
pub(super) const TIMESTAMP: &str = "timestamp zeitstempel marcatemporal horodateur horodatage \
    carimbodedatahora informazionicronologiche tijdstempel tidsstampel sygnaturaczasowa \
    zamandamgası отметкавремени タイムスタンプ 时间戳记 時間戳記 타임스탬프";
pub(super) const START_TIME: &str = "starttime started startedon startedat startdate attemptstart \
    startzeit begonnen begonnenam horadeinicio comenzado comenzadoel heuredebut heurededebut \
    commence commencele iniciada iniciado iniciadoem oradiinizio iniziato begintijd gestart \
    開始時刻 開始日時 开始时间 开始于 시작시간";
/// Headings that may hold only half of a time, or a time that a student typed.
pub(super) const DATE_OR_TIME: &str = "date time datum zeit uhrzeit fecha hora heure data ora tijd \
    日付 時刻 時間";
const END_TIME: &str = "completiontime completed completedat completedon finished finishedat \
    endtime enddate attemptend submitted submittedat submittedon submissiontime submissiondate \
    datesubmitted timesubmitted submitdate submittime savedat datetime dateandtime \
    fertigstellungszeit beendet abgabezeit abgabedatum horadefinalizacion finalizado fechayhora \
    heuredefin termine horadeconclusao terminada completo concluida oradicompletamento completato \
    tijdvanvoltooien voltooid 完了時刻 受験完了 完了日時 終了日時 提出日時 提出時刻 提出時間 提出日 \
    回答日時 回答日 回答時刻 解答日時 送信日時 日時 完成时间 提交时间 완료시간";
const LAST_CHANGE: &str = "lastmodifiedtime lastmodified lastmodifiedsubmission lastupdated \
    lastedited zeitpunktderletztenanderung zuletztgeandertabgabe horadelaultimamodificacion \
    ultimamodificacionentrega heuredeladernieremodification dernieremodificationtravailremis \
    horadaultimamodificacao ultimaatualizacaosubmissao oraultimamodifica ultimamodificaconsegna \
    laatstgewijzigdinzending 最終変更時刻 最終更新時刻 最終更新日時 最終更新日時提出";
const ANSWER: &str = "answer response value youranswer 解答 回答 答え 答";
const BOOKKEEPING: &str = "totalscore totalpoints quizfeedback gradepostedtime score state status \
    timetaken duration institution department lastaccess lastmodifiedgrade duedate deadline \
    endoflineindicator 合計点数 合計点 総得点 スコア クイズのフィードバック 状態 ステータス 所要時間 \
    継続時間 所属組織 部署 締切 提出期限";

/// Whole headings, spelled as [`heading_key`] leaves them.
const NAMES: [(Role, &str); 12] = [
    (Role::Time, TIMESTAMP),
    (Role::Time, END_TIME),
    (Role::Time, DATE_OR_TIME),
    (Role::LastChange, LAST_CHANGE),
    (
        Role::AttemptNumber,
        "attempt attemptno attemptnumber versuch intento 提出回数",
    ),
    (
        Role::SheetCode,
        "sheetcode シートコード 用紙コード 問題用紙コード",
    ),
    (
        Role::PartName,
        "part label item partlabel 小問 パート 設問 設問番号",
    ),
    (Role::ProblemName, "problem question 問題 問 大問 問題番号"),
    (Role::Answer, ANSWER),
    (Role::Unit, "unit units 単位"),
    (Role::Bookkeeping, START_TIME),
    (Role::Bookkeeping, BOOKKEEPING),
];

/// What a heading starts with, ends with or holds when a quiz's points or key are below it.
const QUIZ_STARTS: [&str; 8] = [
    "points -",
    "feedback -",
    "点数 -",
    "フィードバック -",
    "right answer",
    "正解",
    "grade/",
    "評点/",
];
const QUIZ_ENDS: [&str; 5] = [
    "[score]",
    "[feedback]",
    "[スコア]",
    "[点数]",
    "[フィードバック]",
];
const GRADEBOOK_MARKS: [&str; 2] = ["points grade <", "[total pts:"];
/// Words that turn a label into the heading of its points, as in `1a score`.
const POINTS_WORDS: &str = "points pts score marks mark feedback key punkte puntos pontos \
    得点 点数 配点 採点 正誤";

impl Role {
    /// The role that a heading suggests by itself.
    pub fn of(written: &str, labels: &Labels) -> Self {
        let heading = fold(written).to_lowercase();
        if heading.is_empty() {
            return Self::Unused;
        }
        if heads_points(&heading, labels) {
            return Self::Bookkeeping;
        }

        let start = &heading[..heading.floor_char_boundary(HEADING_BYTES)];
        let key = heading_key(start);
        if let Some(&(role, _)) = NAMES.iter().find(|(_, names)| is_among(&key, names)) {
            return role;
        }

        let before_bracket = heading_key(start.split(['(', '[']).next().unwrap_or(start));

        match (labels.read(start), Heading::of(start)) {
            (Some(label), None) => Self::Answers(label),
            (Some(label), _) if label.plainness == Plainness::Bare => Self::Answers(label),
            // "Q1: Student number" is a form's first question and not the first problem.
            (_, Some(person)) => Self::Person(person),
            (None, None) if is_among(&before_bracket, ANSWER) => Self::Answer,
            (None, None) => match SymbolHeading::read(written, labels) {
                Some(symbol) => Self::Answers(Label {
                    answered: Answered::Part(symbol.part),
                    plainness: Plainness::Symbol,
                }),
                None => Self::Unused,
            },
        }
    }

    /// Whether the column holds a part's answers and is headed only by its symbol.
    pub fn is_by_symbol(self) -> bool {
        matches!(self, Self::Answers(label) if label.plainness == Plainness::Symbol)
    }

    /// Whether the column says whose row it is.
    pub fn identifies(self) -> bool {
        use Heading::{Email, Id, Login, Serial, StudentNumber};

        matches!(
            self,
            Self::CanvasId | Self::Person(StudentNumber | Id | Serial | Login | Email)
        )
    }
}

fn heads_points(heading: &str, labels: &Labels) -> bool {
    let is_moodle_grade = heading.starts_with("q. ") && heading.contains(" /");
    if is_moodle_grade
        || QUIZ_STARTS.iter().any(|start| heading.starts_with(start))
        || QUIZ_ENDS.iter().any(|end| heading.ends_with(end))
        || GRADEBOOK_MARKS.iter().any(|mark| heading.contains(mark))
    {
        return true;
    }

    let unbracketed = heading.trim_end_matches([')', ']']);
    for word in POINTS_WORDS.split(' ') {
        let rest = unbracketed
            .strip_suffix(word)
            .or(heading.strip_prefix(word));
        let rest = rest.unwrap_or_default();
        if labels.is_only_label(rest.trim_matches([' ', '_', '-', ':', '(', '[', 'の'])) {
            return true;
        }
    }
    false
}
