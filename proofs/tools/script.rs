//! Reads a `.gappa` file: what is written by hand of a lemma. `writing.md` describes those files.

use anyhow::{Context, Result, bail, ensure};

use super::case::Case;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Section {
    Use,
    When,
    Shape,
    Exact,
    Forget,
    Recall,
    Define,
    Assume,
    Prove,
    Hints,
}

impl Section {
    fn headed(line: &str) -> Option<Self> {
        use Section::*;
        let mut all =
            [Use, When, Shape, Exact, Forget, Recall, Define, Assume, Prove, Hints].into_iter();
        all.find(|section| line == format!("[{section:?}]").to_lowercase())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    /// Letters, digits and underscores: a name, a keyword or a number.
    Word(String),
    /// What stands between words.
    Signs(String),
    /// The words between two backquotes.
    Placeholder(Vec<String>),
}

impl Piece {
    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// Calls the value `old` by a `new` name, and its ratio likewise. A fact keeps its own.
    fn rename(&mut self, old: &str, new: &str) {
        let names = match self {
            Self::Word(word) => std::slice::from_mut(word),
            Self::Placeholder(words) => words.get_mut(1..).unwrap_or_default(),
            Self::Signs(_) => return,
        };
        let is_old = |name: &str| name.trim_end_matches("_ratio").split('=').next() == Some(old);
        for name in names.iter_mut().filter(|name| is_old(name)) {
            name.replace_range(..old.len(), new);
        }
    }
}

pub struct Statement {
    section: Section,
    /// It stands only where each of these flags has this value.
    conditions: Vec<(String, bool)>,
    pub pieces: Vec<Piece>,
    /// As it was written, for messages.
    pub text: String,
}

impl Statement {
    fn parse(section: Section, text: &str) -> Result<Self> {
        let (mut conditions, mut pieces) = (Vec::new(), Vec::new());
        for (i, part) in text.split('`').enumerate() {
            match part.split_whitespace().collect::<Vec<_>>()[..] {
                _ if i % 2 == 0 => {
                    pieces.extend(words_and_signs(if pieces.is_empty() {
                        part.trim_start()
                    } else {
                        part
                    }));
                }
                [keyword @ ("if" | "unless"), flag] => {
                    conditions.push((flag.into(), keyword == "if"))
                }
                ref words => {
                    pieces.push(Piece::Placeholder(words.iter().map(|&w| w.into()).collect()))
                }
            }
        }
        let has_number = pieces
            .iter()
            .filter_map(Piece::word)
            .any(|word| !word.starts_with(char::is_alphabetic));
        ensure!(
            !(section == Section::Assume && has_number),
            "the hypothesis {text} has a literal number"
        );
        Ok(Self { section, conditions, pieces, text: text.into() })
    }

    fn stands(&self, case: &Case) -> Result<bool> {
        self.conditions
            .iter()
            .try_fold(true, |all, (flag, value)| Ok(all && case.is(flag)? == *value))
    }

    /// The text with its facts filled in, and its names as they are.
    pub fn literally(&self, case: &Case) -> Result<String> {
        let texts = self.pieces.iter().map(|piece| match piece {
            Piece::Word(text) | Piece::Signs(text) => Ok(text.as_str()),
            Piece::Placeholder(words) => case.text(&words.join(" ")),
        });
        texts.collect()
    }

    /// NAME and the rest, if it reads NAME, `sign`, and more.
    pub fn naming(&self, sign: &str) -> Option<(&str, Vec<Piece>)> {
        let [Piece::Word(name), Piece::Signs(signs), rest @ ..] = &self.pieces[..] else {
            return None;
        };
        let signs = Piece::Signs(signs.trim_start().strip_prefix(sign)?.into());
        Some((name, [signs].into_iter().chain(rest.iter().cloned()).collect()))
    }
}

pub fn words_and_signs(text: &str) -> Vec<Piece> {
    let is_in_word = |c: &char| c.is_alphanumeric() || matches!(c, '_' | '.' | '#');
    let characters: Vec<char> = text.chars().collect();
    let runs = characters.chunk_by(|a, b| is_in_word(a) == is_in_word(b));
    runs.map(
        |run| if is_in_word(&run[0]) { Piece::Word } else { Piece::Signs }(run.iter().collect()),
    )
    .collect()
}

/// The statements of a file, and of those that it uses.
pub struct Script {
    /// From `proofs/`, without the ending.
    pub name: String,
    statements: Vec<Statement>,
}

impl Script {
    /// Reads `NAME`, or `NAME as SCOPE` with the scope in place of each `$`, and then each `with NEW for OLD`.
    pub fn read(name: &str) -> Result<Self> {
        if let [name @ .., "with", new, "for", old] = &name.split(' ').collect::<Vec<_>>()[..] {
            let mut script = Self::read(&name.join(" "))?;
            let pieces = script.statements.iter_mut().flat_map(|statement| &mut statement.pieces);
            pieces.for_each(|piece| piece.rename(old, new));
            return Ok(script);
        }
        let (name, scope) = name.split_once(" as ").unwrap_or((name, ""));
        let path = format!("proofs/{name}.gappa");
        let text = super::read(&path)?.replace('$', scope);
        let statements = Self::parse(&text).with_context(|| format!("in {path}"))?;
        Ok(Self { name: name.into(), statements })
    }

    fn parse(text: &str) -> Result<Vec<Statement>> {
        let (mut statements, mut section, mut pending) = (Vec::new(), None, String::new());
        for line in text.lines() {
            let line = line.split('#').next().unwrap_or_default().trim();
            match Section::headed(line) {
                Some(next) if pending.trim().is_empty() => section = Some(next),
                Some(_) => bail!("{line} is within a statement"),
                None => pending = format!("{pending} {line}"),
            }
            let Some(complete) = pending.strip_suffix(';') else { continue };
            for text in complete.split(';').map(str::trim) {
                match section.context("a statement is in no section")? {
                    Section::Use => statements.extend(Self::read(text)?.statements),
                    section => statements.push(Statement::parse(section, text)?),
                }
            }
            pending.clear();
        }
        ensure!(pending.trim().is_empty(), "it ends within a statement");
        Ok(statements)
    }

    /// The statements of `section` that stand in `case`.
    pub fn section(&self, section: Section, case: &Case) -> Result<Vec<&Statement>> {
        let mut standing = Vec::new();
        for statement in self.statements.iter().filter(|statement| statement.section == section) {
            if statement.stands(case)? {
                standing.push(statement);
            }
        }
        Ok(standing)
    }

    /// Whether it has anything to say in `case`.
    pub fn applies(&self, case: &Case) -> Result<bool> {
        let all = self.statements.iter().filter(|statement| statement.section == Section::When);
        Ok(self.section(Section::When, case)?.len() == all.count())
    }
}
